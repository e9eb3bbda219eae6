package eu.ownfunds.facts.distributions;

import java.util.List;

/** The latest {@link TestedYear}; year 0 where there are no recent distributions. */
public record DistributionYear(int year) {
    public static DistributionYear latestOf(List<DistributionMade> made) {
        return new DistributionYear(
                made.stream().mapToInt(DistributionMade::year).max().orElse(0));
    }
}
