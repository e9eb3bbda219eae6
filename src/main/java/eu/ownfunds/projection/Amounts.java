package eu.ownfunds.projection;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.ExposureResult;

/** A minimum coverage and a shortfall, or the changes in them. */
record Amounts(Money minimum, Money shortfall) {
    static final Amounts NONE = new Amounts(Money.ZERO, Money.ZERO);

    static Amounts of(ExposureResult exposure) {
        return new Amounts(
                exposure.minimumCoverage().orElse(Money.ZERO),
                exposure.shortfall().orElse(Money.ZERO));
    }

    /** A change as a reader sees it: {@code +1,250.50}. */
    static String signed(Money change) {
        return (change.isPositive() ? "+" : "") + change;
    }

    Amounts plus(Amounts other) {
        return new Amounts(minimum.plus(other.minimum), shortfall.plus(other.shortfall));
    }

    Amounts minus(Amounts other) {
        return new Amounts(minimum.minus(other.minimum), shortfall.minus(other.shortfall));
    }
}
