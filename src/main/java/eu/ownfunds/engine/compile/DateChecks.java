package eu.ownfunds.engine.compile;

import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.RuleInfo;
import eu.ownfunds.rules.Vocabulary;
import eu.ownfunds.rules.Wording;
import eu.ownfunds.rules.check.Source;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the days on which neither of two wordings of a rule applies, or both do. A rule may end with no successor, and
 * start with no predecessor, so it takes a pair that evidently belongs together.
 */
final class DateChecks {
    /** Two related rules that miss each other by so few days were meant to meet. */
    private static final int NEAR = 31;

    private static final Set<String> EVERYWHERE = Set.of("ReportingDate", "Institution");

    private final RuleSet set;
    private final List<LoadableRule> rules;
    private final List<String> problems = new ArrayList<>();

    private DateChecks(RuleSet set) {
        this.set = set;
        this.rules = set.loadable().stream()
                .filter(rule -> rule.info().feeder() == 0 && !FactorCalendar.isFactorRule(rule))
                .toList();
    }

    static List<String> problems(RuleSet set) {
        DateChecks checks = new DateChecks(set);
        checks.rules.stream()
                .filter(rule -> !set.intended().contains(rule.source().name()))
                .forEach(checks::check);
        checks.problems.addAll(FactorCalendar.problems(set));
        Handovers handovers = new Handovers(set);
        for (LoadableRule rule : set.loadable()) {
            String name = rule.source().name();
            if (rule.info().feeder() == 0
                    && !set.intended().contains(name)
                    && checks.problems.stream().noneMatch(problem -> problem.contains('"' + name + '"'))) {
                handovers.problemOf(rule).ifPresent(checks.problems::add);
            }
        }
        return checks.problems.stream().distinct().toList();
    }

    private void check(LoadableRule earlier) {
        List<LoadableRule> later = rules.stream()
                .filter(rule -> from(rule).isAfter(from(earlier)) && areRelated(earlier, rule))
                .toList();
        Optional<LoadableRule> version = later.stream()
                .filter(rule -> areVersions(earlier, rule))
                .min((one, other) -> from(one).compareTo(from(other)));
        boolean succeeded = later.stream().anyMatch(rule -> meet(earlier, rule));
        Optional<LoadableRule> missed = version.filter(next -> !meet(earlier, next))
                .filter(next -> earlier.info().overlaps(next.info())
                        || !succeeded
                        || !hasPredecessor(next)
                        || isNear(earlier, next))
                .or(() -> later.stream()
                        .filter(next -> version.isEmpty() && areMeantToMeet(earlier, next, succeeded))
                        .findFirst());
        if (missed.isPresent()) {
            problems.add(between(set, earlier.source(), missed.get().source()));
        } else if (!succeeded && givesFactor(earlier)) {
            earlier.source()
                    .appliesUntil()
                    .ifPresent(day -> problems.add(at(
                            set,
                            earlier.source(),
                            "@until",
                            "ends on " + day + " with no successor, which leaves a gap: no rule gives its"
                                    + " factor from " + day.plusDays(1))));
        }
    }

    private boolean areMeantToMeet(LoadableRule earlier, LoadableRule next, boolean succeeded) {
        if (earlier.source().appliesUntil().isEmpty()
                || meet(earlier, next)
                || !(next.source().house()
                        || earlier.source().file().equals(next.source().file()))) {
            return false;
        }
        boolean orphan = paragraph(earlier).equals(paragraph(next)) && !hasPredecessor(next);
        return isNear(earlier, next)
                ? !succeeded || orphan
                : !succeeded && orphan && !next.source().house();
    }

    private static String paragraph(LoadableRule rule) {
        return rule.source().article().replaceFirst("(?<=\\d\\))\\(.*", "");
    }

    private boolean hasPredecessor(LoadableRule next) {
        return rules.stream().anyMatch(rule -> meet(rule, next) && areRelated(rule, next));
    }

    private static boolean givesFactor(LoadableRule rule) {
        return rule.wiring().produces().contains("Conversion")
                || rule.info().traffic().gives().stream()
                        .anyMatch(topic -> topic.name().endsWith("_factor"));
    }

    private boolean areVersions(LoadableRule one, LoadableRule other) {
        Wording first = set.wordingOf(one.source());
        Wording second = set.wordingOf(other.source());
        return first.isVersionOf(second)
                || ((!one.source().house() || endsBefore(one, other) || isNear(one, other))
                        && one.source().article().equals(other.source().article())
                        && first.movesLimitOf(second));
    }

    /** Whether they make the same kind of fact from the same kind of fact. */
    static boolean areRelated(LoadableRule one, LoadableRule other) {
        return needAlike(one.wiring().requires(), other.wiring().requires())
                && one.wiring().produces().stream()
                        .anyMatch(type -> other.wiring().produces().contains(type)
                                && Vocabulary.type(type)
                                        .filter(Class::isInterface)
                                        .isEmpty());
    }

    /** Asked of every pair of rules, so it builds nothing. */
    private static boolean needAlike(List<String> one, List<String> other) {
        for (String type : one) {
            if (other.contains(type) && !EVERYWHERE.contains(type)) {
                return true;
            }
        }
        return EVERYWHERE.containsAll(one) && EVERYWHERE.containsAll(other);
    }

    private static LocalDate from(LoadableRule rule) {
        return rule.source().appliesFrom();
    }

    static boolean meet(LoadableRule earlier, LoadableRule next) {
        return earlier.source().appliesUntil().equals(Optional.of(from(next).minusDays(1)));
    }

    private static boolean endsBefore(LoadableRule earlier, LoadableRule next) {
        return earlier.source().appliesUntil().filter(from(next)::isAfter).isPresent();
    }

    private static boolean isNear(LoadableRule earlier, LoadableRule next) {
        return earlier.source()
                .appliesUntil()
                .filter(day -> Math.abs(ChronoUnit.DAYS.between(day, from(next))) <= NEAR)
                .isPresent();
    }

    /** Says how a rule misses its successor. */
    static String between(RuleSet set, RuleSource earlier, RuleSource next) {
        LocalDate start = next.appliesFrom();
        LocalDate end = earlier.appliesUntil().orElse(LocalDate.MAX);
        String mend = "; give it @until(\"" + start.minusDays(1) + "\"), or move the other's @from";
        if (end.isBefore(start)) {
            return at(
                    set,
                    earlier,
                    "@until",
                    "ends on " + end + ", and " + RuleInfo.describe(next) + " starts on " + start
                            + ", which leaves a gap " + days(end.plusDays(1), start.minusDays(1)) + mend);
        }
        LocalDate last = Collections.min(List.of(end, next.appliesUntil().orElse(LocalDate.MAX)));
        return at(
                set,
                earlier,
                earlier.appliesUntil().isPresent() ? "@until" : "@from",
                "overlaps " + RuleInfo.describe(next) + ": both apply " + days(start, last)
                        + (start.isAfter(earlier.appliesFrom()) ? mend : "; end one, or narrow its conditions"));
    }

    private static String days(LocalDate first, LocalDate last) {
        if (first.equals(last)) {
            return "on " + first;
        }
        return "from " + first + (last.equals(LocalDate.MAX) ? " on" : " to " + last);
    }

    static String at(RuleSet set, RuleSource rule, String word, String message) {
        Source text = new Source(set.folder().textOf(rule.file()));
        return RuleInfo.problem(rule, text.lineOf(word, rule.line()), message);
    }
}
