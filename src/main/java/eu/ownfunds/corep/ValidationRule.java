package eu.ownfunds.corep;

import eu.ownfunds.facts.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of {@code validation.txt}.
 *
 * @param scope the rows or the columns for each of which it must hold
 * @param needs a row without which it is skipped; empty for none
 */
record ValidationRule(String id, int line, Template template, List<String> scope, String text, String needs) {
    private static final Pattern RELATION = Pattern.compile(" (~?)(<?)= ");
    private static final Pattern OTHER_TEMPLATE = Pattern.compile("(\\d\\d\\.\\d\\d)/");
    private static final BigDecimal HALF_A_CENT = new BigDecimal("0.005");

    static ValidationRule of(TableLine line) {
        return new ValidationRule(
                line.text(0),
                line.number(),
                Template.withCode(line.text(1)),
                line.words(2),
                line.text(3),
                line.text(4));
    }

    /** A sentence for each row or column in which the rule fails. */
    List<String> failures(Grid grid) {
        Matcher relation = RELATION.matcher(text);
        if (!relation.find()) {
            throw new IllegalStateException(id + " compares nothing");
        }
        List<String> failures = new ArrayList<>();
        BigDecimal radius = relation.group(1).isEmpty() ? BigDecimal.ZERO : HALF_A_CENT;
        for (String range : applies(grid) ? scope : List.<String>of()) {
            for (int place : codes(template, range)) {
                Function<String, Interval> cells = reference -> valueOf(reference, place, grid, radius);
                Interval left = Expression.evaluate(text.substring(0, relation.start()), cells);
                Interval right = Expression.evaluate(text.substring(relation.end()), cells);
                if (!left.canBeAtMost(right) || (relation.group(2).isEmpty() && !right.canBeAtMost(left))) {
                    failures.add("The EBA's validation rule " + id + " fails in " + template.code()
                            + (range.startsWith("r") ? ", row " : ", column ") + Cell.code(place) + ": "
                            + text.replace("~", "") + " has " + Money.of(left.value()) + " on the left and "
                            + Money.of(right.value()) + " on the right.");
                }
            }
        }
        return failures;
    }

    private boolean applies(Grid grid) {
        Matcher other = OTHER_TEMPLATE.matcher(text);
        while (other.find()) {
            if (grid.of(Template.withCode("C " + other.group(1))).isEmpty()) {
                return false;
            }
        }
        return needs.isEmpty()
                ? !grid.of(template).isEmpty()
                : grid.has(Cell.of(template, Integer.parseInt(needs.substring(1))));
    }

    private Interval valueOf(String reference, int place, Grid grid, BigDecimal radius) {
        int slash = reference.indexOf('/');
        Template within = slash < 0 ? template : Template.withCode("C " + reference.substring(0, slash));
        String range = reference.substring(slash + 1);
        Interval sum = Interval.exactly(BigDecimal.ZERO);
        for (int code : codes(within, range)) {
            Cell cell = range.startsWith("r") ? new Cell(within, code, place) : new Cell(within, place, code);
            if (grid.has(cell)) {
                sum = sum.plus(Interval.around(grid.orZero(cell), radius));
            }
        }
        return sum;
    }

    /** The rows of {@code r0010-0030}, or the columns of {@code c0010}. */
    private Set<Integer> codes(Template within, String range) {
        NavigableSet<Integer> all =
                range.startsWith("r") ? Layout.rows(within).navigableKeySet() : Layout.columns(within);
        int first = Integer.parseInt(range.substring(1, 5));
        int last = Integer.parseInt(range.substring(range.length() - 4));
        if (!all.contains(first) || !all.contains(last)) {
            throw new IllegalStateException(id + " names " + range + ", which " + within.code() + " lacks");
        }
        return all.subSet(first, true, last, true);
    }
}
