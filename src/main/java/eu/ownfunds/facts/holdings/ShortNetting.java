package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** How much of each short and each long in one instrument and one book is set against the other side. */
public final class ShortNetting {
    /** The choosiest offers go first, so that the others do not use up the only longs that they can take. */
    private static final Comparator<ShortOffer> ORDER = Comparator.comparing(
                    (ShortOffer offer) -> offer.onlyIndex() == null)
            .thenComparing(ShortOffer::last)
            .thenComparing(offer -> !offer.onlyFairValue());

    private final String nettingKey;
    private final Map<String, Money> netted = new HashMap<>();

    private ShortNetting(String nettingKey) {
        this.nettingKey = nettingKey;
    }

    /** Sets the shorts against the longs that they admit: by maturity, those not at fair value first, then by id. */
    public static ShortNetting of(String nettingKey, List<CountedLong> longs, List<AllowedShort> shorts) {
        TreeMap<LocalDate, Set<RelatedStake>> open = new TreeMap<>();
        Comparator<RelatedStake> order = Comparator.comparing(
                        (RelatedStake each) -> each.holding().fairValue())
                .thenComparing(RelatedStake::subject);
        for (CountedLong each : longs) {
            LocalDate matures = Objects.requireNonNullElse(each.stake().maturityDate(), LocalDate.MAX);
            open.computeIfAbsent(matures, day -> new TreeSet<>(order)).add(each.stake());
        }
        // Among equal offers, a short that has another offer to fall back on waits, so that no total depends on ids.
        Map<String, Long> offers =
                shorts.stream().collect(Collectors.groupingBy(AllowedShort::subject, Collectors.counting()));
        ShortNetting result = new ShortNetting(nettingKey);
        shorts.stream()
                .map(AllowedShort::offer)
                .sorted(ORDER.thenComparing(
                                offer -> offers.getOrDefault(offer.stake().subject(), 0L))
                        .thenComparing(offer -> offer.stake().subject()))
                .forEach(offer -> result.take(
                        offer,
                        open.subMap(offer.first(), true, offer.last(), true).values()));
        return result;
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
