package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import java.util.function.BiConsumer;

/** The columns of {@link Instrument} that only CET1 asks about. */
public interface Cet1Terms {
    @Column(
            "For CET1: has the authority permitted it as CET1, or been told in good time of a further issue on permitted terms?")
    default Answer authorityPermitted() {
        return Answer.UNANSWERED;
    }

    /** Reports each way in which these columns contradict each other. */
    default void cet1Contradictions(BiConsumer<String, String> report) {}
}
