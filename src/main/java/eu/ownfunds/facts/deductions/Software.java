package eu.ownfunds.facts.deductions;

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

/** The {@code software} table. */
@Table(
        name = "software",
        description =
                "Software that is an intangible asset in the accounts, one row for each asset and each capitalised upgrade.",
        key = "asset_id")
@Needs("SoftwareValue")
@Generated
@Value.Immutable
public interface Software extends Row {
    @Column("The asset's id.")
    String assetId();

    @Column("The amount at which it first entered the balance sheet.")
    Money initialAmount();

    @Column("The day it was ready for use and the accounts began to amortise it. Empty means not yet.")
    @Nullable
    LocalDate availableDate();

    @Column("Its useful life in the accounts, in days. Empty is taken as three years or more.")
    @Nullable
    Integer usefulLifeDays();

    @Column("Its amortisation in the accounts up to the reporting date.")
    default Money accumulatedAmortisation() {
        return Money.ZERO;
    }

    @Column("Its impairment losses in the accounts up to the reporting date.")
    default Money impairment() {
        return Money.ZERO;
    }

    @Column("The deferred tax liability that would fall away if it were written off.")
    default Money deferredTaxLiability() {
        return Money.ZERO;
    }

    @Column("If it was bought from a member of the group, the day that member began to amortise it.")
    @Nullable
    LocalDate groupAmortisationDate();

    @Column(value = "The asset that this investment maintains, enhances or upgrades.", refersTo = "software")
    @Nullable
    String upgradeOf();

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    /** What the accounts have already taken off the asset. */
    @Value.NonAttribute
    default Money writtenDown() {
        return accumulatedAmortisation().plus(impairment());
    }

    @Override
    @Value.NonAttribute
    default String subject() {
        return assetId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        LocalDate available = availableDate();
        Integer life = usefulLifeDays();
        if (available != null && life != null && life == 0) {
            report.accept("useful_life_days", "expected at least one day, or an empty cell");
        }
        if (Dates.isBefore(available, groupAmortisationDate())) {
            report.accept("group_amortisation_date", "expected a day no later than available_date");
        }
        if (assetId().equals(upgradeOf())) {
            report.accept("upgrade_of", "expected another asset, since none is an upgrade of itself");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableSoftware.Builder {}
}
