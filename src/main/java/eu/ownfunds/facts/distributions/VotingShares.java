package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import java.time.LocalDate;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code voting_shares} table. */
@Table(
        name = "voting_shares",
        description = "For a cooperative, mutual, savings or similar institution that also has non-voting CET1.",
        oneRow = true)
@Needs({"VotingTerms", "Finding"})
@Generated
@Value.Immutable
public interface VotingShares extends Row {
    @Column("What limits the votes of a single holder.")
    @Nullable
    VoteLimit voteLimit();

    @Column("Does national law cap the distributions on voting instruments?")
    default Answer cappedByLaw() {
        return Answer.UNANSWERED;
    }

    @Column("Has the institution shown that their five-year average distribution is low beside comparable instruments?")
    default Answer averageIsLow() {
        return Answer.UNANSWERED;
    }

    @Column("Until 2017: has the institution chosen the shorter period for its payout ratio?")
    default Answer shortPayoutPeriod() {
        return Answer.UNANSWERED;
    }

    @Column("The day on which the institution last gave the authority its assessment of these conditions.")
    @Nullable
    LocalDate assessmentDate();

    @Column("Has the authority waived the condition that only voting holders hold the non-voting instruments?")
    default Answer holdersWaived() {
        return Answer.UNANSWERED;
    }

    @Column("Has the authority waived the limit on the payout ratio?")
    default Answer payoutWaived() {
        return Answer.UNANSWERED;
    }

    @Column("For a waiver: does the institution breach a requirement of the CRR, or is it likely to soon?")
    default Answer breachLikely() {
        return Answer.UNANSWERED;
    }

    @Column("For a waiver: has the authority ordered an urgent rise in CET1, and found that it needs the waiver?")
    default Answer increaseOrdered() {
        return Answer.UNANSWERED;
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableVotingShares.Builder {}
}
