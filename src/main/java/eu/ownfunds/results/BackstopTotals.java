package eu.ownfunds.results;

import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.json.Json;
import org.immutables.value.Value;

/** The sums over all non-performing exposures. */
@Generated
@Value.Immutable
@Json({"minimumCoverage", "shortfall"})
public interface BackstopTotals {
    Money minimumCoverage();

    /** The insufficient coverage that comes off CET1. */
    Money shortfall();

    /** Takes each value by name. */
    @Internal
    final class Builder extends ImmutableBackstopTotals.Builder {}
}
