package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Subject;
import java.time.LocalDate;

/** The days over which a software asset is amortised for prudential purposes. */
@Needs("SoftwareAmortised")
public record SoftwarePeriod(SoftwareValue value, LocalDate start, long days) implements Subject {
    @Override
    public String subject() {
        return value.subject();
    }
}
