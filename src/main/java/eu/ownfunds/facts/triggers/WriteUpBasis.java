package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code write_up_basis} table. */
@Table(name = "write_up_basis", description = "The profit out of which AT1 instruments are written up.", oneRow = true)
@Needs({"Figure", "Finding"})
@Generated
@Value.Immutable
public interface WriteUpBasis extends Row {
    @Column(value = "The final profit of the year; negative for a loss.", signed = true)
    Money profit();

    @Column("The day of the formal decision that confirmed it; empty if there is none yet.")
    @Nullable
    LocalDate confirmedDate();

    @Column("Write-ups, and coupons on a reduced principal, that have already been made out of this profit.")
    default Money alreadyUsed() {
        return Money.ZERO;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableWriteUpBasis.Builder {}
}
