package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Subject;

/** A derived fact about one reduction. Rules join such facts on {@code reductionId}. */
public interface OfReduction extends Subject {
    PlannedReduction plan();

    default String reductionId() {
        return plan().reductionId();
    }

    default ReducedTier tier() {
        return plan().tier();
    }

    @Override
    default String subject() {
        return reductionId();
    }
}
