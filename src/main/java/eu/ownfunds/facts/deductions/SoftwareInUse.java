package eu.ownfunds.facts.deductions;

import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Subject;
import java.time.LocalDate;

/** A software asset that is in use, and the day from which its prudential amortisation runs. */
@Needs("SoftwareAmortised")
public record SoftwareInUse(SoftwareValue value, LocalDate start) implements Subject {
    @Override
    public String subject() {
        return value.subject();
    }
}
