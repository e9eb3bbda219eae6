package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;

/** The part of a year's dividend for which a class was in issue. */
public record PartOfYear(ShareClass share, Rate part) implements OfShareClass {
    public int year() {
        return share.year();
    }
}
