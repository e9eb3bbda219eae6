package eu.ownfunds.arithmetic;

/**
 * One operation on amounts, rates or counts. An operand may itself be {@link Worked}.
 *
 * @param terms how many amounts a running sum has taken so far; two for any other operation
 */
public record Operation(Operator operator, Object left, Object right, long terms) {
    /** A longer sum forgets its earlier terms, so that a total over the loan book does not hold the book in memory. */
    private static final int MOST_TERMS = 24;

    public static Operation of(Operator operator, Object left, Object right) {
        return new Operation(operator, left, right, 2);
    }

    /** A sum, where {@code bareLeft} equals {@code left} but remembers nothing. */
    public static Operation sum(Object left, Object bareLeft, Object right) {
        long terms = left instanceof Worked worked && worked.operation().operator == Operator.PLUS
                ? worked.operation().terms + 1
                : 2;
        return new Operation(Operator.PLUS, terms > MOST_TERMS ? bareLeft : left, right, terms);
    }

    /** Whether this is a sum too long to remember its terms. */
    public boolean isLongSum() {
        return terms > MOST_TERMS;
    }
}
