package eu.ownfunds.facts.holdings;

import java.time.LocalDate;

/** The last day of a waiver that applies. */
public record WaiverTerm(AssistanceWaiver waiver, LocalDate expiry) {
    public String entityId() {
        return waiver.issuerId();
    }

    @Override
    public String toString() {
        return "the waiver for " + entityId() + " until " + expiry;
    }
}
