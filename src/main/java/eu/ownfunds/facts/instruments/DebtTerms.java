package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The columns of {@link Instrument} that AT1 and Tier 2 ask about. */
public interface DebtTerms extends CoreTerms, CommonTerms {
    @Column(
            "For AT1, Tier 2 and any grandfathered row: does the institution, a subsidiary or an undertaking in which it has 20% or more hold any of it?")
    default Answer heldByGroup() {
        return Answer.UNANSWERED;
    }

    @Column("For the same rows: the part of the amount that is so held, unless the table holdings already deducts it.")
    default Money groupHeldAmount() {
        return Money.ZERO;
    }

    @Column("For AT1 and Tier 2: may the institution call it? A first_call_date says that it may.")
    default Answer callable() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For AT1 and Tier 2: is a call in the first five years confined to the cases of CRR 78(4), such as a change in tax?")
    default boolean earlyCallExceptional() {
        return false;
    }

    @Column("For AT1 and Tier 2: can anyone but the issuer bring about an early redemption?")
    default Answer holderCanRedeem() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1 and Tier 2: does every call, early repayment or buy-back need the authority's prior permission?")
    default Answer redemptionNeedsPermission() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1: has the institution suggested that the authority would agree to a call or a buy-back?")
    default Answer consentIndicated() {
        return Answer.UNANSWERED;
    }

    @Column("For Tier 2: can a holder bring payments forward, other than in insolvency or liquidation?")
    default Answer holderCanAccelerate() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For AT1 and Tier 2: do its distributions change with the credit standing of the institution or its parent?")
    default Answer creditSensitive() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1: does a cancelled distribution stay owed, or is the money saved restricted in its use?")
    default Answer cumulative() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1: does a distribution on an equal or junior instrument force one on this?")
    default Answer dividendPusher() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1: does skipping a distribution on it block those on other own funds instruments?")
    default Answer dividendStopper() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1: must the institution replace a distribution with a payment in another form?")
    default Answer substitutePayment() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1: does it count as a liability where national law tests insolvency by the balance sheet?")
    default Answer liabilityInInsolvencyTest() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1: could any of its terms make it harder to raise new capital?")
    default Answer hindersRecapitalisation() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1: must its holders be compensated when a new capital instrument is issued?")
    default boolean compensatesOnNewIssue() {
        return false;
    }

    @Column("For AT1: what its terms do to the principal at a trigger event.")
    @Nullable
    TriggerEffect onTrigger();

    @Column(
            "For AT1: does a write-down lower the claim in insolvency, the redemption amount and the distributions alike?")
    default Answer writeDownReducesClaims() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1: do its terms set a conversion rate with a limit on the amount, or a range for the conversion?")
    default Answer conversionTermsFixed() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For AT1: has the institution, ever since the issue, had the authorisations and authorised capital to convert all its convertible AT1?")
    default Answer conversionAuthorised() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For AT1: do the institution's statutes, incorporation or contracts put a procedural obstacle in the way of conversion?")
    default Answer conversionImpeded() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1: would a write-down or conversion create CET1 items in the accounts?")
    default Answer triggerCreatesCet1() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For AT1: the least CET1 that a full write-down or conversion of its qualifying principal would create, after tax; empty if all of it.")
    @Nullable
    Money leastCet1Created();

    @Column(
            "For AT1 of a subsidiary in a third country: is its trigger ratio calculated under local law or its own terms?")
    default boolean triggerMeasuredAbroad() {
        return false;
    }

    @Column("For AT1: has the authority found that calculation equivalent? Only yes allows it.")
    default Answer foreignTriggerAccepted() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1 and Tier 2: where its issuer is established; a Member State if empty.")
    default IssuerDomicile domicile() {
        return IssuerDomicile.MEMBER_STATE;
    }

    @Column(
            "For AT1 and Tier 2: by law or contract, is it written down for good or converted when the resolution authority so decides?")
    default Answer absorbsInResolution() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1 and Tier 2: is it subject to the law of a third country?")
    default boolean thirdCountryLaw() {
        return false;
    }

    @Column("For AT1 and Tier 2: can the resolution authority's write-down or conversion be enforced under that law?")
    default Answer resolutionEnforceable() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1 and Tier 2: does set-off or netting weaken its ability to absorb losses?")
    default Answer subjectToSetOff() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1 and Tier 2 not issued directly: is the issuer within the institution's prudential consolidation?")
    default Answer consolidatedIssuer() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For AT1 and Tier 2 not issued directly: does the institution have the proceeds at once, without limit, in a form that meets the tier's conditions?")
    default Answer proceedsAvailable() {
        return Answer.UNANSWERED;
    }

    @Column("Does a special purpose entity subscribe it, or issue it to investors?")
    default boolean throughSpe() {
        return false;
    }

    @Column("The lower quality of the capital issued to that entity and the capital that it issues to third parties.")
    @Nullable
    SpeQuality speLowestTier();

    @Column("Do that entity's investors have better rights than a direct issue would give them?")
    default Answer speHoldersFavoured() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For AT1 and Tier 2: did any feature, at issue, make early redemption likely? The terms that RTS 20 lists prevail over a no.")
    default Answer incentiveToRedeem() {
        return Answer.UNANSWERED;
    }

    @Column("For AT1 and Tier 2: the rise in its credit spread, in basis points, if it is not called or remarketed.")
    default int stepUpBps() {
        return 0;
    }

    @Column(
            value =
                    "For AT1 and Tier 2: the spread over the new reference rate, where that rate changes if it is not called or remarketed.",
            signed = true)
    @Nullable
    Rate resetSpread();

    @Column(value = "For AT1 and Tier 2: the rate that it paid at issue.", signed = true)
    @Nullable
    Rate initialCoupon();

    @Column(value = "For AT1 and Tier 2: the swap rate when it was priced.", signed = true)
    @Nullable
    Rate initialSwapRate();

    @Column("For AT1 and Tier 2: if it is not called, must it convert into CET1, or may its holders convert it?")
    default boolean convertsIfNotCalled() {
        return false;
    }

    @Column("For AT1 and Tier 2: what a first call pays, as a share of the principal; 100% if empty.")
    default Rate firstCallPrice() {
        return Rate.ONE;
    }

    @Column("For AT1 and Tier 2: the most that a later call or the maturity pays, as a share of the principal.")
    @Nullable
    Rate laterRedemptionPrice();

    @Column("For AT1 and Tier 2: does it have a remarketing option?")
    default boolean remarketingOption() {
        return false;
    }

    @Column("For AT1 and Tier 2: was it marketed so as to suggest that it will be called?")
    default boolean marketedToBeCalled() {
        return false;
    }

    @Column(
            "For Tier 2: the nominal amount, five years before maturity, of what is still outstanding; amount if empty.")
    @Nullable
    Money finalPeriodNominal();

    @Column(
            "For Tier 2: the carrying amount on that day of what is still outstanding, without share_premium; amount if empty.")
    @Nullable
    Money finalPeriodCarryingAmount();

    @Column(
            "Who, if anyone, may choose that distributions are paid in something other than cash or own funds instruments.")
    @Nullable
    NonCashChooser nonCashChooser();

    @Column("Has the authority permitted the institution that choice beforehand? Only yes allows it.")
    default Answer nonCashPermitted() {
        return Answer.UNANSWERED;
    }

    @Column(value = "The market index on which its distributions rely.", refersTo = "market_indices")
    @Nullable
    String indexId();

    /** Reports each way in which these columns contradict each other. */
    @Internal
    default void debtContradictions(BiConsumer<String, String> report) {
        Rate trigger = triggerRatio();
        if (trigger != null && trigger.compareTo(Rate.ONE) > 0) {
            report.accept("trigger_ratio", "expected a ratio of at most 100%, written as 0.07 or 7%");
        }
        if (groupHeldAmount().compareTo(amount()) > 0
                || (heldByGroup() == Answer.NO && groupHeldAmount().isPositive())) {
            report.accept("group_held_amount", "expected no more than amount, and nothing where held_by_group is no");
        }
        if (callable() == Answer.NO && firstCallDate() != null) {
            report.accept("callable", "an instrument with a first_call_date is callable");
        }
        issuerContradictions(report);
    }

    private void issuerContradictions(BiConsumer<String, String> report) {
        if (triggerMeasuredAbroad() && domicile() == IssuerDomicile.MEMBER_STATE) {
            report.accept("trigger_measured_abroad", "expected a domicile in a third country");
        }
        if (!thirdCountryLaw() && resolutionEnforceable() == Answer.NO) {
            report.accept("resolution_enforceable", "expected no only where third_country_law is yes");
        }
        if (issuedDirectly() != Answer.NO && (consolidatedIssuer() == Answer.NO || proceedsAvailable() == Answer.NO)) {
            report.accept("issued_directly", "expected no, since consolidated_issuer or proceeds_available is no");
        }
        if (!throughSpe() && (speLowestTier() != null || speHoldersFavoured() == Answer.YES)) {
            report.accept("through_spe", "expected yes, since the row describes a special purpose entity");
        }
    }
}
