package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.capital.Item;

/** The amount with which an instrument counts in the tier that it claims, and the premium within it; zero where it fails. */
@Needs("Item")
public record Counted(Instrument instrument, Money amount, Money premium) implements OfInstrument {
    /** The amount as an item, reported as {@code counts_as_cet1}, {@code counts_as_at1} or {@code counts_as_t2}. */
    public Item item() {
        return Item.of(tier(), "counts_as_" + Words.of(tier()), amount).about(this);
    }

    @Override
    public String toString() {
        return "the counted amount of " + instrumentId();
    }
}
