package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/**
 * The credit spread of an instrument at issue, and after its reference rate changes.
 *
 * @deprecated {@code rts-241-2014/art-020.drl} declares it, for its own use.
 */
@Deprecated
public record SpreadReset(Instrument instrument, Rate before, Rate later) implements OfInstrument {}
