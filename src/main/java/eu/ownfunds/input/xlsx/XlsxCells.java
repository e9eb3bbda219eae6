package eu.ownfunds.input.xlsx;

import eu.ownfunds.input.Cell;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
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
    private final boolean uncalculated;

    /** A workbook is {@code uncalculated} if its writer left the formulas to whoever opens it. */
    XlsxCells(XlsxStrings strings, XlsxFormats formats, boolean from1904, boolean uncalculated) {
        this.strings = strings;
        this.formats = formats;
        this.from1904 = from1904;
        this.uncalculated = uncalculated;
    }

    /** Reads the cell at the cursor, to its end. */
    Cell read(XlsxPart part, XlsxAddress at) {
        String type = part.attribute("t");
        String style = part.attribute("s");
        String value = null;
        boolean formula = false;
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.name().equals("v")) {
                value = XlsxStrings.unescape(part.text());
            } else if (part.name().equals("is")) {
                value = XlsxStrings.text(part);
                type = "inlineStr";
            } else {
                formula |= part.name().equals("f");
                part.skip();
            }
        }
        if (formula && !isCalculated(type, value)) {
            return fault(
                    at,
                    "holds a formula with no stored result; open the workbook in a spreadsheet program, recalculate"
                            + " and save it");
        }
        return value == null || value.isEmpty() ? Cell.EMPTY : stored(type, value, style, part, at);
    }

    /** A program that cannot calculate stores nothing for a formula, or stores 0 and asks for a recalculation. */
    private boolean isCalculated(String type, @Nullable String value) {
        if (value == null || value.isBlank()) {
            return value != null && (type.equals("str") || type.equals("inlineStr"));
        }
        return !(uncalculated && value.equals("0") && (type.isEmpty() || type.equals("n")));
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
            case PLAIN -> masked(plain(number), format);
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

    private static Cell masked(String number, XlsxFormats.Format format) {
        if (format.mask().isEmpty() || !isDigits(number)) {
            return new Cell(Cell.Kind.NUMBER, number);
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
            return fault(at, "is formatted as a date, but holds the number " + plain(number));
        }
        return new Cell(
                Cell.Kind.DATE,
                (from1904 ? ZERO_1904 : ZERO_1900).plusDays(serial).toString());
    }

    static Cell fault(XlsxAddress at, String why) {
        return new Cell(Cell.Kind.FAULT, "the cell " + at + " " + why);
    }
}
