package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The ways in which the rows of {@code funding} contradict one another. */
public record FundingFaults(List<Refusal> refusals) {
    public static FundingFaults of(List<IntermediateFunding> rows) {
        Map<String, List<IntermediateFunding>> byEntity = new TreeMap<>();
        rows.stream()
                .sorted(Comparator.comparing(IntermediateFunding::fundingId))
                .forEach(row -> byEntity.computeIfAbsent(row.intermediateId(), id -> new ArrayList<>())
                        .add(row));
        List<Refusal> refusals = new ArrayList<>();
        byEntity.values().forEach(funders -> checkTranches(funders, refusals));
        Set<String> visited = new HashSet<>();
        byEntity.keySet().forEach(start -> findCycle(start, byEntity, visited).ifPresent(refusals::add));
        return new FundingFaults(List.copyOf(refusals));
    }

    private static void checkTranches(List<IntermediateFunding> funders, List<Refusal> refusals) {
        Map<String, Money> totals = new HashMap<>();
        Map<String, Money> sums = new HashMap<>();
        for (IntermediateFunding row : funders) {
            String tranche = Objects.requireNonNullElse(row.tranche(), "");
            Money total = totals.computeIfAbsent(tranche, name -> row.trancheTotal());
            Money sum = sums.merge(tranche, row.amount(), Money::plus);
            if ((row.tranche() == null) != (funders.get(0).tranche() == null)) {
                refusals.add(new Refusal(
                        row,
                        "tranche",
                        "expected a tranche in every row that funds " + row.intermediateId() + ", or in none"));
            } else if (!total.equals(row.trancheTotal())) {
                refusals.add(new Refusal(
                        row,
                        "tranche_total",
                        "expected " + total + ", as in the other funding of " + row.intermediateId()
                                + " that ranks equally"));
            } else if (sum.compareTo(total) > 0) {
                refusals.add(new Refusal(
                        row,
                        "amount",
                        "the equally ranking funding of " + row.intermediateId() + " adds up to " + sum
                                + ", more than its total of " + total));
            }
        }
    }

    /** Walks from an entity up to its funders, without recursion, since a chain may be of any depth. */
    private static Optional<Refusal> findCycle(
            String start, Map<String, List<IntermediateFunding>> byEntity, Set<String> visited) {
        Deque<String> path = new ArrayDeque<>();
        Map<String, Iterator<IntermediateFunding>> onPath = new HashMap<>();
        Consumer<String> enter = id -> {
            if (visited.add(id)) {
                path.push(id);
                onPath.put(id, byEntity.getOrDefault(id, List.of()).iterator());
            }
        };
        enter.accept(start);
        while (!path.isEmpty()) {
            Iterator<IntermediateFunding> funders = Objects.requireNonNull(onPath.get(path.element()));
            if (!funders.hasNext()) {
                onPath.remove(path.pop());
                continue;
            }
            IntermediateFunding row = funders.next();
            String funder = row.funderId();
            if (funder != null && onPath.containsKey(funder)) {
                List<String> members = new ArrayList<>(List.of(funder));
                path.stream().takeWhile(id -> !id.equals(funder)).forEach(members::add);
                return Optional.of(new Refusal(
                        row,
                        "funder_id",
                        "the funding runs in a cycle: " + String.join(" funds ", members) + " funds " + funder));
            }
            if (funder != null) {
                enter.accept(funder);
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return "the check of the funding";
    }
}
