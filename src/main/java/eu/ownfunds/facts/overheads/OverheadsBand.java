package eu.ownfunds.facts.overheads;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Unique;

/**
 * Which test of a material change applies to the firm, by the size of its requirement.
 *
 * @deprecated {@code rts-241-2014/art-034c.drl} declares it, for its own use.
 */
@Deprecated
public record OverheadsBand(boolean small) implements Unique {
    @Override
    @Internal
    public String key() {
        return "the test of a material change";
    }
}
