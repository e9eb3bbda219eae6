package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A position whose relation to its issuer is settled. */
@Needs({"CountedLong", "Figure", "ShortOffer", "Finding"})
public record RelatedStake(GrossStake stake, Relation relation) implements Subject {
    @Override
    public String subject() {
        return stake.subject();
    }

    public Holding holding() {
        return stake.holding();
    }

    public String entityId() {
        return stake.entityId();
    }

    public Tier tier() {
        return stake.tier();
    }

    public boolean shortPosition() {
        return stake.shortPosition();
    }

    public @Nullable LocalDate maturityDate() {
        return holding().maturityDate();
    }

    public @Nullable Integer underwritingDays() {
        return holding().underwritingDays();
    }

    /** The gross position, without goodwill that is deducted by itself. */
    public Money amount() {
        return stake.amount().minus(holding().goodwill());
    }

    /** Equal for positions in one instrument of one issuer, in one book; empty where no instrument is named. */
    public String nettingKey() {
        return stake.securityId().isEmpty()
                ? ""
                : tier() + " " + relation + " " + holding().tradingBook() + " " + entityId() + "\n"
                        + stake.securityId();
    }

    public SparedHolding spared(SparingGround ground) {
        return new SparedHolding(subject(), ground);
    }

    /** This short, offered against every long in its instrument and book. */
    public ShortOffer offered() {
        return new ShortOffer(this, LocalDate.MIN, LocalDate.MAX, null, false);
    }

    @Override
    public String toString() {
        return "the " + Words.of(relation) + " position " + subject();
    }
}
