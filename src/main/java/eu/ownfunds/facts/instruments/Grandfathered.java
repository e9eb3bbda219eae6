package eu.ownfunds.facts.instruments;

/** An instrument that counts under the transitional rules, and so is not tested against the conditions of its tier. */
public record Grandfathered(Instrument instrument) implements OfInstrument {}
