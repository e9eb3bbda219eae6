package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.Subject;

/** Why an instrument does not have that relief. The reason continues a sentence that starts with its id. */
public record EmergencyBar(String instrumentId, String reason) implements Subject {
    @Override
    public String subject() {
        return instrumentId;
    }
}
