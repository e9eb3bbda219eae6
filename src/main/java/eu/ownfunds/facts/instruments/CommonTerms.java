package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Money;
import org.immutables.value.Value;

/** The columns of {@link Instrument} that more than one tier asks about. */
public interface CommonTerms {
    @Column("Did the institution itself issue it?")
    default Answer issuedDirectly() {
        return Answer.UNANSWERED;
    }

    @Column("Is it fully paid up? To count the paid part of one that is not, give unpaid_amount.")
    default Answer paidUp() {
        return Answer.UNANSWERED;
    }

    @Column("The part of the amount that has not been paid up.")
    default Money unpaidAmount() {
        return Money.ZERO;
    }

    @Column("Did the institution fund any of its purchase, directly or indirectly?")
    default Answer fundedByInstitution() {
        return Answer.UNANSWERED;
    }

    @Column("Is it perpetual? A maturity_date says that it is not.")
    default Answer perpetual() {
        return Answer.UNANSWERED;
    }

    @Column("In insolvency, does it rank as low as its tier requires?")
    default Answer subordinated() {
        return Answer.UNANSWERED;
    }

    @Column("Is it secured or guaranteed, so as to rank higher, by the institution or anyone linked to it?")
    default Answer securedOrGuaranteed() {
        return Answer.UNANSWERED;
    }

    @Column("Does any other arrangement lift its rank in insolvency?")
    default Answer seniorityEnhanced() {
        return Answer.UNANSWERED;
    }

    @Column("Do its terms, or the institution, suggest that it will be repaid or bought back early?")
    default Answer redemptionIndicated() {
        return Answer.UNANSWERED;
    }

    @Column("Can distributions be paid only out of distributable items?")
    default Answer fromDistributableItems() {
        return Answer.UNANSWERED;
    }

    @Column("Is the institution always free not to make a distribution?")
    default Answer distributionsDiscretionary() {
        return Answer.UNANSWERED;
    }

    @Column("Is a missed distribution an event of default?")
    default Answer nonPaymentIsDefault() {
        return Answer.UNANSWERED;
    }

    @Column("Does cancelling a distribution restrict the institution in any way?")
    default Answer cancellationRestricts() {
        return Answer.UNANSWERED;
    }

    /** For rules: Drools takes a name that starts with "is" for a flag, unless it has a getter. */
    @Value.NonAttribute
    default Answer getIssuedDirectly() {
        return issuedDirectly();
    }
}
