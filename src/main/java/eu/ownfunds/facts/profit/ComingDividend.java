package eu.ownfunds.facts.profit;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Unique;

/**
 * The dividend that is still to be paid out of the profit, in any form.
 *
 * @deprecated {@code rts-241-2014/art-002.drl} declares it, for its own use.
 */
@Deprecated
@Needs("Figure")
public record ComingDividend(Money amount) implements Unique {
    @Override
    @Internal
    public String key() {
        return "the coming dividend";
    }
}
