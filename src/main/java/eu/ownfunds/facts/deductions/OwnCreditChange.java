package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code own_credit} table. */
@Table(
        name = "own_credit",
        description =
                "Gains and losses on liabilities at fair value that come from the institution's own credit standing.",
        key = "liability_id")
@Needs({"Deduction", "Finding"})
@Generated
@Value.Immutable
public interface OwnCreditChange extends Row {
    @Column("The id of the liability, or of a group of like ones.")
    String liabilityId();

    @Column(
            value =
                    "The accumulated gain from own credit alone, with nothing for counterparties' credit set against it; a loss is negative.",
            signed = true)
    Money gain();

    @Column("The liability is a derivative.")
    default boolean derivative() {
        return false;
    }

    @Column("The institution keeps the amount in own funds, as CRR 33(3) allows for some covered bonds.")
    default boolean kept() {
        return false;
    }

    @Column("Is it a covered bond under Article 52(4) of the UCITS Directive?")
    default Answer coveredBond() {
        return Answer.UNANSWERED;
    }

    @Column("Does the same change in own credit move the value of both the assets and the bond?")
    default Answer assetsMoveAlike() {
        return Answer.UNANSWERED;
    }

    @Column("Does the value of the bond closely follow that of the assets?")
    default Answer closeCorrespondence() {
        return Answer.UNANSWERED;
    }

    @Column("Can the mortgage loans be repaid by buying back the bonds, at market or nominal value?")
    default Answer redeemableByBuyback() {
        return Answer.UNANSWERED;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return liabilityId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (derivative() && kept()) {
            report.accept("kept", "expected no, since only a bond, not a derivative, may keep its gain");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableOwnCreditChange.Builder {}
}
