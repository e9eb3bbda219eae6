package eu.ownfunds.facts.overheads;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;

/**
 * How a change in the business moves the requirement that rests on fixed overheads.
 *
 * @param share the move, up or down, as a share of the current amount
 */
public record OverheadsChange(Money current, Money projected, Rate share) {
    /** The move, up or down, as an amount. */
    public Money move() {
        return projected.above(current).plus(current.above(projected));
    }

    @Override
    public String toString() {
        return "a quarter of fixed overheads goes from " + current + " to " + projected;
    }
}
