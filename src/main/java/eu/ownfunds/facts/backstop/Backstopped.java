package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.classification.NonPerforming;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A non-performing exposure that must be covered. */
public record Backstopped(NonPerforming npe) implements OfExposure {
    @Override
    public Exposure exposure() {
        return npe.exposure();
    }

    public Money value() {
        return npe.value();
    }

    public LocalDate since() {
        return npe.since();
    }

    public int year() {
        return npe.year();
    }

    /** Fills the exposure value with claims, lowest rank first, and gives one portion for each cover that got any. */
    public List<Portion> filledBy(List<Claim> claims) {
        Map<Cover, Money> filled = new EnumMap<>(Cover.class);
        Money left = value();
        for (Claim claim : claims.stream()
                .sorted(Comparator.comparingInt(Claim::rank).thenComparing(Claim::cover))
                .toList()) {
            Money taken = claim.amount().atMost(left);
            left = left.minus(taken);
            if (taken.isPositive()) {
                filled.merge(claim.cover(), taken, Money::plus);
            }
        }
        return filled.entrySet().stream()
                .map(entry -> portion(entry.getKey(), entry.getValue()))
                .toList();
    }

    public Portion portion(Cover cover, Money amount) {
        return new Portion(exposure(), cover, amount, year());
    }

    public Coverage coveredBy(CoverageKind kind, Money amount) {
        return new Coverage(exposure(), kind, amount);
    }
}
