package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Rate;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The columns of {@link Instrument} that only CET1 asks about. */
public interface Cet1Terms {
    @Column(
            "For CET1: has the authority permitted it as CET1, or been told in good time of a further issue on permitted terms?")
    default Answer authorityPermitted() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1: did the owners, or the management body where national law allows, approve the issue beforehand?")
    default Answer ownersApproved() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For CET1: is it subscribed capital, equity in the accounts, and equity in any balance sheet test of insolvency?")
    default Answer classifiedAsEquity() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1: does the balance sheet show it clearly and on its own?")
    default Answer disclosedSeparately() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For CET1: can its principal be repaid or reduced, apart from liquidation, resolution and a permitted reduction that the institution chooses to make?")
    default Answer redeemable() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1: do its terms give it a right to distributions ahead of any other instrument?")
    default Answer preferentialRights() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1: do its terms set a maximum for distributions? A dividend multiple is not one.")
    default Answer distributionCapped() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For CET1 of a cooperative or the like: does that maximum come from national law or the institution's statute?")
    default Answer capInLaw() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1: is the level of distributions set from the price paid at issue?")
    default Answer distributionFollowsPrice() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For CET1: does it take losses first and most, equally with all other CET1? A permanent write-down of AT1 or Tier 2 is no obstacle.")
    default Answer absorbsFirstLosses() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For CET1: is its claim in liquidation fixed, capped or otherwise not a proportionate share of what is left?")
    default Answer claimCapped() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1: the most that it can claim in liquidation, as a share of its nominal value, such as 100%.")
    @Nullable
    Rate claimLimit();

    @Column("For CET1 of a cooperative or the like: does national law forbid the institution to refuse redemption?")
    default Answer refusalProhibited() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1 of a cooperative or the like: may the institution refuse to redeem it?")
    default Answer mayRefuseRedemption() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Where redemption cannot be refused: do the terms, or national law if there are none, let the institution put it off?")
    default Answer mayDeferRedemption() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Where redemption cannot be refused: do the terms, or national law if there are none, let the institution redeem less than is asked?")
    default Answer mayLimitRedemption() {
        return Answer.UNANSWERED;
    }

    @Column("The longest that redemption may be put off or limited; empty if there is no such end.")
    @Nullable
    Long redemptionLimitMonths();

    @Column("For CET1 of a cooperative or the like: is refusing or limiting redemption an event of default?")
    default Answer refusalIsDefault() {
        return Answer.UNANSWERED;
    }

    @Column("For redeemable CET1: does national law provide for its redemption?")
    default Answer redemptionInLaw() {
        return Answer.UNANSWERED;
    }

    @Column("Where redemption cannot be refused: do the terms leave the authority free to limit it further?")
    default Answer authorityMayLimit() {
        return Answer.UNANSWERED;
    }

    @Column("The authority has said that the basis on which redemption is limited is not appropriate.")
    default boolean limitsRejected() {
        return false;
    }

    /** Reports each way in which these columns contradict each other. */
    @Internal
    default void cet1Contradictions(BiConsumer<String, String> report) {
        if (claimCapped() == Answer.NO && claimLimit() != null) {
            report.accept("claim_limit", "expected nothing where claim_capped is no");
        }
        if (refusalProhibited() == Answer.YES && mayRefuseRedemption() == Answer.YES) {
            report.accept("may_refuse_redemption", "cannot be yes where refusal_prohibited is yes");
        }
    }
}
