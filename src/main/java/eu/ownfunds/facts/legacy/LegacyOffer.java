package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.capital.Weighted;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** An amount of a grandfathered instrument that competes for room under the cap of a tier, in whole cents. */
public record LegacyOffer(Instrument instrument, Tier into, Money amount) implements OfInstrument, Weighted {
    /** Whether the tier is lower than the instrument's own. */
    public boolean movedDown() {
        return into != tier();
    }

    /** The part that found room, as an item named like that of any other instrument. */
    public Item counts(Money counted) {
        return Item.of(into, "counts_as_" + Words.of(into), counted).about(this);
    }

    @Override
    public String subject() {
        return instrumentId();
    }
}
