package eu.ownfunds.arithmetic;

/** What an operation does with its two operands. */
public enum Operator {
    PLUS,
    MINUS,
    TIMES,
    OVER,
    LOWER,
    HIGHER,
    /** Zero, since the left is below the right. */
    ABOVE,
    /** The left in whole cents. */
    ROUNDED
}
