package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** How much of each short and each long in one instrument and one book is set against the other side. */
public final class ShortNetting {
    private final String nettingKey;
    private final Map<String, Money> netted = new HashMap<>();

    private ShortNetting(String nettingKey) {
        this.nettingKey = nettingKey;
    }

    /**
     * Sets the shorts against the longs that they admit, the choosiest shorts and the earliest longs first.
     *
     * @deprecated The rule gives the order; use {@link #inOrder}.
     */
    @Deprecated
    public static ShortNetting of(String nettingKey, List<CountedLong> longs, List<AllowedShort> shorts) {
        return inOrder(nettingKey, longs, shorts, LongsFirst.MATURING_SOONEST, ShortsFirst.values());
    }

    /**
     * Sets the shorts against the longs that they admit, in the order given. Of longs that mature on one day, those
     * not at fair value go first. Ids decide what is still equal.
     */
    public static ShortNetting inOrder(
            String nettingKey,
            List<CountedLong> longs,
            List<AllowedShort> shorts,
            LongsFirst longsFirst,
            ShortsFirst... shortsFirst) {
        TreeMap<LocalDate, Set<RelatedStake>> open = new TreeMap<>();
        Comparator<RelatedStake> order = Comparator.comparing(
                        (RelatedStake each) -> each.holding().fairValue())
                .thenComparing(RelatedStake::subject);
        for (CountedLong each : longs) {
            LocalDate matures = Objects.requireNonNullElse(each.stake().maturityDate(), LocalDate.MAX);
            open.computeIfAbsent(matures, day -> new TreeSet<>(order)).add(each.stake());
        }
        ShortNetting result = new ShortNetting(nettingKey);
        for (ShortOffer offer : sorted(shorts, shortsFirst)) {
            NavigableMap<LocalDate, Set<RelatedStake>> admitted = open.subMap(offer.first(), true, offer.last(), true);
            result.take(
                    offer, (longsFirst == LongsFirst.MATURING_SOONEST ? admitted : admitted.descendingMap()).values());
        }
        return result;
    }

    private static List<ShortOffer> sorted(List<AllowedShort> shorts, ShortsFirst... priorities) {
        Map<String, Long> offers =
                shorts.stream().collect(Collectors.groupingBy(AllowedShort::subject, Collectors.counting()));
        Comparator<ShortOffer> order = Comparator.comparingInt(unused -> 0);
        for (ShortsFirst priority : priorities) {
            order = switch (priority) {
                case BOUND_TO_AN_INDEX -> order.thenComparing(offer -> offer.onlyIndex() == null);
                case BOUND_TO_THE_EARLIEST_MATURITY -> order.thenComparing(ShortOffer::last);
                case BOUND_TO_FAIR_VALUE -> order.thenComparing(offer -> !offer.onlyFairValue());
                case WITH_FEWEST_OFFERS ->
                    order.thenComparing(
                            offer -> offers.getOrDefault(offer.stake().subject(), 0L));
            };
        }
        return shorts.stream()
                .map(AllowedShort::offer)
                .sorted(order.thenComparing(offer -> offer.stake().subject()))
                .toList();
    }

    private void take(ShortOffer offer, Collection<Set<RelatedStake>> byMaturity) {
        RelatedStake hedge = offer.stake();
        for (Iterator<Set<RelatedStake>> days = byMaturity.iterator();
                days.hasNext() && left(hedge).isPositive(); ) {
            Set<RelatedStake> day = days.next();
            for (Iterator<RelatedStake> longs = day.iterator();
                    longs.hasNext() && left(hedge).isPositive(); ) {
                RelatedStake held = longs.next();
                if (offer.admits(held.holding())) {
                    Money amount = left(hedge).atMost(left(held));
                    netted.merge(hedge.subject(), amount, Money::plus);
                    netted.merge(held.subject(), amount, Money::plus);
                }
                if (left(held).isZero()) {
                    longs.remove();
                }
            }
            if (day.isEmpty()) {
                days.remove();
            }
        }
    }

    public String nettingKey() {
        return nettingKey;
    }

    public Money netted(RelatedStake stake) {
        return netted.getOrDefault(stake.subject(), Money.ZERO);
    }

    public Money left(RelatedStake stake) {
        return stake.amount().minus(netted(stake));
    }

    @Override
    public String toString() {
        return "the netting of shorts against longs in one instrument and book";
    }
}
