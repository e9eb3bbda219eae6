package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/** An instrument that has failed nothing when this comparison is due. */
public record StillCet1(FullyTested candidate, ComparedOn on) implements OfInstrument {
    @Override
    public Instrument instrument() {
        return candidate.instrument();
    }
}
