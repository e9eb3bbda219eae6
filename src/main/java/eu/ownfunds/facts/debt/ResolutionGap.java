package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/**
 * An instrument whose answers miss a condition on write-down in resolution, governing law or set-off.
 *
 * @deprecated {@code crr/art-494b.drl} declares it, for its own use.
 */
@Deprecated
public record ResolutionGap(Instrument instrument) implements OfInstrument {}
