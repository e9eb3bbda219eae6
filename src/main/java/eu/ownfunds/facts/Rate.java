package eu.ownfunds.facts;

import com.fasterxml.jackson.annotation.JsonValue;
import eu.ownfunds.arithmetic.Operation;
import eu.ownfunds.arithmetic.Operator;
import eu.ownfunds.arithmetic.Recorder;
import eu.ownfunds.arithmetic.Worked;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A factor, share or ratio, held as an exact fraction so that a third of three is one. */
public sealed class Rate implements Comparable<Rate> {
    public static final Rate ZERO = of(BigDecimal.ZERO);
    public static final Rate ONE = of(BigDecimal.ONE);

    private static final int FILE_DECIMALS = 8;
    private static final int SENTENCE_DECIMALS = 6;

    private final BigDecimal numerator;
    private final BigDecimal denominator; // always positive

    private Rate(BigDecimal numerator, BigDecimal denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** Reads {@code "35%"} or {@code "0.35"}. */
    public static Rate of(String rate) {
        return rate.endsWith("%")
                ? of(new BigDecimal(rate.substring(0, rate.length() - 1).strip()).scaleByPowerOfTen(-2))
                : of(new BigDecimal(rate));
    }

    public static Rate of(BigDecimal rate) {
        return new Rate(rate, BigDecimal.ONE);
    }

    public static Rate fraction(long part, long whole) {
        return fraction(BigDecimal.valueOf(part), BigDecimal.valueOf(whole)).from(Operator.OVER, part, whole);
    }

    static Rate fraction(BigDecimal part, BigDecimal whole) {
        if (whole.signum() == 0) {
            throw new ArithmeticException("a division by zero");
        }
        return whole.signum() > 0 ? new Rate(part, whole) : new Rate(part.negate(), whole.negate());
    }

    public Rate plus(Rate other) {
        return add(other.numerator, other.denominator).from(Operator.PLUS, this, other);
    }

    public Rate minus(Rate other) {
        return add(other.numerator.negate(), other.denominator).from(Operator.MINUS, this, other);
    }

    private Rate add(BigDecimal part, BigDecimal whole) {
        return new Rate(numerator.multiply(whole).add(part.multiply(denominator)), denominator.multiply(whole));
    }

    public Rate times(Rate other) {
        return new Rate(numerator.multiply(other.numerator), denominator.multiply(other.denominator))
                .from(Operator.TIMES, this, other);
    }

    /** This rate as a share of another that is not zero. */
    public Rate over(Rate whole) {
        return fraction(numerator.multiply(whole.denominator), denominator.multiply(whole.numerator))
                .from(Operator.OVER, this, whole);
    }

    public Rate atMost(Rate cap) {
        return (compareTo(cap) <= 0 ? this : cap).from(Operator.LOWER, this, cap);
    }

    public Rate atLeast(Rate floor) {
        return (compareTo(floor) >= 0 ? this : floor).from(Operator.HIGHER, this, floor);
    }

    /** This result; while an explanation is wanted, an equal one that remembers its operation. */
    Rate from(Operator operator, Object left, Object right) {
        return Recorder.isOn() ? new Recorded(this, Operation.of(operator, left, right)) : this;
    }

    /** The largest whole number that is not above this rate. */
    public long roundedDown() {
        return numerator.divide(denominator, 0, RoundingMode.FLOOR).longValueExact();
    }

    public boolean isPositive() {
        return numerator.signum() > 0;
    }

    public boolean isNegative() {
        return numerator.signum() < 0;
    }

    /** How long the fraction is, written out. */
    @Internal
    public long digits() {
        return Math.abs((long) numerator.scale())
                + numerator.precision()
                + Math.abs((long) denominator.scale())
                + denominator.precision();
    }

    BigDecimal applyTo(BigDecimal amount) {
        BigDecimal product = amount.multiply(numerator);
        return denominator.compareTo(BigDecimal.ONE) == 0 ? product : product.divide(denominator, Money.QUOTIENT);
    }

    /** The rate as a decimal: 0.35 for 35%. */
    public BigDecimal toBigDecimal() {
        return applyTo(BigDecimal.ONE).stripTrailingZeros();
    }

    /** The rate as result files have it: a decimal of at most eight places, half up. */
    public String plain() {
        return written().toPlainString();
    }

    @JsonValue
    private BigDecimal written() {
        BigDecimal rounded = toDecimals(FILE_DECIMALS);
        return rounded.setScale(Math.max(0, rounded.scale()), RoundingMode.UNNECESSARY);
    }

    private BigDecimal toDecimals(int places) {
        return numerator.divide(denominator, places, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    @Override
    public int compareTo(Rate other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rate rate && compareTo(rate) == 0;
    }

    @Override
    public int hashCode() {
        return toDecimals(FILE_DECIMALS).hashCode();
    }

    /** The rate as a sentence has it: {@code 17.65%}. */
    @Override
    public String toString() {
        return toDecimals(SENTENCE_DECIMALS).movePointRight(2).toPlainString() + "%";
    }

    private static final class Recorded extends Rate implements Worked {
        private final Operation operation;

        Recorded(Rate value, Operation operation) {
            super(value.numerator, value.denominator);
            this.operation = operation;
        }

        @Override
        public Operation operation() {
            return operation;
        }
    }
}
