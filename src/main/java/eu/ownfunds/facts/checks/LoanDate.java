package eu.ownfunds.facts.checks;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Forbearance;
import java.time.LocalDate;

/** A date of an exposure, or of one of its forbearance measures, that is worth a second look. */
public record LoanDate(Exposure exposure, String column, LocalDate day) implements Suspect, InBook {
    /** The day of a measure, under the name of the column that gave it. */
    public static LoanDate of(Exposure exposure, Forbearance measure) {
        LocalDate day = measure.grantedDate();
        return new LoanDate(
                exposure, day.equals(exposure.forbearanceDate()) ? "forbearance_date" : "granted_date", day);
    }

    /** Such as "The npe_date of L7 is 1970-01-01". */
    public String described() {
        return "The " + column + " of " + subject() + " is " + day;
    }

    @Override
    public String subject() {
        return exposure.exposureId();
    }

    @Override
    public Money atStake() {
        return exposure.grossAmount();
    }
}
