package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.instruments.Instrument;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class with its distributions for one {@link TestedYear}. */
public record ClassYear(ShareClass share) implements OfShareClass {
    public static ClassYear of(ShareClass share, int year) {
        List<Distribution> rows =
                share.rows().stream().filter(row -> row.year() == year).toList();
        return new ClassYear(new ShareClass(share.tested(), year, share.today(), share.unit(), rows));
    }

    public int year() {
        return share.year();
    }

    /** Whether it has a payment, above zero, with the same day of payment as this row or the same two days. */
    public boolean tookPartIn(Distribution other) {
        return share.rows().stream()
                .anyMatch(row -> row.perInstrument().isPositive()
                        && row.madeBy(share.today())
                        && Objects.equals(row.paidDate(), other.paidDate())
                        && (row.paidDate() != null || Objects.equals(row.decidedDate(), other.decidedDate())));
    }

    /** Whether it had been issued on the day of this row. */
    public boolean inIssueFor(Distribution row) {
        LocalDate issued = instrument().issueDate();
        return issued == null || !issued.isAfter(row.day());
    }

    /** All that a comparison can see of it. Rows with the same profile are one class in all but name. */
    public List<@Nullable Object> profile() {
        Instrument terms = instrument();
        Long count = terms.count();
        LocalDate issued = terms.issueDate();
        return Arrays.asList(
                year(),
                terms.voting(),
                terms.dividendMultiple(),
                terms.heldByVotersOnly(),
                terms.referencePrice(),
                claimed().isZero(),
                count == null || count == 0 ? null : terms.amount().over(Money.of(count)),
                issued == null || issued.getYear() < year() - 1 ? null : issued,
                share.rows().stream()
                        .map(row -> row.perInstrument().toBigDecimal() + " " + row.decidedDate() + " " + row.paidDate())
                        .sorted()
                        .toList());
    }
}
