package eu.ownfunds.facts.checks;

import eu.ownfunds.facts.Money;
import java.util.List;

/**
 * Ids of one column that differ only in how they are written.
 *
 * @param spellings in the order of the input; at most ten. After a thousand such facts for one column, a last one
 *     with no spellings stands for all the rest
 * @param count how many rows have any of them
 */
public record SpeltTwice(String column, List<String> spellings, int count, Money atStake) implements Suspect {
    /** Each spelling in quotes, so that spaces show. */
    public String quoted() {
        return spellings.isEmpty()
                ? "in two ways, for more ids than are named,"
                : "\"" + String.join("\" and \"", spellings) + "\"";
    }

    @Override
    public String subject() {
        return String.join(" / ", spellings);
    }
}
