package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Answer;

/** Something that an application must hold, and whether it does. */
public record Enclosure(PlannedReduction plan, String column, Answer given, String content) implements OfReduction {}
