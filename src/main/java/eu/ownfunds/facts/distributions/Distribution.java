package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Dates;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code distributions} table. */
@Table(
        name = "distributions",
        description = "What each CET1 instrument was paid. A year's payments add up; write 0 where there was none.",
        key = {"instrument_id", "year", "paid_date"})
@Needs({"DistributionMade", "ShareClass", "Finding"})
@Generated
@Value.Immutable
public interface Distribution extends Row {
    @Column(value = "The instrument paid.", refersTo = "instruments")
    String instrumentId();

    @Column("The financial year that the distribution is for.")
    int year();

    @Column("The distribution on one instrument.")
    Money perInstrument();

    @Column("The day it was decided.")
    @Nullable
    LocalDate decidedDate();

    @Column("The day it was paid, or is due.")
    @Nullable
    LocalDate paidDate();

    @Column("How many instruments it was paid on, if not the instrument's count.")
    @Nullable
    Long instrumentsPaid();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return instrumentId();
    }

    /** Whether its year has begun by this day, and the first date that it gives has come. */
    default boolean madeBy(LocalDate day) {
        LocalDate first = decidedDate() != null ? decidedDate() : paidDate();
        return year() <= day.getYear() && (first == null || !first.isAfter(day));
    }

    /** The first date that it gives; the last day of its year where it gives none. */
    @Value.NonAttribute
    default LocalDate day() {
        LocalDate first = decidedDate() != null ? decidedDate() : paidDate();
        return first != null ? first : LocalDate.of(year(), 12, 31);
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (Dates.isBefore(paidDate(), decidedDate())) {
            report.accept("paid_date", "expected a day on or after decided_date");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableDistribution.Builder {}
}
