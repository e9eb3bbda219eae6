package eu.ownfunds.facts.reductions;

import java.time.LocalDate;

/** The day on which a reduction is permitted, or is expected to be. */
public record ReductionPermit(PlannedReduction plan, LocalDate day) implements OfReduction {
    public boolean granted() {
        return plan.reached(day);
    }
}
