package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code issuers} table. */
@Table(
        name = "issuers",
        description =
                "The financial sector entities whose instruments are held, where a tier, a relation or an exemption is to be derived.",
        key = "issuer_id")
@Generated
@Value.Immutable
public interface Issuer extends Row {
    @Column("The issuer's id.")
    String issuerId();

    @Column("What the issuer is; a small_insurer is one that Article 4 of Solvency II leaves out.")
    @Nullable
    IssuerKind kind();

    @Column("All the CET1 instruments that it has issued, valued as the holdings of them are.")
    @Nullable
    Money cet1Issued();

    @Column("Does the institution have close links with it?")
    default boolean closeLinks() {
        return false;
    }

    @Column("Is it in the institution's accounting consolidation, but outside the prudential one?")
    default boolean accountingGroupOnly() {
        return false;
    }

    @Column("Does the authority see a cross holding with it that is designed to inflate own funds?")
    default boolean reciprocal() {
        return false;
    }

    @Column("Is this financial institution subject to solvency requirements?")
    default boolean solvencyRules() {
        return false;
    }

    @Column(
            "Is it supervised under rules equivalent to the CRR or, for an insurer, to Solvency II? A third country must have been assessed so.")
    default Answer equivalentRegime() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Does this payment or electronic money institution use the waiver or exemptions of its directive? Then the tier of a holding in it can be derived; beside a given tier this is only carried.")
    default boolean regimeWaived() {
        return false;
    }

    @Column(
            "Is it under the same consolidated supervision as the institution, in a return that is individual or sub-consolidated?")
    default boolean supervisedGroup() {
        return false;
    }

    @Column("Has the authority required holdings in this member of the group to be deducted all the same?")
    default boolean deductionRequired() {
        return false;
    }

    @Column("The ground on which the authority has permitted the institution not to deduct its holdings in the issuer.")
    @Nullable
    PermittedExemption permittedExemption();

    @Column(
            "Is the insurer under the same supplementary supervision as the institution, by method 1, 2 or 3, applied consistently?")
    default Answer sameConglomerate() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Is the authority still satisfied with the conglomerate's integrated management, risk management and control?")
    default Answer integratedManagement() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Is it in the same institutional protection scheme as the institution, in a return that is individual or sub-consolidated?")
    default Answer sameScheme() {
        return Answer.UNANSWERED;
    }

    @Column("Does the scheme have the permission of CRR 113(7), and meet its conditions?")
    default Answer schemeRecognised() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Does the scheme report a consolidated balance sheet, or an audited aggregation that the authority accepts?")
    default Answer schemeAccounts() {
        return Answer.UNANSWERED;
    }

    @Column("Do the scheme's members together meet and report the requirements of CRR 92?")
    default Answer schemeCapitalised() {
        return Answer.UNANSWERED;
    }

    @Column(Column.CURRENCY)
    @Nullable
    String currency();

    @Override
    @Value.NonAttribute
    default String subject() {
        return issuerId();
    }

    /** For rules: Drools takes a name that starts with "is" for a flag, unless it has a getter. */
    @Value.NonAttribute
    default String getIssuerId() {
        return issuerId();
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        Money issued = cet1Issued();
        if (issued != null && issued.isZero()) {
            report.accept("cet1_issued", "expected an amount above zero, or nothing");
        }
        if (accountingGroupOnly() && supervisedGroup()) {
            report.accept("supervised_group", "expected no, since accounting_group_only puts the issuer outside it");
        }
        if (permittedExemption() != null && kind() == null) {
            report.accept("kind", "expected the kind of issuer, on which permitted_exemption depends");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableIssuer.Builder {}
}
