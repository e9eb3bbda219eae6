package eu.ownfunds.input.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out a formula of numbers, cells of its own row, the four operations and {@code SUM}. The result only tests what
 * the workbook has stored, and is never read as a value.
 */
final class XlsxArithmetic {
    private static final int LONGEST = 250;
    private static final String CELL = "([A-Z]{1,3})([0-9]{1,7})";
    private static final Pattern TERM = Pattern.compile("([0-9]+(?:\\.[0-9]+)?)(%?)|" + CELL + "(?::" + CELL + ")?");

    private final String text;
    private final int row;
    private final IntFunction<Optional<BigDecimal>> columns;
    private int at;

    private XlsxArithmetic(String text, int row, IntFunction<Optional<BigDecimal>> columns) {
        this.text = text;
        this.row = row;
        this.columns = columns;
    }

    /** Empty for any other formula, and for one that needs a column whose number is not known. */
    static Optional<BigDecimal> of(String formula, int row, IntFunction<Optional<BigDecimal>> columns) {
        if (formula.length() > LONGEST) {
            return Optional.empty();
        }
        String text = formula.toUpperCase(Locale.ROOT).replaceAll("^=|[$\\s]", "");
        XlsxArithmetic reader = new XlsxArithmetic(text, row, columns);
        return reader.sum().filter(unused -> reader.at == text.length());
    }

    private Optional<BigDecimal> sum() {
        Optional<BigDecimal> sum = product();
        while (sum.isPresent() && (text.startsWith("+", at) || text.startsWith("-", at))) {
            sum = product().map(sum.get()::add);
        }
        return sum;
    }

    private Optional<BigDecimal> product() {
        Optional<BigDecimal> product = factor();
        while (product.isPresent() && (text.startsWith("*", at) || text.startsWith("/", at))) {
            BigDecimal left = product.get();
            product = text.charAt(at++) == '*'
                    ? factor().map(left::multiply)
                    : factor().filter(right -> right.signum() != 0)
                            .map(right -> left.divide(right, MathContext.DECIMAL128));
        }
        return product;
    }

    private Optional<BigDecimal> factor() {
        if (takes("-")) {
            return factor().map(BigDecimal::negate);
        } else if (takes("+")) {
            return factor();
        } else if (takes("(") || takes("SUM(")) {
            Optional<BigDecimal> sum = sum();
            while (sum.isPresent() && takes(",")) {
                sum = sum().map(sum.get()::add);
            }
            return sum.filter(unused -> takes(")"));
        }
        Matcher term = TERM.matcher(text).region(at, text.length());
        if (!term.lookingAt()) {
            return Optional.empty();
        }
        at = term.end();
        return term.group(1) == null
                ? cells(term)
                : Optional.of(new BigDecimal(term.group(1))
                        .movePointLeft(2 * term.group(2).length()));
    }

    private Optional<BigDecimal> cells(Matcher range) {
        int last = range.group(5) == null ? 3 : 5;
        if (Integer.parseInt(range.group(4)) != row || Integer.parseInt(range.group(last + 1)) != row) {
            return Optional.empty();
        }
        Optional<BigDecimal> sum = Optional.of(BigDecimal.ZERO);
        int end = XlsxAddress.column(range.group(last));
        for (int column = XlsxAddress.column(range.group(3)); column <= end && sum.isPresent(); column++) {
            sum = columns.apply(column).map(sum.get()::add);
        }
        return sum;
    }

    private boolean takes(String next) {
        boolean there = text.startsWith(next, at);
        at += there ? next.length() : 0;
        return there;
    }
}
