package eu.ownfunds.facts.profit;

import java.util.List;

/** The history, which ends with this year. */
public record PastYears(int last) {
    /** The span of some rows, of which there is at least one. */
    public static PastYears of(List<History> rows) {
        return new PastYears(rows.stream().mapToInt(History::year).max().orElseThrow());
    }

    /** The first of the last so many years. */
    public int firstOf(int years) {
        return last - years + 1;
    }
}
