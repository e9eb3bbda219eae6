package eu.ownfunds.input.xlsx;

import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.NumberLabel;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns what a workbook stores for a cell into what the cell shows. */
final class XlsxCells {
    /** A spreadsheet keeps this many digits; what its file holds beyond them is the noise of binary fractions. */
    private static final int DIGITS = 15;
    /** What a subtraction leaves in place of zero lies at least this far behind the point. */
    private static final int RESIDUE = 9;

    private static final int LONGEST_NUMBER = 400;
    private static final LocalDate ZERO_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate ZERO_1904 = LocalDate.of(1904, 1, 1);
    /** Programs disagree on the days before 1 March 1900. */
    private static final long FIRST_SERIAL_1900 = 61;

    private static final long LAST_SERIAL = 2_958_465;
    private static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(86_400);

    private final XlsxStrings strings;
    private final XlsxFormats formats;
    private final boolean from1904;

    XlsxCells(XlsxStrings strings, XlsxFormats formats, boolean from1904) {
        this.strings = strings;
        this.formats = formats;
        this.from1904 = from1904;
    }

    /** Reads the cell at the cursor, to its end. */
    Cell read(XlsxPart part, XlsxAddress at, XlsxFormulas formulas) {
        String type = part.attribute("t");
        String style = part.attribute("s");
        String value = null;
        String formula = null;
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.name().equals("v")) {
                value = XlsxStrings.unescape(part.text());
            } else if (part.name().equals("is")) {
                value = XlsxStrings.text(part);
                type = "inlineStr";
            } else if (part.name().equals("f")) {
                formula = part.text();
            } else {
                part.skip();
            }
        }
        if (formula != null) {
            formulas.note(at, formula, type, value);
        }
        return value == null || value.isEmpty() ? Cell.EMPTY : stored(type, value, style, part, at);
    }

    private Cell stored(String type, String value, String style, XlsxPart part, XlsxAddress at) {
        return switch (type) {
            case "", "n" -> number(value.strip(), formats.of(style.isEmpty() ? 0 : part.whole(style)), at);
            case "s" -> Cell.of(strings.get(part.whole(value), part));
            case "str", "inlineStr" -> Cell.of(value);
            case "b" -> flag(value.strip(), part);
            case "d" -> isoDate(value.strip(), at);
            case "e" -> fault(at, "holds the error " + value.substring(0, Math.min(value.length(), 20)));
            default -> throw part.damaged("this cell is of no known type");
        };
    }

    private static Cell flag(String value, XlsxPart part) {
        return switch (value) {
            case "1", "true" -> Cell.of("TRUE");
            case "0", "false" -> Cell.of("FALSE");
            default -> throw part.damaged("this cell is neither true nor false");
        };
    }

    private static Cell isoDate(String value, XlsxAddress at) {
        try {
            return new Cell(
                    Cell.Kind.DATE, LocalDate.parse(value.split("[T Z]", 2)[0]).toString());
        } catch (DateTimeParseException e) {
            return fault(at, "is marked as a date, but holds no day");
        }
    }

    private Cell number(String value, XlsxFormats.Format format, XlsxAddress at) {
        BigDecimal number = parse(value);
        if (number == null) {
            return value.isEmpty() ? Cell.EMPTY : fault(at, "is marked as a number, but holds none");
        }
        long wholeDigits = number.signum() == 0 ? 0 : (long) number.precision() - number.scale();
        if (wholeDigits > DIGITS) {
            return fault(
                    at,
                    "holds a number of more than " + DIGITS + " digits, of which a spreadsheet loses the last;"
                            + " format the column as text and enter it again");
        } else if (number.signum() == 0 || wholeDigits <= -RESIDUE) {
            number = BigDecimal.ZERO;
        } else if (number.precision() > DIGITS) {
            number = number.setScale((int) Math.max(2, DIGITS - wholeDigits), RoundingMode.HALF_UP);
        }
        return switch (format.shape()) {
            case DATE, TIME -> day(number, format.shape(), at);
            case PERCENTAGE -> new Cell(Cell.Kind.NUMBER, plain(number.movePointRight(2)) + "%");
            case PERCENT_SIGN -> new Cell(Cell.Kind.NUMBER, plain(number) + "%");
            case PLAIN -> masked(plain(number), format, at);
        };
    }

    private static @Nullable BigDecimal parse(String value) {
        try {
            return value.length() > LONGEST_NUMBER ? null : new BigDecimal(value);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private static String plain(BigDecimal number) {
        return (number.scale() > 0 ? number.stripTrailingZeros() : number).toPlainString();
    }

    private static Cell masked(String number, XlsxFormats.Format format, XlsxAddress at) {
        if (format.mask().isEmpty() || !isDigits(number)) {
            NumberLabel label = format.label();
            return new Cell(Cell.Kind.NUMBER, number, label == null ? null : new Cell.Labelled(at.toString(), label));
        }
        String shown = format.masked(number);
        return new Cell(isDigits(shown) ? Cell.Kind.NUMBER : Cell.Kind.TEXT, shown);
    }

    private static boolean isDigits(String text) {
        return text.chars().allMatch(Character::isDigit);
    }

    private Cell day(BigDecimal number, XlsxFormats.Shape shape, XlsxAddress at) {
        long serial = number.setScale(0, RoundingMode.FLOOR).longValueExact();
        if (serial == 0 && shape == XlsxFormats.Shape.TIME) {
            return Cell.of(
                    LocalTime.ofSecondOfDay(number.multiply(SECONDS_A_DAY).longValue())
                            .toString());
        } else if (serial > LAST_SERIAL) {
            // No day at all, but it may be one typed as 20211231.
            return new Cell(Cell.Kind.NUMBER, plain(number));
        } else if (serial < (from1904 ? 1 : FIRST_SERIAL_1900)) {
            String why = fault(at, "is formatted as a date, but holds the number " + plain(number))
                    .text();
            return new Cell(Cell.Kind.FAULT, why, serial == 0 || serial == 1 ? noDay(serial) : null);
        }
        return new Cell(
                Cell.Kind.DATE,
                (from1904 ? ZERO_1904 : ZERO_1900).plusDays(serial).toString());
    }

    /** The number, and the days that one program or another shows for it. */
    private Cell.NoDay noDay(long serial) {
        if (serial == 1) {
            return new Cell.NoDay(List.of("1", "1900-01-01", "01.01.1900", "01/01/1900", "1899-12-31", "31.12.1899"));
        }
        return new Cell.NoDay(
                from1904
                        ? List.of("0", "1904-01-01", "01.01.1904", "01/01/1904")
                        : List.of("0", "1900-01-00", "00.01.1900", "00/01/1900", "1899-12-30", "30.12.1899"));
    }

    static Cell fault(XlsxAddress at, String why) {
        return new Cell(Cell.Kind.FAULT, "the cell " + at + " " + why);
    }
}
