package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import eu.ownfunds.facts.instruments.Tested;

/** A derived fact about one class of CET1. */
public interface OfShareClass extends OfInstrument {
    ShareClass share();

    /** What a condition on the class is made from. */
    default Tested tested() {
        return share().tested();
    }

    @Override
    default Instrument instrument() {
        return tested().instrument();
    }
}
