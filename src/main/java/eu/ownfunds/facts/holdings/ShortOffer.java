package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Needs;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A short, and the longs in its instrument and book against which it may be set.
 *
 * @param first the earliest maturity of those longs
 * @param last the latest; a long that never matures has {@link LocalDate#MAX}
 * @param onlyIndex the index from which they must come, if any
 */
@Needs("AllowedShort")
public record ShortOffer(
        RelatedStake stake,
        LocalDate first,
        LocalDate last,
        @Nullable String onlyIndex,
        boolean onlyFairValue) {
    public Holding holding() {
        return stake.holding();
    }

    /**
     * This offer, for longs that mature on one day.
     *
     * @deprecated A short that outlasts a long nets too; use {@link #maturingBy}.
     */
    @Deprecated
    public ShortOffer maturingOn(LocalDate day) {
        return new ShortOffer(stake, day, day, onlyIndex, onlyFairValue);
    }

    public ShortOffer maturingBy(LocalDate day) {
        return new ShortOffer(stake, first, day, onlyIndex, onlyFairValue);
    }

    public ShortOffer withinItsIndex() {
        return new ShortOffer(stake, first, last, holding().indexId(), onlyFairValue);
    }

    public ShortOffer atFairValue() {
        return new ShortOffer(stake, first, last, onlyIndex, true);
    }

    public AllowedShort allowed() {
        return new AllowedShort(this);
    }

    boolean admits(Holding other) {
        return (onlyIndex == null || onlyIndex.equals(other.indexId())) && (!onlyFairValue || other.fairValue());
    }

    @Override
    public String toString() {
        return "the short " + stake.subject() + " of " + stake.amount();
    }
}
