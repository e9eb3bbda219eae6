package eu.ownfunds.facts.holdings;

/** A holding that the waiver for its issuer does not reach. */
public record WaiverExcludes(String subject) {
    @Override
    public String toString() {
        return subject + " is outside the waiver";
    }
}
