package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.instruments.Tested;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class of CET1 with its distributions.
 *
 * @param year the one-year period
 * @param today the reporting date; a later distribution counts only for the order of payment
 * @param unit what a distribution is divided by before it is compared
 * @param rows its distributions of every year
 */
public record ShareClass(Tested tested, int year, LocalDate today, Money unit, List<Distribution> rows)
        implements OfShareClass {
    public ShareClass {
        rows = List.copyOf(rows);
    }

    @Override
    public ShareClass share() {
        return this;
    }

    /** Whether the input says what it got in the period, be it nothing. */
    public boolean known() {
        return ofPeriod().findAny().isPresent();
    }

    /** What one instrument got in the period. */
    public Money paid() {
        return ofPeriod().map(Distribution::perInstrument).reduce(Money.ZERO, Money::plus);
    }

    /** Whether it has a payment for the period, made or still to come. */
    public boolean due() {
        return !payments().isEmpty();
    }

    /** What it got in the period, per unit. */
    public Rate level() {
        return paid().over(unit);
    }

    /** Whether both classes got the same for each unit of their amounts. False where a count is missing. */
    public boolean yieldsAs(ShareClass other) {
        Long own = instrument().count();
        Long others = other.instrument().count();
        Money amount = instrument().amount();
        Money othersAmount = other.instrument().amount();
        return own != null
                && others != null
                && amount.isPositive()
                && othersAmount.isPositive()
                && paid().times(own)
                        .over(amount)
                        .equals(other.paid().times(others).over(othersAmount));
    }

    /** The days on which the period's payments were decided, in order; none unless each has one. */
    public List<LocalDate> decidedDays() {
        return days(Distribution::decidedDate);
    }

    /** The days of the period's payments, in order; none unless each has one. */
    public List<LocalDate> paidDays() {
        return days(Distribution::paidDate);
    }

    /** The year of its issue; 0 where the input does not say. */
    public int firstYear() {
        LocalDate issued = instrument().issueDate();
        return issued == null ? 0 : issued.getYear();
    }

    /** How many of these years have a row. */
    public long yearsGiven(int first, int last) {
        return between(first, last).mapToInt(Distribution::year).distinct().count();
    }

    /** Whether these years have a row, and each payment in them has a number of instruments. */
    public boolean totalKnown(int first, int last) {
        return yearsGiven(first, last) > 0
                && between(first, last).allMatch(row -> row.perInstrument().isZero() || countOf(row) != null);
    }

    /** What the whole class got for these years, as far as it is known. */
    public Money totalPaid(int first, int last) {
        return between(first, last)
                .map(row -> row.perInstrument().times(Objects.requireNonNullElse(countOf(row), 0L)))
                .reduce(Money.ZERO, Money::plus);
    }

    private @Nullable Long countOf(Distribution row) {
        return row.instrumentsPaid() != null
                ? row.instrumentsPaid()
                : instrument().count();
    }

    private List<LocalDate> days(Function<Distribution, @Nullable LocalDate> column) {
        List<Distribution> payments = payments();
        List<LocalDate> days = payments.stream()
                .flatMap(row -> Stream.ofNullable(column.apply(row)))
                .sorted()
                .toList();
        return days.size() == payments.size() ? days.stream().distinct().toList() : List.of();
    }

    private List<Distribution> payments() {
        return rows.stream()
                .filter(row -> row.year() == year && row.perInstrument().isPositive())
                .toList();
    }

    private Stream<Distribution> ofPeriod() {
        return between(year, year);
    }

    private Stream<Distribution> between(int first, int last) {
        return rows.stream().filter(row -> row.year() >= first && row.year() <= last && row.madeBy(today));
    }

    @Override
    public String toString() {
        return "the distributions on " + instrumentId();
    }
}
