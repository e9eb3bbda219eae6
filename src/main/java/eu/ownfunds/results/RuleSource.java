package eu.ownfunds.results;

import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.json.Json;
import java.time.LocalDate;
import java.util.Optional;
import org.immutables.value.Value;

/** A rule, and where it stands in the law and in the rule folder. */
@Generated
@Value.Immutable
@Json({"name", "article", "file", "line", "house", "appliesFrom", "appliesUntil"})
public interface RuleSource {
    String name();

    /** The paragraph that the rule cites, such as {@code CRR 47c(2)(a)}. */
    String article();

    /** The rule's file, relative to the rule folder. */
    String file();

    int line();

    /** Whether the rule is the bank's own, from a policy folder. Its file then starts with {@code policy/}. */
    boolean house();

    /** The first reporting date on which the rule applies. */
    LocalDate appliesFrom();

    /** The last, if it has one. */
    Optional<LocalDate> appliesUntil();

    /** Takes each value by name. */
    @Internal
    final class Builder extends ImmutableRuleSource.Builder {}
}
