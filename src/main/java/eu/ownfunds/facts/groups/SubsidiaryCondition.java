package eu.ownfunds.facts.groups;

import eu.ownfunds.facts.Answer;

/** One legal condition on a subsidiary: met, failed, or open for want of an answer in a column. */
public record SubsidiaryCondition(String subsidiaryId, Answer met, String column, String complaint) {}
