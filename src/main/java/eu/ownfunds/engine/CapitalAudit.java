package eu.ownfunds.engine;

import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.engine.drools.Derived;
import eu.ownfunds.facts.BookTotal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.BookOutcome;
import eu.ownfunds.facts.capital.Apportionment;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.facts.capital.TaxAssets;
import eu.ownfunds.facts.holdings.Holding;
import eu.ownfunds.facts.holdings.Position;
import eu.ownfunds.facts.instruments.Counted;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the impossible results of the institution's session, from each row to the total of own funds. */
final class CapitalAudit {
    /** By which a share that is rounded up may exceed an amount that is rounded down. */
    private static final Money CENT = Money.of("0.01");

    private final Audit audit;
    private final Derived all;
    private final Map<String, Trace> figures = new HashMap<>();
    private final Map<Draw, List<Trace>> draws = new HashMap<>();

    /** What the law made of each holding and instrument, for the house rules that take the row itself. */
    private final Map<String, Trace> settled = new HashMap<>();

    /** The items, or the deductions, that are taken from one row, instrument or holding. */
    private record Draw(Trace source, Class<?> type) {}

    private CapitalAudit(RuleSet rules, Derived all) {
        this.audit = new Audit(rules);
        this.all = all;
    }

    /** Throws where a result is impossible. */
    static void check(RuleSet rules, List<Trace> given, Derived derived) {
        CapitalAudit one = new CapitalAudit(
                rules,
                new Derived(
                        Stream.concat(given.stream(), derived.traces().stream()).toList()));
        Stream.concat(derived.tracesOf(Position.class), derived.tracesOf(Counted.class))
                .forEach(each -> one.settled.put(nameOfRow(each), each));
        derived.traces().forEach(one::add);
        one.draws.forEach(one::checkDraws);
        derived.tracesOf(Apportionment.class).forEach(one::checkShares);
        one.all.factsOf(BookOutcome.class).forEach(book -> one.checkBook(book, derived));
        one.checkTiers();
        one.audit.check();
    }

    private void add(Trace trace) {
        audit.add(trace);
        if (trace.fact() instanceof Figure figure && figure.subject().isEmpty() && figure.value() instanceof Money) {
            figures.put(figure.name(), trace);
        } else if (trace.fact() instanceof Item item) {
            noteDraw(trace, item.subject().isEmpty() ? item.name() : item.subject());
        } else if (trace.fact() instanceof Deduction deduction) {
            noteDraw(trace, deduction.subject());
        } else if (trace.fact() instanceof Position position) {
            audit.notNegative(trace, position.amount(), "the net holding");
        } else if (trace.fact() instanceof Counted counted) {
            audit.notNegative(trace, counted.amount(), "the amount that counts");
            if (exceeds(counted.amount(), counted.claimed())) {
                audit.report(
                        "counts " + counted.subject() + " with " + counted.amount() + ", more than its whole "
                                + counted.claimed(),
                        List.of(trace));
            }
        }
    }

    private void noteDraw(Trace trace, String subject) {
        List<Trace> sources = trace.because().stream()
                .map(cause -> Audit.isHouse(trace) ? settled.getOrDefault(nameOfRow(cause), cause) : cause)
                .filter(CapitalAudit::isSource)
                .distinct()
                .toList();
        if (sources.size() == 1
                && !isAddOn(trace, sources.get(0))
                && (((Subject) sources.get(0).fact()).subject().equals(subject)
                        || amountOf(sources.get(0)).rounded().equals(amountOf(trace)))) {
            draws.computeIfAbsent(new Draw(sources.get(0), trace.fact().getClass()), unused -> new ArrayList<>())
                    .add(trace);
        }
    }

    /** A bank's own deduction of a share of something comes on top of what the law deducts. */
    private static boolean isAddOn(Trace trace, Trace source) {
        return Audit.isHouse(trace)
                && trace.fact() instanceof Deduction deduction
                && deduction.amount().isPositive()
                && exceeds(amountOf(source), deduction.amount());
    }

    private static String nameOfRow(Trace trace) {
        if (trace.fact() instanceof Holding || trace.fact() instanceof Position) {
            return "holding " + ((Subject) trace.fact()).subject();
        }
        return trace.fact() instanceof Instrument || trace.fact() instanceof Counted
                ? "instrument " + ((Subject) trace.fact()).subject()
                : "";
    }

    private static boolean isSource(Trace trace) {
        Object fact = trace.fact();
        return fact instanceof Capital
                || fact instanceof Counted
                || fact instanceof Position
                || fact instanceof TaxAssets;
    }

    private void checkDraws(Draw draw, List<Trace> taken) {
        Money sum = sum(taken.stream());
        Money whole = amountOf(draw.source());
        if (whole.isNegative() ? exceeds(whole, sum) : exceeds(sum, whole)) {
            audit.report(
                    (draw.type() == Item.class ? "counts " : "deducts ") + sum + " for "
                            + ((Subject) draw.source().fact()).subject() + ", which is only " + whole
                            + (taken.size() > 1 ? ", and so takes it twice" : ""),
                    taken);
        }
    }

    private static boolean exceeds(Money part, Money whole) {
        return part.rounded().compareTo(whole.rounded().plus(CENT)) > 0;
    }

    private void checkShares(Trace trace) {
        Apportionment whole = (Apportionment) trace.fact();
        List<Trace> alike = deductions(each -> each.tier() == whole.tier() && each.reason() == whole.reason());
        List<Trace> shares =
                alike.stream().filter(each -> each.because().contains(trace)).toList();
        if (!shares.isEmpty() || exceeds(whole.total(), sum(alike.stream()))) {
            audit.deducted(trace, "an excess over a threshold", whole.total(), shares);
        }
    }

    private void checkBook(BookOutcome book, Derived derived) {
        whole("npe_minimum_coverage", "the exposures' rows", book.minimumCoverage());
        whole("npe_shortfall", "the exposures' rows", book.shortfall());
        derived.tracesOf(Deduction.class)
                .filter(each -> book.shortfall().isPositive() && amountOf(each).equals(book.shortfall()))
                .filter(each -> audit.speaksOfShortfall(each)
                        || audit.wordingOf(each).mentions(Reason.INSUFFICIENT_COVERAGE.name())
                        || each.because().stream().anyMatch(cause -> cause.fact() instanceof BookTotal))
                .forEach(each -> audit.report(
                        "deducts the book's shortfall of " + book.shortfall()
                                + ", which is deducted exposure by exposure, and so counts it twice",
                        List.of(each)));
    }

    private void checkTiers() {
        for (Tier tier : Tier.values()) {
            String name = Words.of(tier);
            Money items = sum(all.tracesOf(Item.class).filter(each -> ((Item) each.fact()).tier() == tier));
            whole(name + "_items", "the items", items);
            whole(
                    name,
                    "its items less its deductions",
                    items.minus(sum(deductions(each -> each.tier() == tier).stream())));
            if (tier != Tier.CET1) {
                Optional.ofNullable(figures.get(name)).ifPresent(each -> audit.notNegative(each, amountOf(each), name));
                checkOverflow(tier, tier == Tier.T2 ? Tier.AT1 : Tier.CET1);
            }
        }
        sumOf("tier1", "cet1", "at1");
        sumOf("total", "tier1", "t2");
    }

    private void checkOverflow(Tier from, Tier to) {
        List<Trace> passed = deductions(each -> each.tier() == from && each.reason() == Reason.PASSED_UP);
        if (!passed.isEmpty()) {
            audit.deducted(
                    passed.get(0),
                    "an overflow from " + from.label(),
                    sum(passed.stream()).negated(),
                    deductions(each -> each.tier() == to && each.reason() == Reason.OVERFLOW));
        }
    }

    private void sumOf(String name, String one, String other) {
        Trace first = figures.get(one);
        Trace second = figures.get(other);
        if (first != null && second != null) {
            whole(name, one + " and " + other, sum(Stream.of(first, second)));
        }
    }

    private void whole(String figure, String parts, Money sum) {
        Optional.ofNullable(figures.get(figure))
                .ifPresent(trace -> audit.whole(trace, figure, amountOf(trace), parts, sum));
    }

    private List<Trace> deductions(Predicate<Deduction> wanted) {
        return all.tracesOf(Deduction.class)
                .filter(each -> wanted.test((Deduction) each.fact()))
                .toList();
    }

    private static Money sum(Stream<Trace> traces) {
        return traces.map(CapitalAudit::amountOf).reduce(Money.ZERO, Money::plus);
    }

    private static Money amountOf(Trace trace) {
        Object fact = trace.fact();
        if (fact instanceof Deduction deduction) {
            return deduction.amount();
        } else if (fact instanceof Item item) {
            return item.amount();
        } else if (fact instanceof Figure figure) {
            return figure.amount();
        } else if (fact instanceof Capital row) {
            return row.amount();
        } else if (fact instanceof Counted counted) {
            return counted.claimed(); // its premium may count though it does not
        }
        return fact instanceof Position position ? position.amount() : ((TaxAssets) fact).amount();
    }
}
