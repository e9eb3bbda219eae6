package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;

/** Of a year's instruments with a multiple, only so many keep total distributions within the limit. */
public record Drag(DragTerms terms, long allowed, Rate limit) {
    public int year() {
        return terms.year();
    }

    /** The share of them that is too many. */
    public Rate excess() {
        return Rate.ONE.minus(Rate.fraction(allowed, 1).over(terms.instruments()));
    }

    /** The fact and the limit, as words that follow an instrument's id. */
    public String complaint() {
        return "has a multiple that only " + allowed + " of the "
                + terms.instruments().plain()
                + " such instruments can have if total distributions are to stay within " + limit
                + " of equal treatment";
    }
}
