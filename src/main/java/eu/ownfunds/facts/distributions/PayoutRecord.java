package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Money;

/** Distributions and profits, each added up over the years from first to last, of which so many are given. */
public record PayoutRecord(int first, int last, long given, Money distributions, Money profits) {
    public boolean complete() {
        return given == last - first + 1;
    }
}
