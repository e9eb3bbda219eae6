package eu.ownfunds.results;

import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.json.Json;
import java.util.Optional;
import org.immutables.value.Value;

/** Own funds after every deduction, and the ratios for which the input has a denominator. */
@Generated
@Value.Immutable
@Json({"cet1", "at1", "tier1", "t2", "total", "unanswered", "cet1Ratio", "tier1Ratio", "totalRatio", "leverageRatio"})
public interface OwnFundsTotals {
    Money cet1();

    Money at1();

    Money tier1();

    Money t2();

    Money total();

    /** How much of the capital counted, before deductions, has a condition that the input leaves unanswered. */
    Optional<Money> unanswered();

    Optional<Rate> cet1Ratio();

    Optional<Rate> tier1Ratio();

    Optional<Rate> totalRatio();

    Optional<Rate> leverageRatio();

    /** Takes each value by name. */
    @Internal
    final class Builder extends ImmutableOwnFundsTotals.Builder {}
}
