package eu.ownfunds.facts.distributions;

import java.util.List;

/** The one-year period whose distributions are compared; year 0 where there are none. */
public record DistributionYear(int year) {
    public static DistributionYear latestOf(List<DistributionMade> made) {
        return new DistributionYear(
                made.stream().mapToInt(DistributionMade::year).max().orElse(0));
    }
}
