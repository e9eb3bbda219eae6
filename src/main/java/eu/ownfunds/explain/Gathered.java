package eu.ownfunds.explain;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.backstop.BookOutcome;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Difference.Listed;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import eu.ownfunds.results.Traced;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps from a run what the explanation of one id can need: the institution's results, those about the id, and of the
 * rest of the loan book only the largest few.
 */
final class Gathered implements ResultListener {
    private final String id;
    private final int width;
    private final List<Traced> own = new ArrayList<>();
    private final List<Trace> institution = new ArrayList<>();
    private final Set<String> figureNames = new HashSet<>();
    private final Members named;
    private final Members ofObligor;
    private final Members exposures;
    private final Map<Kind, Members> deductions = new HashMap<>();

    private record Kind(Tier tier, Reason reason, RuleSource rule) {}

    private record Member(Trace trace, Money amount) {}

    /** The largest of many steps, and what the others come to. */
    record Selection(List<Trace> shown, long others, Money othersAmount) {}

    private final class Members {
        private final Largest<Member> largest = new Largest<>(
                width,
                Comparator.comparing((Member each) -> Parts.unsigned(each.amount()))
                        .reversed());
        private Money total = Money.ZERO;

        void add(Trace trace, Money amount) {
            largest.add(new Member(trace, amount));
            total = total.plus(amount);
        }

        Selection selection() {
            Listed<Member> listed = largest.listed();
            return new Selection(
                    listed.shown().stream().map(Member::trace).toList(),
                    listed.unlisted(),
                    listed.shown().stream().map(Member::amount).reduce(total, Money::minus));
        }
    }

    Gathered(String id, int width) {
        this.id = id;
        this.width = width;
        this.named = new Members();
        this.ofObligor = new Members();
        this.exposures = new Members();
    }

    @Override
    public void onExposure(ExposureResult exposure) {
        if (exposure.subject().equals(id)) {
            own.add(exposure);
        } else if (exposure.trace().fact() instanceof Outcome outcome
                && id.equals(outcome.exposure().obligorId())) {
            ofObligor.add(exposure.trace(), outcome.shortfall());
        }
        (id.equals("npe_minimum_coverage") ? exposure.minimumCoverage() : exposure.shortfall())
                .filter(Money::isPositive)
                .ifPresent(amount -> exposures.add(exposure.trace(), amount));
    }

    @Override
    public void onDeduction(Deduction deduction) {
        keep(deduction);
        if (isOfBook(deduction)) {
            deductions
                    .computeIfAbsent(
                            new Kind(deduction.tier(), deduction.reason(), deduction.rule()), kind -> new Members())
                    .add(deduction.trace(), deduction.amount());
        }
    }

    @Override
    public void onFinding(Finding finding) {
        keep(finding);
    }

    @Override
    public void onFigure(Figure figure) {
        keep(figure);
        figureNames.add(figure.name());
        if (figure.name().equals(id)) {
            named.add(figure.trace(), figure.value() instanceof Money amount ? amount : Money.ZERO);
        }
    }

    private void keep(Traced result) {
        if (result.subject().equals(id)) {
            own.add(result);
        }
        if (!isOfBook(result)) {
            institution.add(result.trace());
        }
    }

    private static boolean isOfBook(Traced result) {
        return restsOnBook(result.trace());
    }

    private static boolean restsOnBook(Trace trace) {
        return trace.because().stream()
                .anyMatch(step -> step.fact() instanceof InBook || (step.isGroup() && restsOnBook(step)));
    }

    /** The results whose subject is the id. */
    List<Traced> own() {
        return own;
    }

    /** The figures whose name is the id. */
    Selection named() {
        return named.selection();
    }

    /** The exposures whose obligor is the id. */
    Selection ofObligor() {
        return ofObligor.selection();
    }

    List<Trace> institution() {
        return institution;
    }

    Set<String> figureNames() {
        return figureNames;
    }

    /** The exposures behind a total of the loan book, which its trace does not hold; empty for any other step. */
    Optional<Selection> behindBookTotal(Trace step) {
        if (step.fact() instanceof BookOutcome) {
            return Optional.of(exposures.selection());
        }
        if (step.fact() instanceof Deduction total
                && step.because().stream().anyMatch(each -> each.fact() instanceof BookOutcome)) {
            return step.rule()
                    .map(rule -> deductions.get(new Kind(total.tier(), total.reason(), rule)))
                    .map(Members::selection);
        }
        return Optional.empty();
    }
}
