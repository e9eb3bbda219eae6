package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import eu.ownfunds.facts.instruments.Tested;

/** An instrument of any tier for which only the column {@code funded_by_institution} speaks of funding. */
public record FundingUnlisted(Tested tested) implements OfInstrument {
    @Override
    public Instrument instrument() {
        return tested.instrument();
    }
}
