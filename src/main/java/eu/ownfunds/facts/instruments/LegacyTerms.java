package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Internal;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The columns of {@link Instrument} for one that was issued under earlier law. */
public interface LegacyTerms {
    @Column(
            "Is it claimed under CRR 484, because national law counted it on 31 December 2011 in the class that matches its tier?")
    default boolean grandfathered() {
        return false;
    }

    @Column("If grandfathered: was it issued in a recapitalisation under State aid rules?")
    default boolean stateAid() {
        return false;
    }

    @Column(
            "If grandfathered: the day of its first call with an incentive to redeem, taking one from 2012 on if there is any.")
    @Nullable
    LocalDate effectiveMaturityDate();

    @Column(
            "For grandfathered CET1: does its share premium take the first losses and rank below every other claim? Only yes keeps it uncapped.")
    default Answer premiumAbsorbsLosses() {
        return Answer.UNANSWERED;
    }

    /** Reports each way in which these columns contradict each other. */
    @Internal
    default void legacyContradictions(BiConsumer<String, String> report) {
        if (!grandfathered() && premiumAbsorbsLosses() == Answer.YES) {
            report.accept("premium_absorbs_losses", "expected a yes only where grandfathered is yes");
        }
    }
}
