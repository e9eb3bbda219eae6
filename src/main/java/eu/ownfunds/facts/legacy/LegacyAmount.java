package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** An amount of a grandfathered instrument that is put forward for a tier, before any amortisation. */
@Needs("LegacyOffer")
public record LegacyAmount(Instrument instrument, Tier into, Money amount) implements OfInstrument {
    /** This much of it competes for room under the tier's cap. */
    public LegacyOffer offers(Money offered) {
        return new LegacyOffer(instrument, into, offered.rounded());
    }
}
