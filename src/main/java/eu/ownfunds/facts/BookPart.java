package eu.ownfunds.facts;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What some of the loan book gives to one condition that looks across obligors. The engine writes the rules that make
 * and match it.
 *
 * @param condition the place of that condition
 * @param whole false for one match in a small session, and true for all the matches with the same keys
 * @param keys the values that the condition compares with something that only the institution's session knows
 * @param values one for each function of an {@code accumulate}
 */
@Internal
public record BookPart(String condition, boolean whole, List<Key> keys, long count, List<Value> values)
        implements Serializable {
    /** A value in a form that is equal where rules would find it equal. */
    @Internal
    public record Key(@Nullable Serializable plain) implements Serializable {
        static Key of(@Nullable Object value) {
            if (value instanceof Money amount) {
                return of(amount.toBigDecimal());
            } else if (value instanceof Rate rate) {
                return of(rate.toBigDecimal());
            } else if (value instanceof Number number) {
                return new Key(new BigDecimal(number.toString()).stripTrailingZeros());
            } else if (value == null || (value instanceof Serializable && value instanceof Comparable)) {
                return new Key((Serializable) value);
            }
            throw new IllegalStateException("only plain values can be compared across the whole loan book");
        }

        @SuppressWarnings("unchecked") // the rule's types were checked as it was read
        Optional<Integer> order(Key other) {
            return plain == null || other.plain == null
                    ? Optional.empty()
                    : Optional.of(((Comparable<Object>) plain).compareTo(other.plain));
        }
    }

    /** The sum of some amounts, and the first and last of some days. */
    @Internal
    public record Value(BigDecimal sum, LocalDate earliest, LocalDate latest) implements Serializable {
        Value plus(Value other) {
            return new Value(
                    sum.add(other.sum),
                    earliest.isBefore(other.earliest) ? earliest : other.earliest,
                    latest.isAfter(other.latest) ? latest : other.latest);
        }
    }

    public static BookPart of(String condition) {
        return new BookPart(condition, false, List.of(), 1, List.of());
    }

    public BookPart keyed(@Nullable Object key) {
        return new BookPart(condition, whole, with(keys, Key.of(key)), count, values);
    }

    /** Takes an amount or a day. */
    public BookPart giving(@Nullable Object value) {
        Objects.requireNonNull(value, "an accumulate met an empty value");
        Value next = value instanceof LocalDate day
                ? new Value(BigDecimal.ZERO, day, day)
                : new Value(((Money) value).toBigDecimal(), LocalDate.EPOCH, LocalDate.EPOCH);
        return new BookPart(condition, whole, keys, count, with(values, next));
    }

    private static <T> List<T> with(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return List.copyOf(longer);
    }

    /** Adds a part of the same condition and keys. */
    public BookPart plus(BookPart other) {
        List<Value> sums = new ArrayList<>(values.size());
        for (int index = 0; index < values.size(); index++) {
            sums.add(values.get(index).plus(other.values.get(index)));
        }
        return new BookPart(condition, whole, keys, count + other.count, sums);
    }

    public BookPart completed() {
        return new BookPart(condition, true, keys, count, values);
    }

    /** Compares one key as a rule would: an empty value equals only another, and is neither above nor below any. */
    public boolean holds(int key, String operator, @Nullable Object other) {
        Key own = keys.get(key);
        if (operator.equals("==") || operator.equals("!=")) {
            return own.equals(Key.of(other)) == operator.equals("==");
        }
        return own.order(Key.of(other))
                .map(order -> order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<"))
                .orElse(false);
    }

    public Money total(int function) {
        return Money.of(values.get(function).sum());
    }

    public LocalDate earliest(int function) {
        return values.get(function).earliest();
    }

    public LocalDate latest(int function) {
        return values.get(function).latest();
    }

    @Override
    public String toString() {
        return count + (count == 1 ? " match" : " matches") + " in the loan book for " + condition;
    }
}
