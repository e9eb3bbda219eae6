package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.Session;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.ReportingDate;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.Cover;
import eu.ownfunds.facts.backstop.Factor;
import eu.ownfunds.facts.backstop.Part;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the gaps and overlaps in the dates of the backstop's factors, however their rules are worded: on each day on
 * which one of them starts or ends, it offers them a part of every cover and year.
 */
final class FactorCalendar {
    private static final int YEARS = 15;
    private static final Set<String> OFFERED = Set.of("Part", "ReportingDate", "Institution");

    private final RuleSet set;
    private final List<LoadableRule> rules;
    private final List<Part> parts;
    private final NavigableMap<LocalDate, Map<Part, List<RuleSource>>> takers = new TreeMap<>();

    /** By the rules concerned, so that each pair is reported once. */
    private final Map<List<RuleSource>, String> problems = new LinkedHashMap<>();

    private FactorCalendar(RuleSet set) {
        this.set = set;
        this.rules =
                set.loadable().stream().filter(FactorCalendar::isFactorRule).toList();
        Exposure loan = Exposure.builder()
                .exposureId("any")
                .originationDate(LocalDate.EPOCH)
                .grossAmount(Money.of(1))
                .build();
        this.parts = Arrays.stream(Cover.values())
                .flatMap(cover ->
                        IntStream.rangeClosed(1, YEARS).mapToObj(year -> new Part(loan, cover, Money.of(1), year, 0)))
                .toList();
    }

    static boolean isFactorRule(LoadableRule rule) {
        return rule.wiring().produces().contains("Factor");
    }

    static List<String> problems(RuleSet set) {
        FactorCalendar calendar = new FactorCalendar(set);
        calendar.rules.stream()
                .map(LoadableRule::source)
                .flatMap(rule -> Stream.concat(
                        Stream.of(rule.appliesFrom()), rule.appliesUntil().map(day -> day.plusDays(1)).stream()))
                .distinct()
                .forEach(calendar::offer);
        calendar.takers.keySet().forEach(day -> calendar.parts.forEach(part -> calendar.check(day, part)));
        return List.copyOf(calendar.problems.values());
    }

    /** Leaves out a day on which some rule needs more than a part to decide. */
    private void offer(LocalDate day) {
        List<LoadableRule> inForce =
                rules.stream().filter(rule -> rule.info().appliesOn(day)).toList();
        if (inForce.stream()
                .flatMap(rule -> rule.info().traffic().reads().stream())
                .anyMatch(topic -> !OFFERED.contains(topic.type()))) {
            return;
        }
        List<Trace> given = Stream.concat(
                        Stream.of(new ReportingDate(day), Institution.builder().build()), parts.stream())
                .map(Trace::given)
                .toList();
        try {
            takers.put(
                    day,
                    Session.fire(set.network(inForce), given, false, Session.Gate.OPEN, new HashSet<>())
                            .tracesOf(Factor.class)
                            .collect(Collectors.groupingBy(
                                    trace -> ((Factor) trace.fact()).part(),
                                    Collectors.mapping(trace -> trace.rule().orElseThrow(), Collectors.toList()))));
        } catch (RulesException | InputException needsARealExposure) {
            takers.remove(day);
        }
    }

    private void check(LocalDate day, Part part) {
        List<RuleSource> now = new ArrayList<>(takersOf(takers.floorEntry(day), part));
        now.sort(Comparator.comparing(RuleSource::appliesFrom).thenComparing(RuleSource::name));
        if (now.size() > 1 && (isDated(now.get(0), now.get(1)) || isDated(now.get(1), now.get(0)))) {
            problems.putIfAbsent(now.subList(0, 2), DateChecks.between(set, now.get(0), now.get(1)));
        }
        Map.Entry<LocalDate, Map<Part, List<RuleSource>>> before = takers.lowerEntry(day);
        if (now.isEmpty() && before != null) {
            takersOf(before, part).stream()
                    .filter(rule ->
                            rule.appliesUntil().map(day.minusDays(1)::equals).orElse(false))
                    .forEach(ended -> problems.putIfAbsent(List.of(ended), gapAfter(ended, day, part)));
        }
    }

    /** Two rules of the same period that clash are no matter of dates, and the run names them. */
    private static boolean isDated(RuleSource one, RuleSource other) {
        return one.appliesFrom().isBefore(other.appliesFrom())
                || (one.appliesUntil().isPresent() && !one.appliesUntil().equals(other.appliesUntil()));
    }

    private String gapAfter(RuleSource ended, LocalDate day, Part part) {
        return takers.tailMap(day).entrySet().stream()
                .flatMap(later -> takersOf(later, part).stream())
                .findFirst()
                .map(next -> DateChecks.between(set, ended, next))
                .orElseGet(() -> DateChecks.at(
                        set,
                        ended,
                        "@until",
                        "ends on " + day.minusDays(1) + " with no successor, which leaves a gap: from " + day
                                + " no rule gives a factor to the " + Words.of(part.cover()) + " part in year "
                                + part.year()));
    }

    private static List<RuleSource> takersOf(Map.Entry<LocalDate, Map<Part, List<RuleSource>>> day, Part part) {
        return day.getValue().getOrDefault(part, List.of());
    }
}
