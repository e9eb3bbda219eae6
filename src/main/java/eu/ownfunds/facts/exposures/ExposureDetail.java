package eu.ownfunds.facts.exposures;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Row;
import org.immutables.value.Value;

/** A row that belongs to one exposure, and travels with it into the small session. */
public interface ExposureDetail extends Row, InBook {
    String exposureId();

    @Override
    @Value.NonAttribute
    default String subject() {
        return exposureId();
    }
}
