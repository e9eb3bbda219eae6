package eu.ownfunds.explain;

import eu.ownfunds.arithmetic.Operation;
import eu.ownfunds.arithmetic.Operator;
import eu.ownfunds.arithmetic.Worked;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.capital.Apportionment;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes out the arithmetic of one step: the recorded operations that lead from the values of the facts that its rule
 * matched to those of the fact that it derived. Values are told apart by identity, since equal ones can have
 * different sources.
 */
final class Workings {
    private static final int MOST_LINES = 12;
    private static final int DEEPEST = 200;

    private final List<Object> matched;
    private final IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();
    private final Set<Object> explained = Parts.identitySet();
    private final Set<Object> written;
    private final Set<String> lines = new LinkedHashSet<>();

    private Workings(Trace step, Set<Object> written) {
        this.written = written;
        matched = Parts.numbersIn(step.because().stream()
                .flatMap(each -> each.isGroup() ? each.because().stream() : Stream.of(each))
                .map(Trace::fact)
                .toList());
        explained.addAll(matched);
        matched.forEach(value -> places.put(value, places.size()));
    }

    /** The lines of a step. An interim value is worked out only if it is not yet {@code written} by an earlier step. */
    static List<String> of(Trace step, Set<Object> written) {
        Workings workings = new Workings(step, written);
        step.because().forEach(ground -> workings.writeShare(ground.fact(), step.fact()));
        Parts.numbersIn(List.of(step.fact())).forEach(value -> workings.write(value, 0));
        List<String> lines = new ArrayList<>(workings.lines);
        int surplus = lines.size() - MOST_LINES;
        if (surplus > 1) {
            lines.subList(0, surplus).clear();
            lines.add(0, "after " + Counts.of(surplus, "earlier operation") + ":");
        }
        return List.copyOf(lines);
    }

    /** A share is settled in whole cents among all subjects at once, so no single operation gives it. */
    private void writeShare(Object ground, Object fact) {
        if (ground instanceof Apportionment shares
                && fact instanceof Deduction deduction
                && deduction.amount().equals(shares.shareOf(deduction))
                && !deduction.amount().equals(shares.total())) {
            lines.add("its share of " + shares.total() + ", in proportion to its amount = " + deduction.amount());
        }
    }

    private void write(Object value, int depth) {
        if (!(value instanceof Worked worked) || depth > DEEPEST || !explained.add(value)) {
            return;
        }
        if (!written.add(value) && depth > 0) {
            return;
        }
        Operation operation = worked.operation();
        String result = " = " + Wording.value(value);
        if (operation.isLongSum() && !matched.contains(operation.left())) {
            lines.add("the sum of " + Counts.of(operation.terms(), "amount") + result);
            return;
        }
        List<Object> operands = operandsOf(operation);
        operands.forEach(operand -> write(operand, depth + 1));
        if (!changesNothing(operation, value)) {
            lines.add(expression(operation.operator(), operands) + result);
        }
    }

    /** To take off nothing, a floor of zero that is not reached, or the rounding of a whole amount, would only be noise. */
    private static boolean changesNothing(Operation operation, Object result) {
        return result.equals(operation.left())
                && (operation.operator() == Operator.ROUNDED
                        || ((operation.operator() == Operator.HIGHER || operation.operator() == Operator.MINUS)
                                && Money.ZERO.equals(operation.right())));
    }

    /** The two operands, or all the terms of a running sum. */
    private List<Object> operandsOf(Operation operation) {
        Deque<Object> operands = new ArrayDeque<>(List.of(operation.right()));
        Object left = operation.left();
        while (operation.operator() == Operator.PLUS
                && !explained.contains(left)
                && left instanceof Worked earlier
                && earlier.operation().operator() == Operator.PLUS) {
            operands.addFirst(earlier.operation().right());
            left = earlier.operation().left();
        }
        operands.addFirst(left);
        // Drools adds up a total in an order of its own; a reader follows that of the steps.
        return operation.operator() == Operator.PLUS && places.keySet().containsAll(operands)
                ? operands.stream()
                        .sorted(Comparator.comparing(term -> places.getOrDefault(term, 0)))
                        .toList()
                : List.copyOf(operands);
    }

    private static String expression(Operator operator, List<Object> operands) {
        String left = Wording.value(operands.get(0));
        String right = Wording.value(operands.get(1));
        return switch (operator) {
            case PLUS ->
                operands.stream()
                        .map(Wording::value)
                        .collect(Collectors.joining(" + "))
                        .replace("+ -", "- ");
            case MINUS -> left + " - " + (right.startsWith("-") ? "(" + right + ")" : right);
            case TIMES -> left + " x " + right;
            case OVER -> left + " / " + right;
            case LOWER -> "the lower of " + left + " and " + right;
            case HIGHER -> "the higher of " + left + " and " + right;
            case ABOVE -> "what " + left + " has above " + right;
            case ROUNDED -> left + " rounded to the cent";
        };
    }
}
