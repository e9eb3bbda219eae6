package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Tier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Amounts of several slices, one for each. Its size does not grow with the number of routes to a slice. */
public final class HeldBasket {
    public static final HeldBasket EMPTY = new HeldBasket(List.of());

    private final List<SliceShare> shares;

    private HeldBasket(List<SliceShare> shares) {
        this.shares = shares;
    }

    /** The whole of each slice. */
    public static HeldBasket of(List<HeldSlice> slices) {
        return merged(slices.stream().map(slice -> new SliceShare(slice, slice.whole())));
    }

    /** An amount of one slice. */
    public static HeldBasket of(HeldSlice slice, Money amount) {
        return new HeldBasket(List.of(new SliceShare(slice, amount)));
    }

    public static HeldBasket sum(List<HeldBasket> baskets) {
        return merged(baskets.stream().flatMap(basket -> basket.shares.stream()));
    }

    private static HeldBasket merged(Stream<SliceShare> shares) {
        Map<String, SliceShare> bySubject = new TreeMap<>();
        shares.forEach(share -> bySubject.merge(
                share.subject(),
                share,
                (one, other) -> new SliceShare(one.slice(), one.amount().plus(other.amount()))));
        return new HeldBasket(List.copyOf(bySubject.values()));
    }

    public HeldBasket plus(HeldBasket other) {
        return sum(List.of(this, other));
    }

    public HeldBasket times(Rate rate) {
        return sum(byIssuer().stream().map(lots -> lots.scaled(rate)).toList());
    }

    /** No more than a cap of any issuer's instruments of one tier. Its lots are scaled down evenly. */
    public HeldBasket eachIssuerAtMost(Money cap) {
        return sum(byIssuer().stream().map(lots -> filling(cap, lots)).toList());
    }

    /**
     * No more than a cap of any slice.
     *
     * @deprecated The result depends on how a holding is split into rows; use {@link #eachIssuerAtMost}.
     */
    @Deprecated
    public HeldBasket eachAtMost(Money cap) {
        return with(share -> share.amount().atMost(cap));
    }

    /** No more of any slice than there is. */
    public HeldBasket eachAtMostWhole() {
        return with(share -> share.amount().atMost(share.slice().whole()));
    }

    /** The institution's own instruments of one tier. */
    public HeldBasket own(Tier tier) {
        return only(tier, true);
    }

    /** The instruments of other issuers of one tier. */
    public HeldBasket others(Tier tier) {
        return only(tier, false);
    }

    /** Fills a limit with the baskets in the order given. The one that overflows is scaled down evenly. */
    public static HeldBasket filling(Money limit, HeldBasket... inOrder) {
        List<HeldBasket> taken = new ArrayList<>();
        Money room = limit;
        for (HeldBasket basket : inOrder) {
            Money total = basket.total();
            taken.add(total.compareTo(room) <= 0 ? basket : basket.times(room.over(total)));
            room = room.above(total);
        }
        return sum(taken);
    }

    public List<SliceShare> shares() {
        return shares;
    }

    public Money total() {
        return shares.stream().map(SliceShare::amount).reduce(Money.ZERO, Money::plus);
    }

    private List<HeldBasket> byIssuer() {
        return shares.stream()
                .collect(Collectors.groupingBy(
                        share -> share.slice().issuerKey(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(HeldBasket::new)
                .toList();
    }

    /** The largest lot takes the last digit of a quotient that does not end, so lots add up to what one row gives. */
    private HeldBasket scaled(Rate rate) {
        HeldBasket lots = with(share -> share.amount().times(rate));
        Money residue = total().times(rate).minus(lots.total());
        return residue.isZero()
                ? lots
                : lots.plus(of(
                        Collections.max(shares, Comparator.comparing(SliceShare::amount))
                                .slice(),
                        residue));
    }

    private HeldBasket only(Tier tier, boolean own) {
        return new HeldBasket(shares.stream()
                .filter(share -> share.slice().tier() == tier && share.slice().own() == own)
                .toList());
    }

    private HeldBasket with(Function<SliceShare, Money> amount) {
        return new HeldBasket(shares.stream()
                .map(share -> new SliceShare(share.slice(), amount.apply(share)))
                .toList());
    }

    @Override
    public String toString() {
        return total().toString();
    }
}
