package eu.ownfunds.facts.distributions;

/** A distribution on CET1 that has happened by the reporting date. */
public record DistributionMade(Distribution row) {
    public int year() {
        return row.year();
    }
}
