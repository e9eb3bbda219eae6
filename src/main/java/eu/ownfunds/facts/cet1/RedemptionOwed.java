package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import eu.ownfunds.facts.instruments.Tested;

/** A CET1 instrument whose redemption the institution cannot refuse, and so must be able to limit. */
public record RedemptionOwed(Tested tested) implements OfInstrument {
    @Override
    public Instrument instrument() {
        return tested.instrument();
    }
}
