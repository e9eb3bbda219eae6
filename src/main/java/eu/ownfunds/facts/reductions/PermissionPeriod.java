package eu.ownfunds.facts.reductions;

import java.time.LocalDate;

/** The day from which a permission's period runs. */
public record PermissionPeriod(PlannedReduction plan, LocalDate start) implements OfReduction {
    public LatestExpiry endsBy(LocalDate day) {
        return new LatestExpiry(plan, day);
    }
}
