package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Money;
import org.jspecify.annotations.Nullable;

/** What is left above one requirement after the pending reductions; negative where it is missed. */
public record HeadroomAfterwards(String requirement, Money amount) {
    /**
     * Whether there is any, and at least the margin where one is given.
     *
     * @deprecated the rules of CRR 78 and 78a compare the amount with the margin
     */
    @Deprecated
    public boolean exceeds(@Nullable Money margin) {
        return amount.isPositive() && (margin == null || amount.compareTo(margin) >= 0);
    }

    /**
     * The sentence for a reduction that leaves too little.
     *
     * @deprecated the rules of CRR 78 and 78a word their own findings
     */
    @Deprecated
    public String missedBy(PlannedReduction plan) {
        Money margin = plan.row().margin();
        return "After the pending reductions the headroom over the " + requirement + " requirement is " + amount
                + "; it must be " + (margin == null || margin.isZero() ? "above zero" : "at least " + margin)
                + ", so the permission for " + plan.reductionId() + " cannot rest on it.";
    }
}
