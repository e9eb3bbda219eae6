package eu.ownfunds.facts.backstop;

import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.classification.OfExposure;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.exposures.ProtectionKind;

/** A protection of an exposure that must be covered. */
@Needs("Claim")
public record Security(Exposure exposure, Protection protection) implements OfExposure {
    public ProtectionKind kind() {
        return protection.kind();
    }

    public boolean paysOnSchedule() {
        return protection.paysOnSchedule();
    }

    /** Gives the protection its place in the order that fills the exposure value, and its calendar. */
    public Claim ranks(int rank, Cover cover) {
        return new Claim(exposure, rank, cover, protection.amount());
    }

    @Override
    public String toString() {
        return "the " + Words.of(kind()) + " protection of " + exposureId();
    }
}
