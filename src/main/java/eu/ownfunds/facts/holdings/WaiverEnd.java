package eu.ownfunds.facts.holdings;

import java.time.LocalDate;

/** A day after which a waiver cannot run. */
public record WaiverEnd(String entityId, LocalDate day) {
    @Override
    public String toString() {
        return "the waiver for " + entityId + " ends by " + day;
    }
}
