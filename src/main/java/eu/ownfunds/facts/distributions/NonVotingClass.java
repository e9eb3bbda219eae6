package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;
import org.jspecify.annotations.Nullable;

/** A class with fewer votes or none, or with a multiple, beside the voting class. */
public record NonVotingClass(ShareClass share, VotingBenchmark benchmark) implements OfShareClass {
    /** The multiple in its terms. */
    public @Nullable Rate statedMultiple() {
        return instrument().dividendMultiple();
    }

    /** Whether the input says what both classes got in the period. */
    public boolean comparable() {
        return share.known() && benchmark.known();
    }

    /** Whether both classes have a reference price, or neither has. */
    public boolean pricedAlike() {
        return benchmark.priced() == (instrument().referencePrice() != null);
    }

    /**
     * Whether it is known to have got more than this multiple of the voting class's distribution.
     *
     * @deprecated The rules compare the multiples.
     */
    @Deprecated
    public boolean paidAbove(Rate multiple) {
        return comparable() && share.level().compareTo(benchmark.level().times(multiple)) > 0;
    }

    /**
     * Whether its terms grant more than this multiple.
     *
     * @deprecated The rules compare the multiples.
     */
    @Deprecated
    public boolean statedAbove(Rate multiple) {
        Rate stated = statedMultiple();
        return stated != null && stated.compareTo(multiple) > 0;
    }

    /** The multiple that it got, where both distributions are known and the voting class got any. */
    public @Nullable Rate paidMultiple() {
        return comparable() && benchmark.level().isPositive() ? share.level().over(benchmark.level()) : null;
    }

    /**
     * What it got, as words that follow its id.
     *
     * @deprecated a rule words its own message, from {@link #paidMultiple()}
     */
    @Deprecated
    public String payment() {
        return paidMultiple() == null
                ? "pays a dividend while the voting share gets none"
                : "pays " + paidMultiple() + " of the voting share's dividend";
    }
}
