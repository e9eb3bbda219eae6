package eu.ownfunds;

import eu.ownfunds.TextTable.Stored;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.input.values.Cell;
import eu.ownfunds.input.values.Texts;
import eu.ownfunds.schema.ColumnSchema;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns the values of one column of a {@link TextTable} into cells. A number or a date whose meaning the reader would have to
 * decide from the other rows becomes a fault, since each partition sees other rows.
 *
 * @param name as the source has it
 * @param known the table's own name for it, or empty
 */
record TextColumn(String name, String known, Stored stored, Wanted wanted) implements Serializable {
    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?( ?%)?");
    private static final Pattern PERHAPS_THOUSANDS = Pattern.compile("[+-]?[1-9][0-9]{0,2}\\.[0-9]{3}");
    private static final Pattern DAY =
            Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}([ T]([01][0-9]|2[0-3])(:[0-5][0-9]){1,2}(\\.[0-9]+)?)?");
    private static final int DAY_LENGTH = "2025-12-31".length();

    // From these on, two amounts that are a cent apart may be stored as the same binary fraction.
    private static final BigDecimal LARGEST_DOUBLE = BigDecimal.valueOf(1L << 46);
    private static final BigDecimal LARGEST_FLOAT = BigDecimal.valueOf(1L << 17);

    /** What the table expects of a column. */
    enum Wanted {
        /** An amount or a whole number, which a person may write with a separator of thousands. */
        AMOUNT,
        RATE,
        DAY,
        WORD,
        /** A column of the bank's own, in which nothing is a fault. */
        ANYTHING
    }

    static TextColumn of(String name, Stored stored, Optional<ColumnSchema> column) {
        return new TextColumn(
                name,
                column.map(ColumnSchema::name).orElse(""),
                stored,
                column.map(each -> wanted(each.type())).orElse(Wanted.ANYTHING));
    }

    private static Wanted wanted(Class<?> type) {
        if (Set.of(Money.class, int.class, Integer.class, long.class, Long.class)
                .contains(type)) {
            return Wanted.AMOUNT;
        } else if (type == Rate.class) {
            return Wanted.RATE;
        }
        return type == LocalDate.class ? Wanted.DAY : Wanted.WORD;
    }

    /** Whether a value is a text that is a number only with a decimal point. */
    boolean provesThePoint(String value) {
        if (stored != Stored.TEXT || (wanted != Wanted.AMOUNT && wanted != Wanted.RATE) || value.indexOf('.') < 0) {
            return false;
        }
        String text = Texts.clean(value);
        return NUMBER.matcher(text).matches()
                && !PERHAPS_THOUSANDS.matcher(text).matches();
    }

    /**
     * The cell of a value in the form that its {@link Stored} has.
     *
     * @param pointProven whether a value of the same table, in any partition, {@linkplain #provesThePoint proves the point}
     */
    Cell cell(String value, boolean pointProven) {
        if (value.isEmpty()) {
            return Cell.EMPTY;
        }
        Cell cell =
                switch (stored) {
                    case TEXT -> text(Texts.clean(value), pointProven);
                    case EXACT -> number(new BigDecimal(value));
                    case DOUBLE -> binary(value, LARGEST_DOUBLE);
                    case FLOAT -> binary(value, LARGEST_FLOAT);
                    case FLAG -> Cell.of(Boolean.parseBoolean(value) ? "yes" : "no");
                    case DAY -> Cell.of(value.endsWith(" 00:00:00") ? value.substring(0, value.indexOf(' ')) : value);
                    case INSTANT -> instant(Instant.EPOCH.plus(Long.parseLong(value), ChronoUnit.MICROS));
                    case OTHER -> refused(value, "expected a column of text, numbers, dates or booleans");
                };
        return fitted(cell, pointProven);
    }

    private Cell fitted(Cell cell, boolean pointProven) {
        if (wanted == Wanted.ANYTHING && cell.kind() == Cell.Kind.TEXT) {
            return own(cell.text(), pointProven);
        }
        return wanted == Wanted.DAY && cell.kind() != Cell.Kind.FAULT ? day(cell.text()) : cell;
    }

    /**
     * The reader would take a format from the texts of a bank's own column, but leaves a cell of the kind DATE as it is.
     * A rule that asks for a number or a date then refuses any that is not plain.
     */
    private static Cell own(String text, boolean pointProven) {
        return new Cell(
                pointProven && PERHAPS_THOUSANDS.matcher(text).matches() ? Cell.Kind.NUMBER : Cell.Kind.DATE, text);
    }

    private Cell text(String text, boolean pointProven) {
        if (text.indexOf('\uFFFD') >= 0) {
            return refused(text, "the text is not UTF-8");
        } else if ((wanted != Wanted.AMOUNT && wanted != Wanted.RATE) || isWord(text)) {
            return Cell.of(text);
        } else if (!NUMBER.matcher(text).matches()) {
            return refused(text, "on Spark, expected a plain number such as 1250.50, with no separator or currency");
        } else if (wanted == Wanted.AMOUNT
                && !pointProven
                && PERHAPS_THOUSANDS.matcher(text).matches()) {
            return refused(
                    text,
                    "the point may mark decimals or thousands, and no other number of the table settles it; cast the"
                            + " column to a decimal");
        }
        return new Cell(Cell.Kind.NUMBER, text);
    }

    private Cell binary(String value, BigDecimal largest) {
        if (isWord(value)) {
            return refused(value, "expected a number, or null for an empty cell");
        }
        BigDecimal number = new BigDecimal(value);
        return number.abs().compareTo(largest) < 0
                ? number(number)
                : refused(
                        number(number).text(),
                        "floating point has lost the last digits of so large a number; store it as a decimal");
    }

    private static Cell number(BigDecimal number) {
        return new Cell(Cell.Kind.NUMBER, number.stripTrailingZeros().toPlainString());
    }

    private Cell instant(Instant instant) {
        String text = instant.toString();
        return instant.equals(instant.truncatedTo(ChronoUnit.DAYS))
                ? Cell.of(text.substring(0, text.indexOf('T')))
                : refused(
                        text,
                        "the day of a timestamp depends on a time zone, unless it is midnight in UTC; cast the column"
                                + " to a date");
    }

    private Cell day(String text) {
        if (DAY.matcher(text).matches()) {
            return new Cell(Cell.Kind.DATE, text.substring(0, DAY_LENGTH));
        }
        return isWord(text) ? Cell.of(text) : refused(text, "on Spark, expected a date written like 2025-12-31");
    }

    /** Such as NULL: the reader takes it for an empty cell or for a fault, whatever the other rows hold. */
    private static boolean isWord(String text) {
        return text.chars().noneMatch(Character::isDigit);
    }

    private Cell refused(String text, String cause) {
        if (wanted == Wanted.ANYTHING) {
            return Cell.of(text);
        }
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return new Cell(Cell.Kind.FAULT, "found \"" + shown + "\"; " + cause);
    }
}
