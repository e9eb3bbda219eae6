package eu.ownfunds.engine;

import eu.ownfunds.dataset.Batches;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.engine.drools.Network;
import eu.ownfunds.engine.drools.Session;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Obligor;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs a large loan book so that the many plain obligors do not pay for the rules that only a few need.
 *
 * <p>A sample shows which types of fact most obligors give rise to. Every obligor first meets a narrow network: each
 * rule that can fire on those types. Once a rule derives any other type, that obligor's facts are thrown away and it
 * starts again in the whole network. A rule is thus left out only where a fact that it needs does not exist, and the
 * results are those of the whole network. Whatever is out of the ordinary, such as a failure or a match across
 * obligors, sends its batches through the whole network one by one.
 */
final class Sieve {
    /** So many batches together have about as many troubled obligors as fill one session. */
    private static final int BATCHES_AT_ONCE = 12;

    private static final int SMALLEST_BOOK = 4 * BATCHES_AT_ONCE;
    private static final int BATCHES_SAMPLED = 6;
    private static final int LARGEST_BATCH = 4096;

    /** A type is common where one obligor in so many has a fact of it. */
    private static final int COMMON_ONE_IN = 4;

    private final RuleSet rules;
    private final Batches book;
    private final Network whole;
    private final List<Trace> shared;
    private final boolean firstPass;
    private final Set<RuleSource> fired;
    private final Class<?>[] common;
    private final @Nullable Network narrow;

    /** No rule of the narrow network reads protection or forbearance, so those rows are fetched only on demand. */
    private final boolean detailsWait;

    /**
     * Prepares for one book.
     *
     * @param shared the facts that every session receives
     * @param fired receives the rules that fire
     */
    Sieve(RuleSet rules, Batches book, Network whole, List<Trace> shared, boolean firstPass, Set<RuleSource> fired) {
        this.rules = rules;
        this.book = book;
        this.whole = whole;
        this.shared = shared;
        this.firstPass = firstPass;
        this.fired = fired;
        Optional<Set<Class<?>>> found = book.size() < SMALLEST_BOOK ? Optional.empty() : commonTypes();
        this.common = found.orElse(Set.of()).toArray(Class<?>[]::new);
        this.narrow = found.map(derived -> {
                    Set<Class<?>> types = new HashSet<>(derived);
                    types.addAll(book.tables());
                    types.add(Obligor.class);
                    shared.forEach(trace -> types.add(trace.fact().getClass()));
                    return whole.within(types);
                })
                .orElse(null);
        this.detailsWait = narrow != null && book.comesInParts() && ignoresDetails(narrow);
    }

    private boolean ignoresDetails(Network network) {
        return book.tables().stream()
                .filter(table -> table != Exposure.class)
                .allMatch(table -> network.patternsFor(table).length == 0 && !table.isAnnotationPresent(Needs.class));
    }

    /** Empty where a narrow network would not pay: too few obligors are plain, or the others are not much costlier. */
    private Optional<Set<Class<?>>> commonTypes() {
        List<ObligorFacts> sample = new ArrayList<>();
        for (int index = 0; index < BATCHES_SAMPLED; index++) {
            int batch = (int) ((2L * index + 1) * book.size() / (2 * BATCHES_SAMPLED));
            if (book.exposuresIn(batch) <= LARGEST_BATCH) {
                sample.addAll(ObligorFacts.allOf(book.get(batch)));
            }
        }
        if (!follow(whole, sample, givenBy(sample), null, new HashSet<>())) {
            return Optional.empty();
        }
        Map<Class<?>, Integer> counts = new HashMap<>();
        sample.forEach(debtor -> debtor.derivedTypes().forEach(type -> counts.merge(type, 1, Integer::sum)));
        counts.values().removeIf(count -> count * COMMON_ONE_IN < sample.size());
        Set<Class<?>> types = Set.copyOf(counts.keySet());
        Map<Boolean, IntSummaryStatistics> facts = sample.stream()
                .collect(Collectors.partitioningBy(
                        debtor -> types.containsAll(debtor.derivedTypes()),
                        Collectors.summarizingInt(debtor -> debtor.derived.size())));
        IntSummaryStatistics plain = Objects.requireNonNull(facts.get(true));
        IntSummaryStatistics other = Objects.requireNonNull(facts.get(false));
        boolean pays = plain.getCount() > other.getCount()
                && (plain.getCount() > 10 * other.getCount()
                        || 2 * plain.getSum() * other.getCount() < other.getSum() * plain.getCount());
        return pays ? Optional.of(types) : Optional.empty();
    }

    /** How many batches {@link #assess} likes to be given. */
    int batchesAtOnce() {
        return narrow == null ? 1 : BATCHES_AT_ONCE;
    }

    /** Fires the rules on the batches from one number up to another, and hands them on in order; counts those sieved. */
    int assess(int first, int end, Consumer<Harvest> sink) {
        List<Harvest> sieved = narrow == null ? null : sieve(narrow, first, end);
        if (sieved != null) {
            sieved.forEach(sink);
            return sieved.size();
        }
        for (int index = first; index < end; index++) {
            List<Trace> given = givenBy(ObligorFacts.allOf(book.get(index)));
            Harvest harvest = new Harvest(given, rules);
            harvest.addAll(Session.fire(whole, given, firstPass, Session.Gate.OPEN, fired)
                    .traces());
            sink.accept(harvest);
        }
        return 0;
    }

    /** All that is derived for each batch; null where they must take the ordinary way. */
    private @Nullable List<Harvest> sieve(Network network, int first, int end) {
        List<Harvest> harvests = new ArrayList<>();
        List<ObligorFacts> troubled = new ArrayList<>();
        List<Harvest> ofTroubled = new ArrayList<>();
        for (int index = first; index < end; index++) {
            if (book.exposuresIn(index) > LARGEST_BATCH) {
                return null;
            }
            List<ObligorFacts> batch = ObligorFacts.allOf(detailsWait ? book.exposuresOf(index) : book.get(index));
            List<Trace> given = givenBy(batch);
            if (!follow(network, batch, given, common, fired)) {
                return null;
            }
            restartTroubled(index, batch, troubled);
            // The plain debtors are done with here, while the processor still has their facts at hand.
            Harvest harvest = new Harvest(given, rules);
            for (ObligorFacts debtor : batch) {
                harvest.addAll(debtor.derived);
            }
            harvests.add(harvest);
            ofTroubled.addAll(Collections.nCopies(troubled.size() - ofTroubled.size(), harvest));
        }
        if (!troubled.isEmpty() && !follow(whole, troubled, givenBy(troubled), null, fired)) {
            return null;
        }
        for (int next = 0; next < troubled.size(); next++) {
            ofTroubled.get(next).addAll(troubled.get(next).derived);
        }
        return harvests;
    }

    /** Takes each troubled debtor of a batch back to its rows, all of them, and adds it to a list. */
    private void restartTroubled(int index, List<ObligorFacts> batch, List<ObligorFacts> troubled) {
        int before = troubled.size();
        int[] places = new int[book.exposuresIn(index)];
        int count = 0;
        int place = 0;
        for (ObligorFacts debtor : batch) {
            if (debtor.troubled) {
                troubled.add(debtor);
                for (int next = 0; detailsWait && next < debtor.exposures(); next++) {
                    places[count++] = place + next;
                }
            }
            place += debtor.exposures();
        }
        List<ObligorFacts> again = troubled.subList(before, troubled.size());
        List<ObligorFacts> withDetails =
                detailsWait ? ObligorFacts.allOf(book.part(index, Arrays.copyOf(places, count))) : again;
        for (int next = 0; next < again.size(); next++) {
            again.get(next).startAgainAs(withDetails.get(next));
        }
    }

    /**
     * Runs one session and gives each debtor what was derived for it. False where that cannot be done.
     *
     * @param admitted the types that leave a debtor plain; null for all
     */
    private boolean follow(
            Network network,
            List<ObligorFacts> debtors,
            List<Trace> given,
            Class<?> @Nullable [] admitted,
            Set<RuleSource> ran) {
        Follower follower = new Follower(debtors, given.size(), admitted);
        try {
            Session.fire(network, given, firstPass, follower, ran);
            return !follower.lost;
        } catch (InputException | RulesException reportedTheOrdinaryWay) {
            return false;
        }
    }

    private List<Trace> givenBy(List<ObligorFacts> debtors) {
        List<Trace> given = new ArrayList<>(shared.size() + 4 * debtors.size());
        given.addAll(shared);
        for (ObligorFacts debtor : debtors) {
            debtor.addGivenTo(given);
        }
        return given;
    }

    /** Hands each derived fact to its debtor. */
    private static final class Follower implements Session.Gate {
        private final List<ObligorFacts> debtors;
        private final int[] owners;
        private final Class<?> @Nullable [] admitted;
        private boolean lost;

        Follower(List<ObligorFacts> debtors, int facts, Class<?> @Nullable [] admitted) {
            this.debtors = debtors;
            this.admitted = admitted;
            this.owners = new int[facts];
            int place = facts;
            for (int owner = debtors.size() - 1; owner >= 0; owner--) {
                for (int left = debtors.get(owner).givenCount(); left > 0; left--) {
                    owners[--place] = owner;
                }
            }
            Arrays.fill(owners, 0, place, NOBODY);
        }

        @Override
        public int ownerOf(int place) {
            return owners[place];
        }

        @Override
        public boolean follows(int owner) {
            lost |= owner < 0;
            return !lost && !debtors.get(owner).troubled;
        }

        @Override
        public boolean admits(Trace derived, int owner) {
            ObligorFacts debtor = debtors.get(owner);
            debtor.troubled |= admitted != null && !isAmong(derived.fact().getClass(), admitted);
            if (!debtor.troubled) {
                debtor.derived.add(derived);
            }
            return !debtor.troubled;
        }

        private static boolean isAmong(Class<?> type, Class<?>[] types) {
            for (Class<?> each : types) {
                if (each == type) {
                    return true;
                }
            }
            return false;
        }
    }
}
