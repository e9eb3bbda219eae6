package eu.ownfunds.dataset;

import eu.ownfunds.dataset.store.Ints;
import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.checks.SpeltTwice;
import eu.ownfunds.facts.checks.Suspect;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Finds the ids of a column that are spelt in two ways. It holds only numbers, in the room of the loan book. */
final class Spellings {
    private static final int MOST_NAMED = 1000;
    private static final int MOST_SPELLINGS = 10;
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    // It differs from run to run, and no result depends on it.
    private final long seed = ThreadLocalRandom.current().nextLong();

    private final Space space;
    private final int size;
    private final IntFunction<String> ids;
    private final IntFunction<Money> amounts;
    private final List<Group> named = new ArrayList<>();
    private final Group rest = new Group();

    private static final class Group {
        private final Set<String> spellings = new LinkedHashSet<>();
        private int rows;
        private Money amount = Money.ZERO;

        void add(String id, Money more) {
            if (spellings.size() < MOST_SPELLINGS) {
                spellings.add(id);
            }
            rows++;
            amount = amount.plus(more);
        }
    }

    /** Takes the id and the amount of each of so many rows, by its number. An empty id is passed over. */
    Spellings(Space space, int size, IntFunction<String> ids, IntFunction<Money> amounts) {
        this.space = space;
        this.size = size;
        this.ids = ids;
        this.amounts = amounts;
    }

    List<Suspect> in(String column) {
        IdPattern pattern = new IdPattern();
        if (IntStream.range(0, size).mapToObj(ids).allMatch(pattern::admits)) {
            return List.of();
        }
        search(IdForms::plain, (one, other) -> true);
        if (IntStream.range(0, size).mapToObj(ids).anyMatch(IdForms::hasLooseForm)) {
            search(IdForms::loose, IdForms::areAlike);
        }
        List<Suspect> found = new ArrayList<>();
        named.forEach(
                group -> found.add(new SpeltTwice(column, List.copyOf(group.spellings), group.rows, group.amount)));
        if (rest.rows > 0) {
            found.add(new SpeltTwice(column, List.of(), rest.rows, rest.amount));
        }
        return found;
    }

    /** Gathers the rows of each form under which some id differs from the first, and is alike to it. */
    private void search(UnaryOperator<String> formOf, BiPredicate<String, String> alike) {
        long slots = 2L * size + 1;
        Ints table = new Ints(space, 2 * slots);
        Ints leaders = new Ints(space, size);
        Ints twinned = new Ints(space, size);
        for (int number = 0; number < size; number++) {
            String id = ids.apply(number);
            int leader = leaderOf(number, formOf, table, slots);
            leaders.set(number, leader);
            String first = leader == number ? id : ids.apply(leader);
            if (!first.equals(id) && alike.test(first, id)) {
                twinned.set(leader, 1);
            }
        }
        table.release();
        Map<Integer, Group> groups = new LinkedHashMap<>();
        for (int number = 0; number < size; number++) {
            int leader = leaders.get(number);
            if (twinned.get(leader) != 0) {
                if (leader == number && named.size() + groups.size() < MOST_NAMED) {
                    groups.put(leader, new Group());
                }
                groups.getOrDefault(leader, rest).add(ids.apply(number), amounts.apply(number));
            }
        }
        named.addAll(groups.values());
        leaders.release();
        twinned.release();
    }

    /** The first row with the same form as this one. Each slot of the table is a hash, zero if free, and a row. */
    private int leaderOf(int number, UnaryOperator<String> formOf, Ints table, long slots) {
        String id = ids.apply(number);
        String form = formOf.apply(id);
        if (form.isEmpty()) {
            return number;
        }
        int hash = hashOf(form);
        long slot = (Integer.toUnsignedLong(hash) * slots) >>> Integer.SIZE;
        for (; table.get(2 * slot) != 0; slot = (slot + 1) % slots) {
            if (table.get(2 * slot) == hash) {
                int first = table.get(2 * slot + 1);
                String held = ids.apply(first);
                if (held.equals(id) || formOf.apply(held).equals(form)) {
                    return first;
                }
            }
        }
        table.set(2 * slot, hash);
        table.set(2 * slot + 1, number);
        return number;
    }

    private int hashOf(String form) {
        long hash = seed;
        for (int at = 0; at < form.length(); at++) {
            hash = (hash ^ form.charAt(at)) * ODD_MULTIPLIER;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) ((hash * ODD_MULTIPLIER) >>> Integer.SIZE) | 1;
    }
}
