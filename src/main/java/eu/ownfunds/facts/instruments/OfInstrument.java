package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;

/** A derived fact about one instrument. Rules join such facts on {@code instrumentId}. */
public interface OfInstrument extends Subject {
    Instrument instrument();

    default String instrumentId() {
        return instrument().instrumentId();
    }

    /** The tier claimed. */
    default Tier tier() {
        return instrument().tier();
    }

    /** The amount with its share premium. */
    default Money claimed() {
        return instrument().amount().plus(instrument().sharePremium());
    }

    @Override
    default String subject() {
        return instrumentId();
    }
}
