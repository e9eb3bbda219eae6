package eu.ownfunds.input.store;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the values of a column are held in a record. */
public enum Encoding {
    TEXT,
    /** Whole cents as a number; any other amount as its exact decimal. */
    MONEY,
    RATE,
    DAY,
    FLAG,
    INT,
    LONG,
    WORD;

    private static final int MOST_DIGITS = 18;
    private static final long NOT_IN_CENTS = 1;

    // A book repeats its days. Threads may race to fill a place, with equal and immutable values.
    private static final @Nullable LocalDate[] DAYS_FROM_1970 = new LocalDate[1 << 15];

    static Encoding of(Class<?> type) {
        if (type.isEnum()) {
            return WORD;
        }
        return switch (type.getSimpleName()) {
            case "String" -> TEXT;
            case "Money" -> MONEY;
            case "Rate" -> RATE;
            case "LocalDate" -> DAY;
            case "boolean", "Boolean" -> FLAG;
            case "int", "Integer" -> INT;
            case "long", "Long" -> LONG;
            default -> throw new IllegalArgumentException("a column cannot be of " + type);
        };
    }

    /** Writes an amount of at most eighteen digits. */
    public static void writeCents(long cents, Encoder out) {
        out.signed(cents * 2);
    }

    public void write(Object value, Encoder out) {
        switch (this) {
            case TEXT -> out.text((String) value);
            case MONEY -> writeAmount(((Money) value).toBigDecimal(), out);
            case RATE -> out.text(((Rate) value).toBigDecimal().toString());
            case DAY -> out.signed(((LocalDate) value).toEpochDay());
            case FLAG -> out.number((Boolean) value ? 1 : 0);
            case INT, LONG -> out.signed(((Number) value).longValue());
            case WORD -> out.number(((Enum<?>) value).ordinal());
        }
    }

    private static void writeAmount(BigDecimal amount, Encoder out) {
        if (amount.scale() == 2 && amount.precision() <= MOST_DIGITS) {
            writeCents(amount.movePointRight(2).longValueExact(), out);
        } else {
            out.signed(NOT_IN_CENTS);
            out.text(amount.toString());
        }
    }

    /** Reads a value; {@code words} are the constants of an enum. */
    Object read(Decoder in, List<Object> words) {
        return switch (this) {
            case TEXT -> in.text();
            case MONEY -> readAmount(in);
            case RATE -> Rate.of(in.text());
            case DAY -> day(in.signed());
            case FLAG -> Boolean.valueOf(in.count() == 1);
            case INT -> Integer.valueOf((int) in.signed());
            case LONG -> Long.valueOf(in.signed());
            case WORD -> words.get(in.count());
        };
    }

    private static Money readAmount(Decoder in) {
        long number = in.signed();
        return number == NOT_IN_CENTS ? Money.of(in.text()) : Money.of(BigDecimal.valueOf(number >> 1, 2));
    }

    private static LocalDate day(long epochDay) {
        if (epochDay < 0 || epochDay >= DAYS_FROM_1970.length) {
            return LocalDate.ofEpochDay(epochDay);
        }
        LocalDate day = DAYS_FROM_1970[(int) epochDay];
        if (day == null) {
            day = LocalDate.ofEpochDay(epochDay);
            DAYS_FROM_1970[(int) epochDay] = day;
        }
        return day;
    }
}
