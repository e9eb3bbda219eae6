package eu.ownfunds.results;

import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.json.Json;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.immutables.value.Value;

/** The headline results. What the input cannot support is empty, never zero. */
@Generated
@Value.Immutable
@Json({
    "reportingDate",
    "rulesSha256",
    "inputSha256",
    "npe",
    "ownFunds",
    "findings",
    "exposures",
    "houseRules",
    "switchedOff",
    "editedRules",
    "corep"
})
public interface Summary {
    LocalDate reportingDate();

    String rulesSha256();

    String inputSha256();

    /** The backstop, where the input has exposures and the date is one on which it applies. */
    Optional<BackstopTotals> npe();

    /** Own funds, where the input has capital. */
    Optional<OwnFundsTotals> ownFunds();

    /** How many findings there are of each severity. */
    Map<Severity, Long> findings();

    /** How many exposures have each status. */
    Map<Status, Long> exposures();

    /** The bank's own rules, from its policy. */
    List<RuleSource> houseRules();

    /** The rules that its policy switched off. */
    List<RuleSource> switchedOff();

    /** The names of the rules that were changed, added or removed against the shipped law; a policy's are not among them. */
    List<String> editedRules();

    /** The cells of the COREP templates that have a value, by template, row and column. */
    @Value.Auxiliary
    List<CorepCell> corep();

    /** Takes each value by name. */
    @Internal
    final class Builder extends ImmutableSummary.Builder {}
}
