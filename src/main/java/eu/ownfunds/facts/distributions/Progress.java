package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How far the two classes of a pair have come, by the end of a day, in having their dividends decided or paid. Both
 * must have one. A row without that day counts against no one: last for the first class, and first for the other.
 */
public record Progress(ClassPair pair, DistributionStep step, LocalDate day) {
    /** Whether the distributions that have been made fall on the same days for both. */
    public boolean sameDays() {
        return days(pair.share()).equals(days(pair.other()));
    }

    /** The share of its dividend that it has had, less the other's share; those decided and still to be paid included. */
    public Rate lead() {
        return leadAmong(row -> {
            LocalDate decided = row.decidedDate();
            return decided == null || !decided.isAfter(pair.share().today());
        });
    }

    /** The same among the distributions that have been made by the reporting date. */
    public Rate leadSoFar() {
        return leadAmong(this::made);
    }

    /** Whether it has had more than the other for each instrument, or for each unit of a reference price. */
    public boolean hadMore() {
        Rate own = sum(pair.share(), this::ownBy).over(pair.share().unit());
        return own.compareTo(sum(pair.other(), this::othersBy).over(pair.other().unit())) > 0;
    }

    private Rate leadAmong(Predicate<Distribution> counted) {
        return part(pair.share(), counted, this::ownBy).minus(part(pair.other(), counted, this::othersBy));
    }

    private static Rate part(ShareClass share, Predicate<Distribution> counted, Predicate<Distribution> had) {
        Money whole = sum(share, counted);
        return whole.isZero() ? Rate.ZERO : sum(share, counted.and(had)).over(whole);
    }

    private static Money sum(ShareClass share, Predicate<Distribution> which) {
        return share.rows().stream()
                .filter(which)
                .map(Distribution::perInstrument)
                .reduce(Money.ZERO, Money::plus);
    }

    private boolean ownBy(Distribution row) {
        LocalDate when = step.dayOf(row);
        return when != null && !when.isAfter(day);
    }

    private boolean othersBy(Distribution row) {
        return step.dayOf(row) == null || ownBy(row);
    }

    private boolean made(Distribution row) {
        return row.madeBy(pair.share().today());
    }

    private Set<LocalDate> days(ShareClass share) {
        return share.rows().stream()
                .filter(row -> made(row) && row.perInstrument().isPositive())
                .flatMap(row -> Stream.ofNullable(step.dayOf(row)))
                .collect(Collectors.toSet());
    }
}
