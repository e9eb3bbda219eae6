package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Answer;

/** One legal condition on an instrument: met, failed, or open for want of an answer in a column. */
public record Condition(Instrument instrument, Answer met, String column, String complaint) implements OfInstrument {}
