package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import java.util.function.Consumer;

/** A reader of a run's results that has the last word on it, as the validation of COREP has. */
@Internal
public interface Review extends ResultListener {
    /** Called after the last result of the rules. Gives findings of its own, and returns the summary with them. */
    Summary conclude(Summary ofTheRules, Consumer<Finding> findings);
}
