package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;

/**
 * A ground on which an instrument is not grandfathered, in words that follow its id.
 *
 * @deprecated {@code crr/art-484.drl} declares it, for its own use.
 */
@Deprecated
public record LegacyBar(Instrument instrument, String complaint) implements OfInstrument {}
