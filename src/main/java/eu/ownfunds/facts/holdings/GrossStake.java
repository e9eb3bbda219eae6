package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The institution's long or short position in one instrument, by any route, before netting.
 *
 * @param source the row that names the instrument
 * @param entityId the issuer, or empty
 * @param securityId the instrument, or empty
 * @param stated the relation, where it need not be derived
 */
@Needs("RelatedStake")
public record GrossStake(
        String subject,
        Holding holding,
        Row source,
        String entityId,
        String securityId,
        Tier tier,
        @Nullable Relation stated,
        HoldingRoute route,
        Money amount)
        implements Subject {
    static GrossStake of(Holding row, Tier tier, @Nullable Relation stated, HoldingRoute route, Money amount) {
        return new GrossStake(
                row.holdingId(),
                row,
                row,
                Objects.requireNonNullElse(row.issuerId(), ""),
                Objects.requireNonNullElse(row.securityId(), ""),
                tier,
                stated,
                route,
                amount);
    }

    public boolean shortPosition() {
        return holding.shortPosition();
    }

    public RelatedStake related(Relation relation) {
        return new RelatedStake(this, relation);
    }

    @Override
    public String toString() {
        return "the " + Words.of(route) + " position " + subject + " of " + amount;
    }
}
