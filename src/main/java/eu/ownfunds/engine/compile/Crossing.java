package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.Derived;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Shared;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Trace;
import eu.ownfunds.rules.RuleInfo;
import eu.ownfunds.rules.Traffic.Topic;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What must pass between the small sessions and the institution's, under the rules of one date.
 *
 * @param wanted the results that the institution's rules match one by one
 * @param beginnings those of them whose name is not known in full
 * @param readers the rules of the small sessions that match a total of the book
 * @param needsFirstPass whether one of them does so even in a book with no expected loss
 */
public record Crossing(Set<Topic> wanted, List<Topic> beginnings, List<RuleInfo> readers, boolean needsFirstPass) {
    private static final String TOTAL = "BookTotal";

    static Crossing of(List<LoadableRule> rules, LocalDate date) {
        List<LoadableRule> inForce =
                rules.stream().filter(rule -> rule.info().appliesOn(date)).toList();
        List<LoadableRule> readers = inForce.stream()
                .filter(rule -> rule.info().inBook())
                .filter(rule -> rule.info().isFed() || rule.info().traffic().reads(TOTAL))
                .toList();
        Set<Topic> wanted = inForce.stream()
                .filter(rule -> !rule.info().inBook())
                .flatMap(rule -> rule.info().traffic().reads().stream())
                .filter(topic -> Set.of("Figure", "Finding", "Deduction").contains(topic.type()))
                .collect(Collectors.toSet());
        return new Crossing(
                wanted,
                wanted.stream().filter(topic -> !topic.exact()).toList(),
                readers.stream().map(LoadableRule::info).toList(),
                readers.stream().anyMatch(rule -> !rule.wiring().requires().contains("Pooled")));
    }

    /** Whether the institution's session must have this very result of a small session. */
    public boolean passesUp(Object result) {
        if (result instanceof Figure figure) {
            return figure.subject().isEmpty() || wants("Figure", figure.name());
        } else if (result instanceof Deduction deduction) {
            return wants("Deduction", deduction.reason().name());
        }
        return result instanceof Item || (result instanceof Finding && wants("Finding", ""));
    }

    private boolean wants(String type, String name) {
        return wanted.contains(new Topic(type, name, true))
                || (!beginnings.isEmpty() && beginnings.stream().anyMatch(topic -> topic.covers(type, name)));
    }

    /** Stops the run where the exposures were assessed with a total that has grown since the first pass. */
    public void checkTotals(Map<String, Money> first, Map<String, Money> last) {
        Stream.concat(first.keySet().stream(), last.keySet().stream())
                .filter(name -> !first.containsKey(name) || !first.get(name).equals(last.get(name)))
                .forEach(name -> readers.stream()
                        .filter(rule -> rule.traffic().reads().stream()
                                .anyMatch(topic -> topic.covers(TOTAL, name)
                                        && (first.containsKey(name)
                                                || !topic.name().isEmpty())))
                        .findFirst()
                        .ifPresent(rule -> {
                            throw new RulesException(RuleInfo.problem(rule.source(), tooLate(name)));
                        }));
    }

    static String tooLate(String total) {
        return "is about exposures, and so sees the total \"" + total + "\" as it stands after the first pass, but a"
                + " Tally adds to it later. Make the Tally from the rows themselves, or match the BookTotal in a rule"
                + " that names no exposure";
    }

    /** Stops the run where the exposures were told something else than the institution concludes in the end. */
    public static void checkShared(List<Trace> first, Derived last) {
        List<Trace> concluded = last.tracesOf(Shared.class).toList();
        Stream.concat(lacking(first, concluded), lacking(concluded, first))
                .findFirst()
                .ifPresent(odd -> {
                    throw new RulesException(RuleInfo.problem(
                            odd.rule().orElseThrow(),
                            "settles " + odd.fact() + ", which every exposure must know, from facts that come only"
                                    + " after the first pass. Let it depend on the institution's rows alone"));
                });
    }

    private static Stream<Trace> lacking(List<Trace> these, List<Trace> others) {
        return these.stream()
                .filter(one -> others.stream().noneMatch(other -> other.fact().equals(one.fact())));
    }
}
