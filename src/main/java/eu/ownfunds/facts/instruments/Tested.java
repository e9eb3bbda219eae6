package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Examined;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;

/**
 * An instrument that must meet the conditions of its tier. Each complaint continues a sentence that starts with the
 * instrument's id: "has a maturity date, and CET1 must be perpetual".
 */
@Needs("Eligible")
public record Tested(Instrument instrument) implements OfInstrument, Examined<Instrument, Condition> {
    @Override
    @Internal
    public Instrument answers() {
        return instrument;
    }

    @Override
    @Internal
    public Condition condition(String column, Answer met, String complaint) {
        return new Condition(instrument, met, column, complaint);
    }

    /** A condition that the instrument fails, so that none of it counts. */
    @Override
    public Condition fails(String complaint) {
        return new Condition(instrument, Answer.NO, "", complaint);
    }

    /** A condition that is met where this column says yes. */
    public Condition requires(String column, Answer answer, String complaint) {
        return new Condition(instrument, answer, column, complaint);
    }

    /** A condition that is met where this column says no. */
    public Condition forbids(String column, Answer answer, String complaint) {
        Answer met =
                switch (answer) {
                    case YES -> Answer.NO;
                    case NO -> Answer.YES;
                    case UNANSWERED -> Answer.UNANSWERED;
                };
        return new Condition(instrument, met, column, complaint);
    }

    /** A condition that cannot be tested while this column is empty. */
    @Override
    public Condition leavesOpen(String column) {
        return new Condition(instrument, Answer.UNANSWERED, column, "");
    }

    /** A condition that takes out only some of the amount and its premium. */
    public Loss loses(Money amount, String complaint) {
        return new Loss(instrument, amount, complaint);
    }

    @Override
    public String toString() {
        return "the instrument " + instrumentId();
    }
}
