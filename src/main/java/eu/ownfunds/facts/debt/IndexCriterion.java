package eu.ownfunds.facts.debt;

import eu.ownfunds.facts.Answer;

/** One criterion for a broad market index: met, missed, or open for want of an answer in a column. */
public record IndexCriterion(String indexId, Answer met, String column, String complaint) {}
