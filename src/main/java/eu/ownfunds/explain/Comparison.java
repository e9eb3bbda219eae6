package eu.ownfunds.explain;

import eu.ownfunds.explain.Results.Entry;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.backstop.BookOutcome;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Difference;
import eu.ownfunds.results.Difference.Cause;
import eu.ownfunds.results.Difference.Change;
import eu.ownfunds.results.Difference.FindingChange;
import eu.ownfunds.results.Difference.Move;
import eu.ownfunds.results.Difference.StatusChange;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import eu.ownfunds.results.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the results of two runs as they come, and keeps only the largest differences. */
final class Comparison {
    private static final int EXAMPLES = 5;
    private static final Results NOTHING = new Results();

    private final Blame blame;
    private final Largest<Moved> moves;
    private final Largest<Change> figures;
    private final Largest<FindingChange> findings;
    private final Map<List<Status>, Largest<String>> statuses = new LinkedHashMap<>();
    /** For each total of the loan book, the changed rules that moved it, and so whatever rests on it. */
    private final Map<String, Set<Cause>> causesInBook = new HashMap<>();

    /** A subject that moved. Its causes are sought only if it stays among the largest. */
    private record Moved(
            String subject, Money size, Money otherSize, List<Pair> pairs, List<Trace> before, List<Trace> after) {}

    /** One value on both sides, of which at least one has it. */
    private record Pair(
            String name, @Nullable Entry before, @Nullable Entry after) {
        boolean inOwnFunds() {
            return Objects.requireNonNull(before == null ? after : before).inOwnFunds();
        }

        boolean isShortfall() {
            return name.equals(Results.SHORTFALL);
        }

        Money by() {
            return Changes.amountMoved(valueOf(before), valueOf(after));
        }

        /** A deduction of zero is not among the results, so its absence is zero. */
        Change change() {
            Object absent = inOwnFunds() && !isShortfall() ? Money.ZERO : null;
            return new Change(
                    name, name, before == null ? absent : before.value(), after == null ? absent : after.value());
        }
    }

    /** The rules behind some results, and the totals of the loan book that are among their steps. */
    private record Behind(Set<String> rules, Set<String> bookTotals) {}

    Comparison(Blame blame, int limit) {
        this.blame = blame;
        this.moves = new Largest<>(
                limit,
                Comparator.comparing(Moved::size)
                        .thenComparing(Moved::otherSize)
                        .reversed());
        this.figures = Largest.earliest(limit);
        this.findings = new Largest<>(limit, Comparator.comparing(FindingChange::severity));
    }

    void add(Map<String, Results> before, Map<String, Results> after) {
        for (String subject : union(after.keySet(), before.keySet())) {
            Results old = before.getOrDefault(subject, NOTHING);
            Results current = after.getOrDefault(subject, NOTHING);
            if (!old.values().isEmpty() || !current.values().isEmpty()) {
                compareValues(subject, old, current);
            }
            compareFindings(old.findings(), current.findings());
            if (old.status() != null && current.status() != null && old.status() != current.status()) {
                statuses.computeIfAbsent(List.of(old.status(), current.status()), pair -> Largest.earliest(EXAMPLES))
                        .add(subject);
            }
        }
    }

    private static Set<String> union(Set<String> first, Set<String> second) {
        Set<String> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return all;
    }

    private void compareValues(String subject, Results before, Results after) {
        List<Pair> pairs = new ArrayList<>();
        for (String name : union(after.values().keySet(), before.values().keySet())) {
            Pair pair = new Pair(name, before.values().get(name), after.values().get(name));
            if (Objects.equals(valueOf(pair.before()), valueOf(pair.after()))) {
                continue;
            }
            if (!subject.isEmpty() || pair.inOwnFunds()) {
                pairs.add(pair);
            } else if (!Changes.isTotal(name)) {
                figures.add(pair.change());
            }
        }
        if (pairs.isEmpty()) {
            return;
        }
        Moved moved = new Moved(
                subject,
                largest(pairs.stream().filter(Pair::inOwnFunds)),
                largest(pairs.stream()),
                pairs,
                pairs.stream()
                        .flatMap(pair -> tracesOf(pair.before(), before).stream())
                        .toList(),
                pairs.stream()
                        .flatMap(pair -> tracesOf(pair.after(), after).stream())
                        .toList());
        moves.add(moved);
        if (after.status() != null) {
            pairs.stream().filter(Pair::inOwnFunds).forEach(pair -> noteCausesInBook(pair, before, after));
        }
    }

    private void noteCausesInBook(Pair pair, Results before, Results after) {
        List<Trace> old = tracesOf(pair.before(), before);
        List<Trace> current = tracesOf(pair.after(), after);
        List<Cause> causes = blame.among(behind(old).rules(), behind(current).rules()).stream()
                .filter(cause -> cause.how().isChangeOfRule())
                .toList();
        Stream.of(pair.before(), pair.after())
                .filter(Objects::nonNull)
                .flatMap(entry -> entry.traces().stream())
                .forEach(step -> causesInBook
                        .computeIfAbsent(bookTotal(step), total -> new HashSet<>())
                        .addAll(causes));
    }

    /** The book has a total for each rule that deducts, and one of the shortfalls. */
    private static String bookTotal(Trace step) {
        return step.rule()
                .filter(rule -> step.fact() instanceof Deduction)
                .map(RuleSource::name)
                .orElse("");
    }

    private static Money largest(Stream<Pair> pairs) {
        return pairs.map(pair -> Parts.unsigned(pair.by())).reduce(Money.ZERO, Money::atLeast);
    }

    /** What bears on own funds comes first. A deduction that only says the shortfall again is left out. */
    private static List<Change> changes(List<Pair> pairs) {
        List<Money> shortfall =
                pairs.stream().filter(Pair::isShortfall).map(Pair::by).toList();
        return pairs.stream()
                .filter(pair -> pair.isShortfall() || !pair.inOwnFunds() || !shortfall.contains(pair.by()))
                .sorted(Comparator.comparing(Pair::isShortfall)
                        .thenComparing(Pair::inOwnFunds)
                        .reversed())
                .map(Pair::change)
                .toList();
    }

    private static @Nullable Object valueOf(@Nullable Entry entry) {
        return entry == null ? null : entry.value();
    }

    /** Where a side lacks the value, the reason is among its other results for the subject. */
    private static List<Trace> tracesOf(@Nullable Entry entry, Results all) {
        return entry != null
                ? entry.traces()
                : Stream.concat(
                                all.values().values().stream().flatMap(other -> other.traces().stream()),
                                all.findings().stream().map(Finding::trace))
                        .toList();
    }

    private List<Cause> causes(Moved moved) {
        Behind before = behind(moved.before());
        Behind after = behind(moved.after());
        Set<Cause> causes = new LinkedHashSet<>(blame.among(before.rules(), after.rules()));
        union(before.bookTotals(), after.bookTotals())
                .forEach(total -> causes.addAll(causesInBook.getOrDefault(total, Set.of())));
        return causes.stream().sorted(Blame.ORDER).toList();
    }

    private static Behind behind(List<Trace> results) {
        Set<Trace> seen = new HashSet<>(results);
        Deque<Trace> waiting = new ArrayDeque<>(seen);
        Set<String> rules = new HashSet<>();
        Set<String> bookTotals = new HashSet<>();
        while (!waiting.isEmpty()) {
            Trace step = waiting.remove();
            step.rule().ifPresent(rule -> rules.add(rule.name()));
            if (step.because().stream().anyMatch(each -> each.fact() instanceof BookOutcome)) {
                bookTotals.add(bookTotal(step));
            }
            step.because().stream().filter(seen::add).forEach(waiting::add);
        }
        return new Behind(rules, bookTotals);
    }

    private void compareFindings(List<Finding> before, List<Finding> after) {
        List<Finding> vanished = new ArrayList<>(before);
        List<Finding> appeared = new ArrayList<>();
        for (Finding finding : after) {
            if (take(vanished, old -> isLike(old, finding) && old.message().equals(finding.message())) == null) {
                appeared.add(finding);
            }
        }
        for (Finding finding : appeared) {
            Finding old = take(
                    vanished,
                    each -> isLike(each, finding)
                            && each.rule().name().equals(finding.rule().name()));
            findings.add(new FindingChange(
                    finding.severity(),
                    finding.subject(),
                    finding.rule(),
                    old == null ? null : old.message(),
                    finding.message()));
        }
        vanished.forEach(
                old -> findings.add(new FindingChange(old.severity(), old.subject(), old.rule(), old.message(), null)));
    }

    private static boolean isLike(Finding one, Finding other) {
        return one.severity() == other.severity() && one.article().equals(other.article());
    }

    private static @Nullable Finding take(List<Finding> findings, Predicate<Finding> wanted) {
        for (int index = 0; index < findings.size(); index++) {
            if (wanted.test(findings.get(index))) {
                return findings.remove(index);
            }
        }
        return null;
    }

    Difference difference(Summary before, Summary after) {
        Difference.Listed<Moved> largest = moves.listed();
        return new Difference(
                after.reportingDate(),
                Changes.ofTotals(before, after),
                new Difference.Listed<>(
                        largest.shown().stream()
                                .map(moved ->
                                        new Move(moved.subject(), moved.size(), changes(moved.pairs()), causes(moved)))
                                .toList(),
                        largest.count()),
                figures.listed(),
                statuses.entrySet().stream()
                        .map(pair -> new StatusChange(
                                pair.getKey().get(0),
                                pair.getKey().get(1),
                                pair.getValue().listed()))
                        .toList(),
                findings.listed());
    }
}
