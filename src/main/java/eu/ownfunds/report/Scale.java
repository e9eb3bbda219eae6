package eu.ownfunds.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;

/** Places values along a chart, in per cent of its width. Zero is always on it. */
final class Scale {
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);
    private static final BigDecimal THINNEST = new BigDecimal("0.40");

    private final BigDecimal low;
    private final BigDecimal span;

    /** A rectangle; its kind is a class of the style sheet. */
    record Bar(String kind, String x, String width) {}

    Scale(Collection<BigDecimal> values) {
        low = values.stream().reduce(BigDecimal.ZERO, BigDecimal::min);
        span = values.stream().reduce(BigDecimal.ZERO, BigDecimal::max).subtract(low);
    }

    String at(BigDecimal value) {
        return place(value).toPlainString();
    }

    /** The bar between two values: none where they are equal, and otherwise wide enough to be seen. */
    List<Bar> bar(String kind, BigDecimal from, BigDecimal to) {
        if (from.compareTo(to) == 0) {
            return List.of();
        }
        BigDecimal left = place(from.min(to));
        BigDecimal width = place(from.max(to)).subtract(left).max(THINNEST);
        return List.of(new Bar(kind, left.min(WHOLE.subtract(width)).toPlainString(), width.toPlainString()));
    }

    private BigDecimal place(BigDecimal value) {
        return span.signum() == 0
                ? BigDecimal.ZERO
                : value.subtract(low).multiply(WHOLE).divide(span, 2, RoundingMode.HALF_UP);
    }
}
