package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;

/**
 * The net position in an index, before any look-through.
 *
 * @deprecated {@code rts-241-2014/art-026.drl} declares it, for its own use.
 */
@Deprecated
public record IndexExposure(String indexId, Money amount) {
    @Override
    public String toString() {
        return amount + " net in " + indexId;
    }
}
