package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Obligor;

/** A derived fact about one exposure. Rules join such facts on {@code exposureId}. */
public interface OfExposure extends InBook, Subject {
    Exposure exposure();

    default String exposureId() {
        return exposure().exposureId();
    }

    default Obligor obligor() {
        return exposure().obligor();
    }

    @Override
    default String subject() {
        return exposureId();
    }
}
