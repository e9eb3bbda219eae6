package eu.ownfunds.explain;

import eu.ownfunds.explain.Omission.Remedy;
import eu.ownfunds.facts.Row;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Cuts the web of traces behind some results into trees that a person can read. Each step stands once, as near to its
 * result as it can. Steps about the id come first; those that have an explanation of their own get the room left.
 */
final class Tree {
    private static final int ROOM_FOR_OWN = 70;
    private static final int ROOM_FOR_OTHERS = 30;

    private final String id;
    private final Extent extent;
    private final Gathered gathered;
    private final Map<Trace, Node> nodes = new HashMap<>();
    private final List<Node> roots = new ArrayList<>();

    private final class Node {
        private final Trace trace;
        private final int level;
        private final Grounds grounds;
        private final List<Node> children = new ArrayList<>();
        private int number;

        Node(Trace trace, int level) {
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
        Node root = place(result, 0);
        roots.add(root);
        Deque<Node> own = new ArrayDeque<>(List.of(root));
        Deque<Node> others = new ArrayDeque<>();
        while (!own.isEmpty() || !others.isEmpty()) {
            boolean isOwn = !own.isEmpty();
            Node node = isOwn ? own.remove() : others.remove();
            if (hasRoom(node, isOwn)) {
                for (Trace step : node.unplaced()) {
                    Node child = place(step, node.level + 1);
                    node.children.add(child);
                    boolean staysOwn = isOwn
                            ? otherId(step).isEmpty()
                            : Parts.subjectOf(step.fact()).equals(id);
                    (staysOwn || extent.depth().isPresent() ? own : others).add(child);
                }
            }
        }
    }

    private Node place(Trace step, int level) {
        Node node = new Node(step, level);
        nodes.put(step, node);
        return node;
    }

    private boolean hasRoom(Node node, boolean isOwn) {
        if (extent.depth().isPresent()) {
            return node.level < extent.depth().getAsInt();
        }
        List<Trace> more = node.unplaced();
        return node.level == 0
                || (more.size() == 1 && more.get(0).fact() instanceof Row)
                || gathered.behindBookTotal(node.trace).isPresent()
                || nodes.size() + more.size() <= (isOwn ? ROOM_FOR_OWN : ROOM_FOR_OTHERS);
    }

    /** The id under which a step has an explanation of its own. */
    private Optional<String> otherId(Trace step) {
        String subject = Parts.subjectOf(step.fact());
        return Optional.of(subject.isEmpty() && step.fact() instanceof Figure figure ? figure.name() : subject)
                .filter(other -> !other.isEmpty() && !other.equals(id));
    }

    List<Step> steps() {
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
                .map(all -> List.of("the sum over " + Wording.count(all.shown().size() + all.others(), "exposure")))
                .orElseGet(() -> Workings.of(step));
    }

    private Omission cutAt(Trace step) {
        String text = "the steps behind this";
        return otherId(step)
                .map(other -> new Omission(text, Remedy.EXPLAIN, other))
                .orElse(Omission.of(text, Remedy.DEEPER));
    }
}
