package eu.ownfunds.engine;

import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.backstop.Coverage;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Particulars;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import eu.ownfunds.rules.RuleFolder;
import eu.ownfunds.rules.RuleInfo;
import eu.ownfunds.rules.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gathers the results of one session that cannot be right whatever the law says, and stops the run on those that the
 * bank has not declared to be intended. It holds the tests that both kinds of session share.
 */
final class Audit {
    private static final int LISTED = 20;

    /** A filter may add a loss back, as may a bank's own adjustment, and a tier passes up what it cannot absorb. */
    private static final Set<Reason> SIGNED = Set.of(Reason.FILTER, Reason.OTHER, Reason.PASSED_UP);

    private final RuleSet rules;
    private final Set<String> problems = new TreeSet<>();
    private final Map<Amount, List<Trace>> amounts = new HashMap<>();

    private record Amount(Class<?> type, Money amount, String subject) {}

    Audit(RuleSet rules) {
        this.rules = rules;
    }

    /** The rules that are let off. */
    static List<RuleSource> disclosed(RuleSet rules) {
        return rules.intended().isEmpty()
                ? List.of()
                : Stream.concat(rules.rules().stream(), rules.switchedOff().stream())
                        .filter(rule -> rules.intended().contains(rule.name()))
                        .toList();
    }

    /** Tells the reader of the results that a rule is let off. */
    static Finding disclosure(RuleSource rule) {
        Finding finding = Finding.warning("The bank lists the rule \"" + rule.name() + "\" in " + RuleFolder.INTENDED
                + ", so the run accepts results of it that are otherwise impossible.");
        return finding.emitted(Trace.derived(finding, rule, List.of()), Particulars.NONE);
    }

    /** The tests of one derived fact that hold in any session. */
    void add(Trace trace) {
        if (trace.fact() instanceof Deduction deduction) {
            if (!SIGNED.contains(deduction.reason())) {
                notNegative(trace, deduction.amount(), "the deduction");
            }
            once(trace, deduction.amount(), deduction.subject());
            echo(trace, deduction.amount());
        } else if (trace.fact() instanceof Item item) {
            once(trace, item.amount(), item.subject());
            echo(trace, item.amount());
        } else if (trace.fact() instanceof Coverage coverage) {
            notNegative(trace, coverage.amount(), "the coverage");
            once(trace, coverage.amount(), coverage.subject());
        } else if (trace.fact() instanceof Figure figure && figure.value() instanceof Rate rate) {
            if (figure.name().endsWith("factor") || (figure.name().endsWith("risk_weight") && rate.isNegative())) {
                factor(trace, rate);
            }
        }
    }

    private void once(Trace trace, Money amount, String subject) {
        if (amount.isZero()) {
            return;
        }
        // A copy may have lost its subject, so what it matched first stands for that.
        List<Trace> same = amounts.computeIfAbsent(
                new Amount(trace.fact().getClass(), amount, firstSubject(trace, subject)),
                unused -> new ArrayList<>(1));
        for (Trace earlier : same) {
            if (isRepeat(earlier, trace)) {
                report("counts " + amount + of(subject) + " twice", List.of(trace, earlier));
                return;
            }
        }
        if (same.size() < LISTED) {
            same.add(trace);
        }
    }

    private static String firstSubject(Trace trace, String own) {
        for (Trace cause : trace.because()) {
            if (own.isEmpty()
                    && cause.fact() instanceof Subject matched
                    && !matched.subject().isEmpty()) {
                return matched.subject();
            }
        }
        return own;
    }

    private boolean isRepeat(Trace one, Trace other) {
        if (one.fact() instanceof Coverage first && first.equals(other.fact())) {
            return !ruleOf(one).equals(ruleOf(other)) && one.because().equals(other.because());
        }
        return !ruleOf(one).equals(ruleOf(other)) && wordingOf(one).isCopyOf(wordingOf(other));
    }

    Wording wordingOf(Trace trace) {
        return rules.wordingOf(ruleOf(trace));
    }

    /** Whether its rule reads a shortfall or works one out, so that an equal amount is no coincidence. */
    boolean speaksOfShortfall(Trace trace) {
        Wording wording = wordingOf(trace);
        return wording.mentions("shortfall") || (wording.mentions("minimum") && wording.mentions("available"));
    }

    static boolean isHouse(Trace trace) {
        return ruleOf(trace).house();
    }

    /** Finds a deduction, or an item, that only repeats one which its rule has matched. */
    private void echo(Trace trace, Money amount) {
        for (Trace cause : trace.because()) {
            boolean repeats = trace.fact() instanceof Item
                    ? cause.fact() instanceof Item item && item.amount().equals(amount)
                    : cause.fact() instanceof Deduction deduction
                            && deduction.amount().equals(amount);
            if (repeats && amount.isPositive() && trace.because().size() == 1) {
                report("counts " + amount + of(subjectOf(cause)) + " twice", List.of(trace));
            }
        }
    }

    void factor(Trace trace, Rate rate) {
        if (rate.isNegative() || rate.compareTo(Rate.ONE) > 0) {
            report(
                    "gives a factor of " + rate + of(subjectOf(trace)) + ", which is not between 0% and 100%",
                    List.of(trace));
        }
    }

    void notNegative(Trace trace, Money amount, String what) {
        if (amount.isNegative()) {
            report(
                    "gives " + amount + " as " + what + of(subjectOf(trace)) + ", which cannot be negative",
                    List.of(trace));
        }
    }

    /** A whole, which the trace gives, against what its parts come to. */
    void whole(Trace trace, String what, Money given, String parts, Money sum) {
        if (!given.rounded().equals(sum.rounded())) {
            report(
                    "gives " + given.rounded() + " as " + what + of(subjectOf(trace)) + ", but " + parts + " come to "
                            + sum.rounded(),
                    List.of(trace));
        }
    }

    /** An amount that must be deducted once, against the deductions that were made of it. */
    void deducted(Trace source, String what, Money due, List<Trace> deductions) {
        Money sum = Money.ZERO;
        for (Trace each : deductions) {
            sum = sum.plus(((Deduction) each.fact()).amount());
        }
        if (sum.equals(due)) {
            return;
        }
        String amount = what + " of " + due + of(subjectOf(source));
        if (deductions.isEmpty()) {
            List<RuleSource> blamed =
                    new ArrayList<>(rules.deducting(source.fact().getClass()));
            String lead = blamed.isEmpty()
                    ? "gives " + amount + ", which"
                    : "is switched off or does not apply, so " + amount;
            blamed.add(ruleOf(source));
            blame(lead + " is never deducted", blamed);
        } else {
            report(
                    "deducts " + sum + (deductions.size() > 1 ? " in all" : "") + " for " + amount
                            + (deductions.size() > 1 && sum.compareTo(due) > 0 ? ", and so counts it twice" : ""),
                    deductions);
        }
    }

    void report(String message, List<Trace> traces) {
        blame(
                message,
                traces.stream()
                        .map(Audit::ruleOf)
                        .sorted((one, other) -> Boolean.compare(other.house(), one.house()))
                        .toList());
    }

    private void blame(String message, List<RuleSource> blamed) {
        if (blamed.stream().noneMatch(rule -> rules.intended().contains(rule.name()))) {
            String others =
                    blamed.stream().distinct().skip(1).map(RuleInfo::describe).collect(Collectors.joining(", "));
            problems.add(RuleInfo.problem(
                    blamed.get(0),
                    message + (others.isEmpty() ? "" : "; see also " + others) + ". If the bank means this, put the"
                            + " rule's name on a line of " + RuleFolder.INTENDED + " in its policy or rule folder"));
        }
    }

    void check() {
        if (!problems.isEmpty()) {
            throw new RulesException(problems.stream().limit(LISTED).toList());
        }
    }

    private static String subjectOf(Trace trace) {
        if (trace.fact() instanceof Subject subject) {
            return subject.subject();
        }
        return trace.fact() instanceof Deduction deduction ? deduction.subject() : "";
    }

    private static String of(String subject) {
        return subject.isEmpty() ? "" : " for " + subject;
    }

    private static RuleSource ruleOf(Trace trace) {
        return trace.rule().orElseThrow();
    }
}
