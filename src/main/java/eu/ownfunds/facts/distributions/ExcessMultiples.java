package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;

/**
 * Of all the instruments with a multiple, only so many keep total distributions within the limit.
 *
 * @deprecated It names no year. Match {@link Drag}.
 */
@Deprecated
public record ExcessMultiples(long allowed, long outstanding, Rate limit) {
    /** The share of them that is too many. */
    public Rate excess() {
        return Rate.fraction(outstanding - allowed, outstanding);
    }

    /** The fact and the limit, as words that follow an instrument's id. */
    public String complaint() {
        return "has a multiple that only " + allowed + " of the " + outstanding
                + " such instruments can have if total distributions are to stay within " + limit
                + " of equal treatment";
    }
}
