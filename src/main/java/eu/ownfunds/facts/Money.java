package eu.ownfunds.facts;

import com.fasterxml.jackson.annotation.JsonValue;
import eu.ownfunds.arithmetic.Operation;
import eu.ownfunds.arithmetic.Operator;
import eu.ownfunds.arithmetic.Recorder;
import eu.ownfunds.arithmetic.Worked;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An exact amount in the reporting currency. Equal amounts are equal however they were written.
 *
 * <p>Sums and products are exact. A quotient that does not end is carried to 50 digits.
 */
public sealed class Money implements Comparable<Money> {
    public static final Money ZERO = new Money(0, null);

    static final MathContext QUOTIENT = new MathContext(50, RoundingMode.HALF_EVEN);

    private static final int MAX_COMPACT_DIGITS = 18;
    private static final long COMPACT_LIMIT = 1_000_000_000_000_000_000L;

    // Whole cents under the limit are always held in the long, which halves the memory of a loan book.
    private final long cents;
    private final @Nullable BigDecimal wide;

    private Money(long cents, @Nullable BigDecimal wide) {
        this.cents = cents;
        this.wide = wide;
    }

    /** Reads a plain decimal, such as {@code "1250.50"}. */
    public static Money of(String amount) {
        return of(new BigDecimal(amount));
    }

    public static Money of(long wholeUnits) {
        return of(BigDecimal.valueOf(wholeUnits));
    }

    public static Money of(BigDecimal amount) {
        if (amount.signum() == 0) {
            return ZERO;
        }
        BigDecimal plain = amount.scale() > 2 ? amount.stripTrailingZeros() : amount;
        if (plain.scale() <= 2 && (long) plain.precision() - plain.scale() + 2 <= MAX_COMPACT_DIGITS) {
            return new Money(plain.movePointRight(2).longValueExact(), null);
        }
        return new Money(0, plain.stripTrailingZeros());
    }

    /** An amount in hundredths: 125050 is 1,250.50. */
    public static Money ofCents(long cents) {
        return cents > -COMPACT_LIMIT && cents < COMPACT_LIMIT
                ? new Money(cents, null)
                : of(BigDecimal.valueOf(cents, 2));
    }

    public Money plus(Money other) {
        if (other.isZero()) {
            return this;
        }
        if (isZero()) {
            return other;
        }
        Money sum = add(other);
        return Recorder.isOn() ? new Recorded(sum, Operation.sum(this, new Money(cents, wide), other)) : sum;
    }

    public Money minus(Money other) {
        return add(other.opposite()).from(Operator.MINUS, this, other);
    }

    public Money negated() {
        return opposite().from(Operator.MINUS, ZERO, this);
    }

    private Money add(Money other) {
        return wide == null && other.wide == null
                ? ofCents(cents + other.cents)
                : of(toBigDecimal().add(other.toBigDecimal()));
    }

    private Money opposite() {
        return new Money(-cents, wide == null ? null : wide.negate());
    }

    public Money times(Rate rate) {
        return of(rate.applyTo(toBigDecimal())).from(Operator.TIMES, this, rate);
    }

    public Money times(long count) {
        return of(toBigDecimal().multiply(BigDecimal.valueOf(count))).from(Operator.TIMES, this, count);
    }

    /** This amount as a share of a whole that is not zero. */
    public Rate over(Money whole) {
        return Rate.fraction(toBigDecimal(), whole.toBigDecimal()).from(Operator.OVER, this, whole);
    }

    /** The share of this amount that {@code part} is of {@code whole}; nothing where the whole is zero. */
    public Money inProportion(Money part, Money whole) {
        return whole.isZero() ? ZERO : times(part.over(whole));
    }

    public Money atMost(Money cap) {
        return (compareTo(cap) <= 0 ? this : cap).from(Operator.LOWER, this, cap);
    }

    public Money atLeast(Money floor) {
        return (compareTo(floor) >= 0 ? this : floor).from(Operator.HIGHER, this, floor);
    }

    /** What this amount has above the limit; zero where it has nothing. */
    public Money above(Money limit) {
        return compareTo(limit) >= 0 ? minus(limit) : ZERO.from(Operator.ABOVE, this, limit);
    }

    /** This amount in whole cents, half up. */
    public Money rounded() {
        return wide == null ? this : of(wide.setScale(2, RoundingMode.HALF_UP)).from(Operator.ROUNDED, this, this);
    }

    /** This result; while an explanation is wanted, an equal one that remembers its operation. */
    private Money from(Operator operator, Object left, Object right) {
        return Recorder.isOn() ? new Recorded(this, Operation.of(operator, left, right)) : this;
    }

    public boolean isZero() {
        return signum() == 0;
    }

    public boolean isPositive() {
        return signum() > 0;
    }

    public boolean isNegative() {
        return signum() < 0;
    }

    private int signum() {
        return wide == null ? Long.signum(cents) : wide.signum();
    }

    /** The exact amount; whole cents come with two decimals. */
    @JsonValue
    public BigDecimal toBigDecimal() {
        return wide == null ? BigDecimal.valueOf(cents, 2) : wide;
    }

    /** How long the amount is at most, written out. */
    @Internal
    public long digits() {
        return wide == null ? MAX_COMPACT_DIGITS : wide.precision() + Math.abs((long) wide.scale());
    }

    /** The amount as result files have it: {@code 1250.50}. */
    public String plain() {
        if (wide == null && cents >= 0) {
            return cents / 100 + (cents % 100 < 10 ? ".0" : ".") + cents % 100;
        }
        return toBigDecimal().setScale(2, RoundingMode.HALF_UP).toPlainString();
    }

    @Override
    public int compareTo(Money other) {
        return wide == null && other.wide == null
                ? Long.compare(cents, other.cents)
                : toBigDecimal().compareTo(other.toBigDecimal());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Money money && compareTo(money) == 0;
    }

    @Override
    public int hashCode() {
        return wide == null ? Long.hashCode(cents) : wide.hashCode();
    }

    /** The amount as a sentence has it: {@code 1,250.50}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(plain());
        int firstDigit = text.charAt(0) == '-' ? 1 : 0;
        for (int at = text.length() - ",000.00".length() + 1; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** A class apart, so that the amounts of an ordinary run are no larger for it. */
    private static final class Recorded extends Money implements Worked {
        private final Operation operation;

        Recorded(Money value, Operation operation) {
            super(value.cents, value.wide);
            this.operation = operation;
        }

        @Override
        public Operation operation() {
            return operation;
        }
    }
}
