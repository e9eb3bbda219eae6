package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.classification.NonPerforming;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;

/** What an exposure must have covered, beside what it has. */
public record Balance(NonPerforming npe, Money minimum, Money available) implements OfExposure {
    @Override
    public Exposure exposure() {
        return npe.exposure();
    }

    public Outcome fallsShortBy(Money shortfall) {
        return new Outcome(exposure(), Status.NON_PERFORMING, npe.value(), npe, this, shortfall.rounded());
    }
}
