package eu.ownfunds.explain;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.ReportingDate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.capital.OwnFundsGiven;
import eu.ownfunds.facts.exposures.Book;
import eu.ownfunds.facts.exposures.Obligor;
import eu.ownfunds.facts.instruments.Condition;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Explanation.Omission;
import eu.ownfunds.results.Explanation.Omission.Remedy;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a step rests on, less what would tell a reader nothing, and less the smaller ones of a long total. */
record Grounds(List<Trace> shown, List<Omission> omissions) {
    /** Facts that only carry the run along. */
    private static final Set<Class<?>> PLUMBING =
            Set.of(ReportingDate.class, OwnFundsGiven.class, Book.class, Obligor.class);

    static Grounds of(Gathered.Selection selection, String noun) {
        String others = Counts.of(selection.others(), "more " + noun)
                + (selection.othersAmount().isZero() ? "" : ", " + selection.othersAmount() + " in all");
        return new Grounds(
                selection.shown(), selection.others() == 0 ? List.of() : List.of(Omission.of(others, Remedy.WIDER)));
    }

    static Grounds of(Trace step, String id, int width) {
        return among(
                step.because().stream().flatMap(Grounds::members).distinct().toList(), id, width);
    }

    private static Stream<Trace> members(Trace step) {
        return step.isGroup() ? step.because().stream().flatMap(Grounds::members) : Stream.of(step);
    }

    /** Chooses among steps that stand side by side. Those about the id are always shown. */
    static Grounds among(List<Trace> steps, String id, int width) {
        Map<Object, List<Trace>> alike = new LinkedHashMap<>();
        long unanswered = 0;
        long met = 0;
        long zero = 0;
        for (Trace step : steps) {
            Object fact = step.fact();
            if (isMet(fact)) {
                met++;
            } else if (fact instanceof Condition condition && condition.met() == Answer.UNANSWERED) {
                unanswered++;
            } else if (fact instanceof Deduction deduction && deduction.amount().isZero() && !isAbout(step, id)) {
                zero++;
            } else if (!PLUMBING.contains(fact.getClass())) {
                alike.computeIfAbsent(List.of(fact.getClass(), step.rule()), kind -> new ArrayList<>())
                        .add(step);
            }
        }
        Grounds grounds = new Grounds(new ArrayList<>(), new ArrayList<>());
        alike.values().forEach(like -> grounds.addLargest(like, id, width));
        grounds.note(met, Counts.of(met, "condition") + " met");
        grounds.note(unanswered, Counts.of(unanswered, "condition") + " unanswered");
        grounds.note(zero, Counts.of(zero, "deduction") + " of zero");
        return grounds;
    }

    private static boolean isMet(Object fact) {
        Object met = Parts.of(fact).get("met");
        return met == Answer.YES || Boolean.TRUE.equals(met);
    }

    private static boolean isAbout(Trace step, String id) {
        return Parts.subjectOf(step.fact()).equals(id);
    }

    private void addLargest(List<Trace> like, String id, int width) {
        if (like.size() - 1 <= width) { // to show one more takes no more room than to say that it is left out
            shown.addAll(like);
            return;
        }
        like.stream()
                .map(step -> Map.entry(step, Parts.sizeOf(step.fact())))
                .sorted(Comparator.comparing((Map.Entry<Trace, Money> each) -> isAbout(each.getKey(), id))
                        .thenComparing(Map.Entry::getValue)
                        .reversed())
                .limit(width)
                .forEach(each -> shown.add(each.getKey()));
        Trace first = like.get(0);
        String kind = first.rule()
                .map(rule -> "under " + rule.article())
                .orElse(
                        first.fact() instanceof Row row
                                ? "rows of " + row.origin().source()
                                : "of the same kind");
        omissions.add(Omission.of(Counts.of(like.size() - width) + " more " + kind, Remedy.WIDER));
    }

    private void note(long count, String text) {
        if (count > 0) {
            omissions.add(Omission.of(text, Remedy.NONE));
        }
    }
}
