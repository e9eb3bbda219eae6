package eu.ownfunds.dataset.store;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** How the values of a column are held in a record. */
// The lambdas have no state, and no record outlives the process that wrote it.
@SuppressWarnings({"ImmutableEnumChecker", "EnumOrdinal"})
public enum Encoding {
    TEXT((value, out) -> out.text((String) value), (in, words) -> in.text()),
    /** Whole cents as a number; any other amount as its exact decimal. */
    MONEY((value, out) -> writeAmount((Money) value, out), (in, words) -> readAmount(in)),
    RATE((value, out) -> out.text(((Rate) value).toBigDecimal().toString()), (in, words) -> Rate.of(in.text())),
    DAY((value, out) -> out.signed(((LocalDate) value).toEpochDay()), (in, words) -> day(in.signed())),
    FLAG((value, out) -> out.number((Boolean) value ? 1 : 0), (in, words) -> in.count() == 1),
    INT((value, out) -> out.signed((Integer) value), (in, words) -> (int) in.signed()),
    LONG((value, out) -> out.signed((Long) value), (in, words) -> in.signed()),
    WORD((value, out) -> out.number(((Enum<?>) value).ordinal()), (in, words) -> words.get(in.count()));

    private static final int MOST_DIGITS = 18;
    private static final long NOT_IN_CENTS = 1;

    // A book repeats its days. Threads may race to fill a place, with equal and immutable values.
    private static final @Nullable LocalDate[] DAYS_FROM_1970 = new LocalDate[1 << 15];

    private final BiConsumer<Object, Encoder> writer;
    private final BiFunction<Decoder, List<Object>, Object> reader;

    Encoding(BiConsumer<Object, Encoder> writer, BiFunction<Decoder, List<Object>, Object> reader) {
        this.writer = writer;
        this.reader = reader;
    }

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

    public void write(Object value, Encoder out) {
        writer.accept(value, out);
    }

    /** Reads a value; {@code words} are the constants of an enum. */
    Object read(Decoder in, List<Object> words) {
        return reader.apply(in, words);
    }

    /** Writes an amount of at most eighteen digits. */
    public static void writeCents(long cents, Encoder out) {
        out.signed(cents * 2);
    }

    private static void writeAmount(Money money, Encoder out) {
        BigDecimal amount = money.toBigDecimal();
        if (amount.scale() == 2 && amount.precision() <= MOST_DIGITS) {
            writeCents(amount.movePointRight(2).longValueExact(), out);
        } else {
            out.signed(NOT_IN_CENTS);
            out.text(amount.toString());
        }
    }

    private static Money readAmount(Decoder in) {
        long number = in.signed();
        return number == NOT_IN_CENTS ? Money.of(in.text()) : Money.ofCents(number >> 1);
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
