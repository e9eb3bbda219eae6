package eu.ownfunds.facts.checks;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;

/** Something in the input that a check looks at. A summary adds up the warnings of one rule and one column. */
public interface Suspect extends Subject {
    /** What a check cites, since it rests on no article. */
    String CITATION = "Input check";

    /** The column in question; empty where it is a whole table. */
    String column();

    /** The amount of the rows in question; zero where they have none. */
    Money atStake();

    /** A sentence that gives that amount, to end a warning with; empty where there is none. */
    default String stake() {
        return atStake().isZero() ? "" : " At stake: " + atStake() + ".";
    }
}
