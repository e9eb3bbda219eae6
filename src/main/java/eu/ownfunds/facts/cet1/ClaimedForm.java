package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.institution.LegalForm;

/**
 * The kind of cooperative or like institution that this one is, unless it fails a {@link FormCondition}.
 *
 * @param tested whether there are conditions to meet
 */
public record ClaimedForm(LegalForm form, boolean tested) {
    /** A condition that is met where this column of {@code institution} says yes. */
    public FormCondition requires(String column, Answer answer, String complaint) {
        return new FormCondition(answer, column, complaint);
    }

    /** A condition that cannot be tested while this column is empty. */
    public FormCondition leavesOpen(String column) {
        return new FormCondition(Answer.UNANSWERED, column, "");
    }
}
