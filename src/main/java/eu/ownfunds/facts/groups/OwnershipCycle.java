package eu.ownfunds.facts.groups;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Subsidiaries of which each is owned by the next, and the last by the first. The lowest id comes first. */
public record OwnershipCycle(List<Subsidiary> members) {
    /** Every cycle among these subsidiaries, in the order of their ids. */
    public static List<OwnershipCycle> among(Collection<Subsidiary> subsidiaries) {
        Map<String, Subsidiary> byId = new TreeMap<>();
        subsidiaries.forEach(each -> byId.put(each.subsidiaryId(), each));
        Set<String> seen = new HashSet<>();
        List<OwnershipCycle> cycles = new ArrayList<>();
        for (Subsidiary start : byId.values()) {
            List<Subsidiary> path = new ArrayList<>();
            Subsidiary next = start;
            while (next != null && seen.add(next.subsidiaryId())) {
                path.add(next);
                String parentId = next.parentId();
                next = parentId == null ? null : byId.get(parentId);
            }
            int closesAt = next == null ? -1 : path.indexOf(next);
            if (closesAt >= 0) {
                List<Subsidiary> ring = new ArrayList<>(path.subList(closesAt, path.size()));
                Subsidiary lowest = Collections.min(ring, Comparator.comparing(Subsidiary::subsidiaryId));
                Collections.rotate(ring, -ring.indexOf(lowest));
                cycles.add(new OwnershipCycle(List.copyOf(ring)));
            }
        }
        return cycles;
    }

    public Subsidiary first() {
        return members.get(0);
    }

    /** The cycle in words: "A is owned by B, which is owned by A". */
    @Override
    public String toString() {
        return first().subsidiaryId() + " is owned by "
                + members.stream().map(Subsidiary::parentId).collect(Collectors.joining(", which is owned by "));
    }
}
