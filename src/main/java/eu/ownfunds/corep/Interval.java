package eu.ownfunds.corep;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/** A value, with the least and the most that it can have been before its cells were rounded. */
record Interval(BigDecimal value, BigDecimal low, BigDecimal high) {
    static Interval around(BigDecimal value, BigDecimal radius) {
        return new Interval(value, value.subtract(radius), value.add(radius));
    }

    static Interval exactly(BigDecimal value) {
        return new Interval(value, value, value);
    }

    Interval plus(Interval other) {
        return new Interval(value.add(other.value), low.add(other.low), high.add(other.high));
    }

    Interval negated() {
        return new Interval(value.negate(), high.negate(), low.negate());
    }

    Interval times(Interval other) {
        List<BigDecimal> corners = List.of(
                low.multiply(other.low), low.multiply(other.high), high.multiply(other.low), high.multiply(other.high));
        return new Interval(value.multiply(other.value), Collections.min(corners), Collections.max(corners));
    }

    Interval max(Interval other) {
        return new Interval(value.max(other.value), low.max(other.low), high.max(other.high));
    }

    boolean canBeAtMost(Interval other) {
        return low.compareTo(other.high) <= 0;
    }
}
