package eu.ownfunds.facts.legacy;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Unique;

/**
 * The largest share of a national filter that an authority may keep in the reporting year.
 *
 * @deprecated {@code rts-241-2014/art-035.drl} declares it, for its own use.
 */
@Deprecated
public record FilterCeiling(Rate highest) implements Unique {
    @Override
    @Internal
    public String key() {
        return "the highest percentage for transitional filters";
    }
}
