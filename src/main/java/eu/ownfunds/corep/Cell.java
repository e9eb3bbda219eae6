package eu.ownfunds.corep;

import java.io.Serializable;

/** A place in a template. Codes are numbers here, and have four digits wherever they are written. */
record Cell(Template template, int row, int column) implements Comparable<Cell>, Serializable {
    /** The only column of C 01.00, C 03.00 and C 04.00. */
    static final int AMOUNT = 10;

    static Cell of(Template template, int row) {
        return new Cell(template, row, AMOUNT);
    }

    static String code(int number) {
        return String.valueOf(10_000 + number).substring(1);
    }

    @Override
    public int compareTo(Cell other) {
        if (template != other.template) {
            return template.compareTo(other.template);
        }
        return row != other.row ? Integer.compare(row, other.row) : Integer.compare(column, other.column);
    }

    @Override
    public String toString() {
        return template.code() + " r" + code(row) + " c" + code(column);
    }
}
