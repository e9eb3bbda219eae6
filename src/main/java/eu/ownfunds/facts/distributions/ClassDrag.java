package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;

/** The excess of a year in which this class, which has a multiple, was in issue. */
public record ClassDrag(ShareClass share, Drag drag) implements OfShareClass {
    public int year() {
        return drag.year();
    }

    public Rate excess() {
        return drag.excess();
    }
}
