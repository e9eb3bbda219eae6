package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;

/** The combined buffer is not met. Its quartile is judged by this much CET1, which may be negative. */
@Needs("Figure")
public record BufferMissed(Money required, Money held) {
    /** The top of a quartile; 0 gives the bottom of the first. */
    public Money topOf(int quartile) {
        return required.times(Rate.fraction(quartile, 4));
    }
}
