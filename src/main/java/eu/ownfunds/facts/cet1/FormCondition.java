package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.Answer;

/** One condition for a {@link ClaimedForm}. The complaint continues a sentence that starts "The institution". */
public record FormCondition(Answer met, String column, String complaint) {}
