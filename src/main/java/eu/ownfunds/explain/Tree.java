package eu.ownfunds.explain;

import eu.ownfunds.facts.Row;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Explanation.Extent;
import eu.ownfunds.results.Explanation.Omission;
import eu.ownfunds.results.Explanation.Omission.Remedy;
import eu.ownfunds.results.Explanation.Step;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Trace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/**
 * Cuts the web of traces behind some results into trees that a person can read. Each step stands once, as near to its
 * result as it can. Steps about the id come first; those that have an explanation of their own get the room left.
 */
final class Tree {
    /** How closely a step bears on the id, and up to what size of the explanation it is opened. */
    private enum Bearing {
        OWN(70),
        OTHER_FIGURE(24),
        OTHER_SUBJECT(18);

        private final int room;

        Bearing(int room) {
            this.room = room;
        }
    }

    private final String id;
    private final Extent extent;
    private final Gathered gathered;
    private final Map<Trace, Node> nodes = new HashMap<>();
    private final Set<Object> written = Parts.identitySet();
    private final List<Node> roots = new ArrayList<>();

    private final class Node {
        private final Trace trace;
        private final int level;
        private final Bearing bearing;
        private final int arrival = nodes.size();
        private final Grounds grounds;
        private final List<Node> children = new ArrayList<>();
        private int number;

        Node(Trace trace, int level, Bearing bearing) {
            this.bearing = bearing;
            this.trace = trace;
            this.level = level;
            this.grounds = gathered.behindBookTotal(trace)
                    .map(largest -> Grounds.of(largest, "exposure"))
                    .orElseGet(() -> Grounds.of(trace, id, extent.width()));
        }

        List<Trace> unplaced() {
            return grounds.shown().stream()
                    .filter(step -> !nodes.containsKey(step))
                    .toList();
        }
    }

    Tree(String id, Extent extent, Gathered gathered) {
        this.id = id;
        this.extent = extent;
        this.gathered = gathered;
    }

    /** Adds a result and what it rests on, unless it already stands behind another. */
    void add(Trace result) {
        if (nodes.containsKey(result)) {
            return;
        }
        Node root = place(result, 0, Bearing.OWN);
        roots.add(root);
        Queue<Node> waiting = new PriorityQueue<>(
                Comparator.comparing((Node node) -> node.bearing).thenComparingInt(node -> node.arrival));
        waiting.add(root);
        while (!waiting.isEmpty()) {
            Node node = waiting.remove();
            if (hasRoom(node)) {
                node.unplaced()
                        .forEach(step -> node.children.add(place(step, node.level + 1, bearing(step, node.bearing))));
                waiting.addAll(node.children);
            }
        }
    }

    private Bearing bearing(Trace step, Bearing ofParent) {
        String subject = Parts.subjectOf(step.fact());
        if (extent.depth().isPresent() || subject.equals(id)) {
            return Bearing.OWN;
        }
        if (otherId(step).isEmpty()) {
            return ofParent;
        }
        return subject.isEmpty() && ofParent != Bearing.OTHER_SUBJECT ? Bearing.OTHER_FIGURE : Bearing.OTHER_SUBJECT;
    }

    private Node place(Trace step, int level, Bearing bearing) {
        Node node = new Node(step, level, bearing);
        nodes.put(step, node);
        return node;
    }

    private boolean hasRoom(Node node) {
        if (extent.depth().isPresent()) {
            return node.level < extent.depth().getAsInt();
        }
        List<Trace> more = node.unplaced();
        return node.level == 0
                || (more.size() == 1 && more.get(0).fact() instanceof Row)
                || gathered.behindBookTotal(node.trace).isPresent()
                || nodes.size() + more.size() <= node.bearing.room;
    }

    /** The id under which a step has an explanation of its own. */
    private Optional<String> otherId(Trace step) {
        String subject = Parts.subjectOf(step.fact());
        return Optional.of(subject.isEmpty() && step.fact() instanceof Figure figure ? figure.name() : subject)
                .filter(other -> !other.isEmpty() && !other.equals(id));
    }

    boolean isEmpty() {
        return roots.isEmpty();
    }

    List<Step> steps() {
        written.clear();
        number(roots, 1);
        return roots.stream().map(this::step).toList();
    }

    private static int number(List<Node> siblings, int first) {
        int next = first;
        for (Node node : siblings) {
            node.number = next;
            next = number(node.children, next + 1);
        }
        return next;
    }

    private Step step(Node node) {
        Trace trace = node.trace;
        if (trace.fact() instanceof Row row && trace.rule().isEmpty()) {
            return new Step(
                    node.number, RowWording.cells(row), List.of(), null, row.origin(), List.of(), List.of(), List.of());
        }
        boolean cut = !node.unplaced().isEmpty();
        List<Integer> seeAlso = node.grounds.shown().stream()
                .map(nodes::get)
                .filter(Objects::nonNull)
                .filter(other -> !cut && !node.children.contains(other))
                .map(other -> other.number)
                .sorted()
                .toList();
        return new Step(
                node.number,
                trace.fact() instanceof Row row ? RowWording.cells(row) : Wording.fact(trace.fact()),
                arithmetic(trace),
                trace.rule().orElse(null),
                null,
                node.children.stream().map(this::step).toList(),
                seeAlso,
                cut ? List.of(cutAt(trace)) : List.copyOf(node.grounds.omissions()));
    }

    private List<String> arithmetic(Trace step) {
        if (step.rule().isEmpty()) {
            return List.of();
        }
        return gathered.behindBookTotal(step)
                .map(all -> List.of("the sum over " + Counts.of(all.shown().size() + all.others(), "exposure")))
                .orElseGet(() -> Workings.of(step, written));
    }

    private Omission cutAt(Trace step) {
        String text = "the steps behind this";
        return otherId(step)
                .map(other -> new Omission(text, Remedy.EXPLAIN, other))
                .orElse(Omission.of(text, Remedy.DEEPER));
    }
}
