package eu.ownfunds.facts.cet1;

/** An instrument that has the relief for capital subscribed by the State in an emergency. */
public record EmergencyAid(String instrumentId) {}
