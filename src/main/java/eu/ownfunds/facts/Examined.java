package eu.ownfunds.facts;

import org.jspecify.annotations.Nullable;

/**
 * Something that must meet legal conditions. Each is met, failed, or open for want of an answer, and its complaint
 * continues a sentence that starts with the subject: "is not paid up".
 *
 * @param <R> the table that holds the subject's answers
 * @param <C> the fact that a condition on it gives
 */
public interface Examined<R extends Row, C> {
    @Internal
    R answers();

    /** The fact for one condition; none where the subject keeps no record of those that it meets. */
    @Internal
    @Nullable
    C condition(String column, Answer met, String complaint);

    /** A condition that is met where this column says yes. */
    default @Nullable C requires(String column, String complaint) {
        return requires(answers(), column, complaint);
    }

    /** A condition that is met where this column of another row says yes. */
    default @Nullable C requires(Row row, String column, String complaint) {
        return condition(column, AnswerColumns.read(row, column), complaint);
    }

    /** A condition that is met where this column says no. */
    default @Nullable C forbids(String column, String complaint) {
        return forbids(answers(), column, complaint);
    }

    /** A condition that is met where this column of another row says no. */
    default @Nullable C forbids(Row row, String column, String complaint) {
        Answer met =
                switch (AnswerColumns.read(row, column)) {
                    case YES -> Answer.NO;
                    case NO -> Answer.YES;
                    case UNANSWERED -> Answer.UNANSWERED;
                };
        return condition(column, met, complaint);
    }

    /** A condition that is failed. */
    default @Nullable C fails(String complaint) {
        return condition("", Answer.NO, complaint);
    }

    /** A condition that cannot be tested while this column is empty. */
    default @Nullable C leavesOpen(String column) {
        return condition(column, Answer.UNANSWERED, "");
    }
}
