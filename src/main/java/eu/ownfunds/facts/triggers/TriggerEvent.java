package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A trigger event that was determined by the reporting date, with the last day for acting on it. */
public record TriggerEvent(Instrument instrument, WriteDown row, LocalDate due, boolean done) implements OfInstrument {
    public LocalDate triggerDate() {
        return row.triggerDate();
    }

    /** The day on which the amount was set, if the row has one. */
    public @Nullable LocalDate settledOn() {
        return row.amountSetDate() != null ? row.amountSetDate() : row.doneDate();
    }

    /** What was written down and not written up again. */
    public Money net() {
        return row.amount().minus(row.writtenUp());
    }

    @Override
    public String toString() {
        return "the trigger event of " + triggerDate() + " on " + instrumentId();
    }
}
