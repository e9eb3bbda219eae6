package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.exposures.Exposure;
import java.time.LocalDate;

/** A cure that follows forbearance, with the day of the last measure before it. */
public record ForborneCure(Exposure exposure, LocalDate date, LocalDate lastMeasure) implements OfExposure {
    /**
     * The later of the last measure and the classification that the cure ends.
     *
     * @deprecated The rules of Article 47a(6)(b) choose the event.
     */
    @Deprecated
    public LocalDate lastEvent() {
        LocalDate classified = exposure.npeDate();
        return classified != null && classified.isAfter(lastMeasure) && !classified.isAfter(date)
                ? classified
                : lastMeasure;
    }

    public CureFails fails() {
        return new CureFails(exposure);
    }
}
