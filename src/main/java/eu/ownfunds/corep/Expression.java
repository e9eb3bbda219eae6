package eu.ownfunds.corep;

import eu.ownfunds.facts.Rate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evaluates one side of a validation rule: sums, products, brackets, {@code max}, numbers and references to cells. */
final class Expression {
    private static final Pattern TOKEN =
            Pattern.compile("(?:\\d\\d\\.\\d\\d/)?[rc]\\d{4}(?:-\\d{4})?|[\\d.]+%?|max|\\S");

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Function<String, Interval> cells;

    private Expression(String text, Function<String, Interval> cells) {
        this.cells = cells;
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            tokens.add(token.group());
        }
    }

    /** The value of the text, where the function gives that of each reference. */
    static Interval evaluate(String text, Function<String, Interval> cells) {
        Expression expression = new Expression(text, cells);
        Interval value = expression.sum();
        if (!expression.tokens.isEmpty()) {
            throw new IllegalStateException("unexpected " + expression.tokens + " in " + text);
        }
        return value;
    }

    private Interval sum() {
        Interval sum = product();
        while (takes("+") || "-".equals(tokens.peek())) {
            sum = sum.plus(product()); // a minus is read as the sign of the next term
        }
        return sum;
    }

    private Interval product() {
        Interval product = factor();
        while (takes("*")) {
            product = product.times(factor());
        }
        return product;
    }

    private Interval factor() {
        String token = tokens.remove();
        if (token.equals("-")) {
            return factor().negated();
        } else if (token.equals("(")) {
            return sumBefore(")");
        } else if (token.equals("max") && takes("(")) {
            return sumBefore(",").max(sumBefore(")"));
        } else if (token.contains("r") || token.contains("c")) {
            return cells.apply(token);
        }
        return Interval.exactly(Rate.of(token).toBigDecimal());
    }

    private Interval sumBefore(String end) {
        Interval sum = sum();
        if (!takes(end)) {
            throw new IllegalStateException("expected " + end + " before " + tokens);
        }
        return sum;
    }

    private boolean takes(String token) {
        return token.equals(tokens.peek()) && tokens.poll() != null;
    }
}
