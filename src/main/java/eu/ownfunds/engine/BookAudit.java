package eu.ownfunds.engine;

import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.backstop.Balance;
import eu.ownfunds.facts.backstop.Claim;
import eu.ownfunds.facts.backstop.Conversion;
import eu.ownfunds.facts.backstop.Coverage;
import eu.ownfunds.facts.backstop.Factor;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.facts.backstop.Portion;
import eu.ownfunds.facts.backstop.Relieved;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the impossible results of one batch, from each exposure's parts to the deduction of its shortfall. */
final class BookAudit {
    private final Audit audit;
    private final Map<String, Account> accounts = new HashMap<>();
    private final List<Trace> outcomes = new ArrayList<>();

    /** What the rules have derived for one exposure that must be covered. */
    private static final class Account {
        private final List<Trace> deductions = new ArrayList<>(1);
        private final List<Trace> coverage = new ArrayList<>(1);
        private Money minimum = Money.ZERO;
        private Money available = Money.ZERO;
        private boolean relieved;
    }

    BookAudit(RuleSet rules) {
        this.audit = new Audit(rules);
    }

    void add(Trace trace) {
        Object fact = trace.fact();
        if (fact instanceof Outcome outcome) {
            if (outcome.balance() != null) {
                outcomes.add(trace);
            }
            return;
        }
        audit.add(trace);
        if (fact instanceof Factor factor) {
            audit.factor(trace, factor.rate());
            Account account = accountOf(factor.exposureId());
            account.minimum = account.minimum.plus(factor.minimum());
        } else if (fact instanceof Coverage coverage) {
            Account account = accountOf(coverage.exposureId());
            account.available = account.available.plus(coverage.amount());
            account.coverage.add(trace);
        } else if (fact instanceof Conversion conversion) {
            audit.factor(trace, conversion.rate());
        } else if (fact instanceof Portion portion) {
            audit.notNegative(trace, portion.amount(), "a part");
        } else if (fact instanceof Claim claim) {
            audit.notNegative(trace, claim.amount(), "the protection");
        } else if (fact instanceof Relieved relieved) {
            accountOf(relieved.exposureId()).relieved = true;
        } else if (fact instanceof Deduction deduction) {
            addDeduction(trace, deduction);
        }
    }

    /** A deduction is that of a shortfall where its reason says so, or where it takes just that amount of an outcome. */
    private void addDeduction(Trace trace, Deduction deduction) {
        boolean byReason = deduction.reason() == Reason.INSUFFICIENT_COVERAGE;
        for (Trace cause : trace.because()) {
            Object fact = cause.fact() instanceof Balance balance
                    ? balance.fallsShortBy(balance.minimum().above(balance.available()))
                    : cause.fact();
            if (fact instanceof Outcome outcome
                    && (deduction.subject().isEmpty() || deduction.subject().equals(outcome.exposureId()))
                    && (byReason || (isJust(deduction, outcome.shortfall()) && audit.speaksOfShortfall(trace)))) {
                accountOf(outcome.exposureId()).deductions.add(trace);
                return;
            }
        }
        if (byReason) {
            accountOf(deduction.subject()).deductions.add(trace);
        }
    }

    /** Whether it takes that amount off, or gives it back. */
    private static boolean isJust(Deduction deduction, Money amount) {
        return deduction.amount().equals(amount) || deduction.amount().equals(amount.negated());
    }

    /** Leaves out what a bank deducts on top, once the shortfall itself is deducted. */
    private List<Trace> withoutAddOns(List<Trace> deductions, Money shortfall) {
        if (!shortfall.isZero()
                && (deductions.size() == 1
                        || deductions.stream().noneMatch(each -> amountOf(each).equals(shortfall)))) {
            return deductions;
        }
        return deductions.stream()
                .filter(each -> !Audit.isHouse(each)
                        || amountOf(each).isNegative()
                        || (amountOf(each).equals(shortfall) && audit.speaksOfShortfall(each)))
                .toList();
    }

    private static Money amountOf(Trace deduction) {
        return ((Deduction) deduction.fact()).amount();
    }

    private Account accountOf(String exposureId) {
        return accounts.computeIfAbsent(exposureId, unused -> new Account());
    }

    void check() {
        for (Trace trace : outcomes) {
            if (trace.fact() instanceof Outcome outcome && outcome.balance() != null) {
                check(trace, outcome.balance(), outcome.shortfall());
            }
        }
        audit.check();
    }

    private void check(Trace outcome, Balance balance, Money shortfall) {
        Account account = accountOf(balance.exposureId());
        Trace settled = outcome;
        for (Trace cause : outcome.because()) {
            settled = cause.fact() instanceof Balance ? cause : settled;
        }
        audit.whole(
                settled, "the minimum coverage", balance.minimum(), "its parts times their factors", account.minimum);
        audit.whole(settled, "the available coverage", balance.available(), "its kinds of coverage", account.available);
        if (!account.relieved || !shortfall.isZero()) {
            Money uncovered = balance.minimum().above(balance.available());
            audit.whole(outcome, "the shortfall", shortfall, "the amounts left uncovered", uncovered);
        }
        CoverageAudit.check(audit, balance.exposure(), account.coverage);
        List<Trace> deductions = withoutAddOns(account.deductions, shortfall);
        audit.deducted(outcome, "a shortfall", shortfall, deductions);
        for (Trace each : deductions) {
            if (each.fact() instanceof Deduction deduction
                    && deduction.tier() != Tier.CET1
                    && !deduction.amount().isZero()) {
                audit.report(
                        "takes the shortfall of " + balance.exposureId() + " off another tier than CET1",
                        List.of(each));
            }
        }
    }
}
