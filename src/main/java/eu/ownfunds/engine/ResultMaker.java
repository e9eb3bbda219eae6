package eu.ownfunds.engine;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.backstop.Backstopped;
import eu.ownfunds.facts.backstop.Coverage;
import eu.ownfunds.facts.backstop.Factor;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.facts.backstop.Part;
import eu.ownfunds.facts.backstop.Relieved;
import eu.ownfunds.facts.buffers.Pillar2;
import eu.ownfunds.facts.buffers.RequirementStack;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.capital.RestsOnSilence;
import eu.ownfunds.facts.checks.Suspect;
import eu.ownfunds.facts.classification.NonPerforming;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.deductions.CreditRiskTotals;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.holdings.BlindFunding;
import eu.ownfunds.facts.holdings.CountedLong;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Particulars;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Makes the result of a derived fact, with the {@link Particulars} that its readers need. They are the nearest facts of
 * their kind behind it, however many helper facts lie between: those that a rule file declares, and any other about
 * the same subject.
 */
final class ResultMaker {
    private ResultMaker() {}

    static ExposureResult of(Outcome outcome, Trace why) {
        if (outcome.balance() == null) {
            return ExposureResult.emitted(outcome, why, Particulars.NONE, List.of());
        }
        String id = outcome.exposureId();
        List<Trace> steps = nearest(
                why,
                fact -> fact instanceof Factor || fact instanceof Coverage || fact instanceof Relieved,
                step -> step.isGroup() || (isHelper(step, id) && !precedesTheCalendar(step.fact())));
        int year = Objects.requireNonNull(outcome.npe()).year();
        Set<String> paragraphs = new TreeSet<>();
        for (Trace step : steps) {
            if (step.fact() instanceof Relieved) {
                cite(why, paragraphs);
            } else if (step.fact() instanceof Factor factor) {
                cite(step, paragraphs);
                if (factor.part().year() != year) {
                    nearest(step, Part.class::isInstance, each -> isHelper(each, id))
                            .forEach(part -> cite(part, paragraphs));
                }
            }
        }
        return ExposureResult.emitted(outcome, why, Particulars.of(factsOf(steps)), List.copyOf(paragraphs));
    }

    private static boolean precedesTheCalendar(Object fact) {
        return fact instanceof Backstopped || fact instanceof NonPerforming;
    }

    private static void cite(Trace step, Set<String> paragraphs) {
        step.rule().ifPresent(rule -> paragraphs.add(rule.article()));
    }

    static Deduction of(Deduction deduction, Trace why) {
        String subject = deduction.subject();
        List<?> facts =
                switch (deduction.reason()) {
                    case INTANGIBLES -> rowsAbout(subject, why);
                    case OWN_INSTRUMENTS ->
                        factsOf(nearest(why, fact -> isHeld(fact, subject), step -> isHelper(step, subject)));
                    default -> List.of();
                };
        return deduction.emitted(why, Particulars.of(facts));
    }

    /** The subject's own rows; for a sum over several subjects, all. */
    private static List<Row> rowsAbout(String subject, Trace why) {
        List<Row> rows = why.rows();
        List<Row> own = rows.stream()
                .filter(row -> !subject.isEmpty() && row.subject().equals(subject))
                .toList();
        return own.isEmpty() ? rows : own;
    }

    private static boolean isHeld(Object fact, String subject) {
        return fact instanceof BlindFunding
                || (fact instanceof CountedLong held && held.stake().subject().equals(subject));
    }

    static Finding of(Finding finding, Trace why) {
        List<Object> facts = finding.severity() == Severity.WARNING && isCheckOfInput(why)
                ? factsOf(nearest(
                        why,
                        fact -> fact instanceof Suspect || fact instanceof Exposure,
                        step -> isDeclared(step.fact())))
                : new ArrayList<>();
        facts.addAll(ofInstrument(finding.subject(), why, finding.severity() == Severity.UNANSWERED));
        return finding.emitted(why, Particulars.of(facts));
    }

    private static boolean isCheckOfInput(Trace why) {
        return why.rule()
                .filter(rule -> rule.article().equals(Suspect.CITATION))
                .isPresent();
    }

    /** Its particulars hold the figure itself, before any rounding. */
    static Figure of(Figure figure, Trace why) {
        return withOwn(figure, figure, why);
    }

    static Figure of(Item item, Trace why) {
        return withOwn(Figure.of(item.name(), item.amount()).about(item), item, why);
    }

    private static Figure withOwn(Figure figure, Object own, Trace why) {
        List<Object> facts = new ArrayList<>(List.of(own));
        facts.addAll(
                figure.subject().isEmpty()
                        ? ofInstitution(figure.name(), why)
                        : ofInstrument(figure.subject(), why, false));
        return figure.emitted(why, Particulars.of(facts));
    }

    private static List<Object> ofInstitution(String figure, Trace why) {
        return factsOf(
                switch (figure) {
                    case "buffer_surplus" -> nearest(why, Pillar2.class::isInstance, step -> isHelper(step, ""));
                    case "cet1_surplus", "tier1_surplus", "total_surplus", "leverage_surplus" ->
                        nearest(why, RequirementStack.class::isInstance, step -> isDeclared(step.fact()));
                    case "unanswered_capital" ->
                        nearest(why, RestsOnSilence.class::isInstance, step -> step.isGroup() || isHelper(step, ""));
                    default -> nearest(why, CreditRiskTotals.class::isInstance, step -> isDeclared(step.fact()));
                });
    }

    /** The instrument of this id, or what was derived for it. An equal id is not enough, since a loan may have it too. */
    private static List<Object> ofInstrument(String id, Trace why, boolean withinTotals) {
        if (id.isEmpty()) {
            return List.of();
        }
        return factsOf(nearest(
                why,
                fact -> (fact instanceof Instrument || fact instanceof OfInstrument) && isAbout(fact, id),
                step -> step.isGroup() ? withinTotals : !(step.fact() instanceof OfExposure) && isHelper(step, id)));
    }

    private static boolean isHelper(Trace step, String subject) {
        return isAbout(step.fact(), subject) || isDeclared(step.fact());
    }

    private static boolean isAbout(Object fact, String subject) {
        return fact instanceof Subject about && about.subject().equals(subject);
    }

    static boolean isDeclared(Object fact) {
        return !(fact instanceof String) && !fact.getClass().getName().startsWith("eu.ownfunds.");
    }

    /** The wanted steps behind one, each once and the nearest first. It looks behind no step but those passed. */
    private static List<Trace> nearest(Trace from, Predicate<Object> wanted, Predicate<Trace> passed) {
        List<Trace> found = new ArrayList<>();
        List<Trace> open = new ArrayList<>(List.of(from));
        Set<Trace> seen = new HashSet<>();
        for (int next = 0; next < open.size(); next++) {
            for (Trace step : open.get(next).because()) {
                boolean isWanted = wanted.test(step.fact());
                if ((isWanted || (!step.because().isEmpty() && passed.test(step))) && seen.add(step)) {
                    (isWanted ? found : open).add(step);
                }
            }
        }
        return found;
    }

    private static List<Object> factsOf(List<Trace> steps) {
        List<Object> facts = new ArrayList<>(steps.size());
        steps.forEach(step -> facts.add(step.fact()));
        return facts;
    }
}
