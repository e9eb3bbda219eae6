package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import org.immutables.value.Value;

/** The {@code emergency_capital} table. */
@Table(
        name = "emergency_capital",
        description = "CET1 instruments that the State subscribed in an emergency, CRR 31.",
        key = "instrument_id")
@Needs({"EmergencyAid", "EmergencyBar"})
@Generated
@Value.Immutable
public interface EmergencyCapital extends Row {
    @Column(value = "The instrument.", refersTo = "instruments")
    String instrumentId();

    @Column(
            "Did the authority permit it beforehand, in an emergency, and publish its decision with reasons? Only yes gives the relief.")
    default Answer permitted() {
        return Answer.UNANSWERED;
    }

    @Column("Does the Commission regard it as State aid?")
    default Answer stateAid() {
        return Answer.UNANSWERED;
    }

    @Column("Was it issued in a recapitalisation under the State aid rules of the time?")
    default Answer recapitalisation() {
        return Answer.UNANSWERED;
    }

    @Column("Is all of it subscribed and held by the State, a public authority or a publicly owned entity?")
    default Answer publiclyHeld() {
        return Answer.UNANSWERED;
    }

    @Column("Can it absorb losses?")
    default Answer absorbsLosses() {
        return Answer.UNANSWERED;
    }

    @Column("In liquidation, does it have a claim on what is left after all senior claims?")
    default Answer residualClaim() {
        return Answer.UNANSWERED;
    }

    @Column("Does the public holder have an adequate way out?")
    default Answer exitMechanism() {
        return Answer.UNANSWERED;
    }

    @Override
    @Value.NonAttribute
    default String subject() {
        return instrumentId();
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableEmergencyCapital.Builder {}
}
