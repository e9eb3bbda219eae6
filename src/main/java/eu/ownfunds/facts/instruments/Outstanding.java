package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Needs;

/** An instrument that has been issued by the reporting date. */
@Needs({"Tested", "Grandfathered"})
public record Outstanding(Instrument instrument) implements OfInstrument {
    @Override
    public String toString() {
        return "the instrument " + instrumentId();
    }
}
