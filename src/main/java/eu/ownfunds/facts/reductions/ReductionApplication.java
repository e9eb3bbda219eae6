package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import org.jspecify.annotations.Nullable;

/** The columns of {@link Reduction} that say what its application holds. */
public interface ReductionApplication {
    @Column("Does the application explain the reasons? Each such question is also a yes where the authority waives it.")
    default Answer givesRationale() {
        return Answer.UNANSWERED;
    }

    @Column("Does it say on which condition the permission is sought?")
    default Answer givesLegalBasis() {
        return Answer.UNANSWERED;
    }

    @Column("Does it show how the early_ground is met, or why the replacement is needed_for_compliance?")
    default Answer givesJustification() {
        return Answer.UNANSWERED;
    }

    @Column("Does it state every requirement and buffer that applies, now and ahead?")
    default Answer givesRequirements() {
        return Answer.UNANSWERED;
    }

    @Column("Does it state the level and composition of own funds and eligible liabilities, before and after?")
    default Answer givesComposition() {
        return Answer.UNANSWERED;
    }

    @Column("How many whole years its shortest projection covers; 3 where the authority waives the projections.")
    @Nullable
    Integer projectionYears();

    @Column("Does it assess the effect on the requirements of this action, and of others in view?")
    default Answer givesImpact() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Does it give the replacement's effect on profitability and, from 9 May 2023, its maturity, rank, cost and timing?")
    default Answer givesReplacement() {
        return Answer.UNANSWERED;
    }

    @Column("Does it evaluate the risks and their coverage, with stress tests?")
    default Answer givesStressTests() {
        return Answer.UNANSWERED;
    }

    @Column("Does it show how any Pillar 2 guidance is covered, before and after?")
    default Answer givesGuidance() {
        return Answer.UNANSWERED;
    }

    @Column("Does it hold whatever else the authority has asked for?")
    default Answer givesOtherInformation() {
        return Answer.UNANSWERED;
    }

    @Column("For a general permission: does it state the amount of each issue, and the total outstanding?")
    default Answer givesOutstanding() {
        return Answer.UNANSWERED;
    }

    @Column("For a purchase for employees: does it say so?")
    default Answer givesPurpose() {
        return Answer.UNANSWERED;
    }

    @Column("For a general permission: does it cover instruments that are still to be issued?")
    default boolean coversFutureIssues() {
        return false;
    }

    @Column("For a renewal: are the reasons those of the first application?")
    default Answer sameRationale() {
        return Answer.UNANSWERED;
    }

    @Column("Has the authority allowed shorter notice?")
    default Answer shorterNotice() {
        return Answer.UNANSWERED;
    }

    @Column("Under the simplified regime for eligible liabilities: has the authority opposed it in writing?")
    default Answer opposed() {
        return Answer.UNANSWERED;
    }

    @Column("For members' shares: how many times a year the institution examines redemptions.")
    @Nullable
    Integer reviewsPerYear();

    @Column("For members' shares: how many times a year it applies to the authority.")
    @Nullable
    Integer applicationsPerYear();
}
