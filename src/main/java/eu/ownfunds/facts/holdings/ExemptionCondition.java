package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Words;

/**
 * The answer to one condition of a permitted exemption, and the column that gives it.
 *
 * @deprecated {@code crr/art-049.drl} declares it, for its own use.
 */
@Deprecated
public record ExemptionCondition(String entityId, String column, Answer answer) {
    @Override
    public String toString() {
        return column + " of " + entityId + " is " + Words.of(answer);
    }
}
