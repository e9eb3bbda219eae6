package eu.ownfunds.facts.institution;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code institution} table. The institution's session always has one, empty if the input gives none. */
@Table(name = "institution", description = "Who reports, and for which day.", oneRow = true)
@Generated
@Value.Immutable
public interface Institution extends Row {
    @Column("The institution's name.")
    @Nullable
    String name();

    @Column("Its legal entity identifier.")
    @Nullable
    String lei();

    @Column("The day assessed, unless the call names one.")
    @Nullable
    LocalDate reportingDate();

    @Column("The three-letter code of the reporting currency.")
    default String currency() {
        return "EUR";
    }

    @Column("How many units of the reporting currency one euro buys. Needed only to test a limit set in euros.")
    @Nullable
    Rate euroRate();

    @Column("The kind of institution.")
    default LegalForm legalForm() {
        return LegalForm.JOINT_STOCK;
    }

    @Column("The total risk exposure amount of CRR 92(3). Without it there are no capital ratios.")
    default Money totalRiskExposure() {
        return Money.ZERO;
    }

    @Column("The total exposure measure of CRR 429(4). Without it there is no leverage ratio.")
    default Money leverageExposure() {
        return Money.ZERO;
    }

    /** Whether the input settles what a euro is worth. */
    @Value.NonAttribute
    default boolean knowsEuro() {
        return currency().equals("EUR") || euroRate() != null;
    }

    /** An amount that the law states in euros, in the reporting currency. Ask {@link #knowsEuro} first. */
    default Money euros(String amount) {
        return currency().equals("EUR")
                ? Money.of(amount)
                : Money.of(amount).times(Objects.requireNonNull(euroRate(), "there is no euro_rate"));
    }

    @Override
    default void contradictions(BiConsumer<String, String> report) {
        if (!currency().matches("[A-Z]{3}")) {
            report.accept("currency", "expected three capital letters, such as EUR");
        }
        Rate rate = euroRate();
        if (rate != null && (!rate.isPositive() || (currency().equals("EUR") && !rate.equals(Rate.ONE)))) {
            report.accept("euro_rate", "expected a rate above zero, and none but 1 where the currency is EUR");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableInstitution.Builder {}
}
