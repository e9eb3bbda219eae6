package eu.ownfunds.facts.capital;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import java.util.List;

/** An amount shared among subjects in proportion to their weights, in whole cents that add up to it. */
public final class ProRata {
    private final Apportionment shares;

    private ProRata(Apportionment shares) {
        this.shares = shares;
    }

    /** Shares out an amount that is not negative, or the sum of the weights if that is less. */
    public static ProRata upTo(Money amount, List<? extends Weighted> among) {
        Money whole = among.stream().map(Weighted::amount).reduce(Money.ZERO, Money::plus);
        // Only the arithmetic is borrowed: the tier and the reason reach no result.
        return new ProRata(Apportionment.of(Tier.CET1, Reason.OTHER, amount.atMost(whole), among));
    }

    public Money total() {
        return shares.total();
    }

    public Money shareOf(Subject subject) {
        return shares.shareOf(subject);
    }

    @Override
    public String toString() {
        return total() + " shared pro rata";
    }
}
