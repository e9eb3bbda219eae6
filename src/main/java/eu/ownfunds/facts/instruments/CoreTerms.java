package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Tier;
import java.time.LocalDate;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The columns of {@link Instrument} that say what an instrument is. */
public interface CoreTerms {
    @Column("The instrument's id.")
    String instrumentId();

    @Column("The tier that the institution claims for it.")
    Tier tier();

    @Column("The amount outstanding, without share premium and before any amortisation.")
    Money amount();

    @Column("The share premium that relates to it.")
    default Money sharePremium() {
        return Money.ZERO;
    }

    @Column("The day it was issued.")
    @Nullable
    LocalDate issueDate();

    @Column("The day it must be repaid, if it has one.")
    @Nullable
    LocalDate maturityDate();

    @Column("The first day on which the institution may call it.")
    @Nullable
    LocalDate firstCallDate();

    @Column("For AT1: the CET1 ratio below which it is written down or converted.")
    @Nullable
    Rate triggerRatio();

    @Column("How many of these instruments are outstanding.")
    @Nullable
    Long count();

    @Column("For CET1: does it carry full voting rights?")
    default Answer voting() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1: the multiple of the voting instruments' distribution that its terms grant, such as 1.25.")
    @Nullable
    Rate dividendMultiple();

    /** For rules: Drools takes a name that starts with "is" for a flag, unless it has a getter. */
    @Value.NonAttribute
    default @Nullable LocalDate getIssueDate() {
        return issueDate();
    }
}
