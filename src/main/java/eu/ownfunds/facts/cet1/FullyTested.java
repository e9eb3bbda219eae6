package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import eu.ownfunds.facts.instruments.Tested;

/**
 * A CET1 instrument that must meet every condition, having no emergency relief.
 *
 * @param mutualSector whether its issuer has the modified conditions of cooperatives and the like
 */
public record FullyTested(Tested tested, boolean mutualSector) implements OfInstrument {
    @Override
    public Instrument instrument() {
        return tested.instrument();
    }

    /** Whether its claim in liquidation is capped; a {@code claim_limit} says that it is. */
    public Answer claimCapped() {
        return instrument().claimLimit() == null ? instrument().claimCapped() : Answer.YES;
    }

    @Override
    public String toString() {
        return "the instrument " + instrumentId();
    }
}
