package eu.ownfunds.corep;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Particulars;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Trace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;

/** Turns what is wrong with the templates into findings. */
final class Validation {
    static final List<ValidationRule> RULES =
            TableLine.read("validation.txt").stream().map(ValidationRule::of).toList();

    private Validation() {}

    static List<Finding> of(Grid grid) {
        List<Finding> findings = new ArrayList<>();
        for (ValidationRule rule : RULES) {
            for (String failure : rule.failures(grid)) {
                findings.add(warning(
                        failure,
                        "COREP validation rule " + rule.id(),
                        "EBA " + rule.id(),
                        "validation.txt",
                        rule.line()));
            }
        }
        Cell deducted = Cell.of(Template.C_01_00, 513);
        Cell shortfall = new Cell(Template.C_35_01, 10, 110);
        if (grid.has(deducted)
                && grid.has(shortfall)
                && grid.orZero(deducted).add(grid.orZero(shortfall)).signum() != 0) {
            findings.add(warning(
                    deducted + " is " + Money.of(grid.orZero(deducted)) + ", but the insufficient coverage in "
                            + shortfall + " is " + Money.of(grid.orZero(shortfall))
                            + "; the first should be minus the second.",
                    "COREP: the shortfall is what is deducted",
                    "EBA " + Template.C_01_00.code(),
                    "rows.txt",
                    1));
        }
        return findings;
    }

    /** One finding for each template in which edited rules put an amount where the template has no cell. */
    static List<Finding> ofClosedCells(SortedMap<Cell, Money> closed) {
        Map<Template, StringJoiner> amounts = new EnumMap<>(Template.class);
        closed.forEach((cell, amount) -> amounts.computeIfAbsent(cell.template(), unused -> new StringJoiner("; "))
                .add(amount + " in r" + Cell.code(cell.row()) + " c" + Cell.code(cell.column())));
        List<Finding> findings = new ArrayList<>();
        amounts.forEach((template, listed) -> findings.add(warning(
                "The rules give amounts for cells that are closed in " + template.code()
                        + ", so only its total column has them: " + listed + ".",
                "COREP: an amount needs an open cell",
                "EBA " + template.code(),
                "rows.txt",
                1)));
        return findings;
    }

    private static Finding warning(String message, String name, String article, String table, int line) {
        RuleSource rule = new RuleSource.Builder()
                .name(name)
                .article(article)
                .file("corep/" + table)
                .line(line)
                .house(false)
                .appliesFrom(LocalDate.EPOCH)
                .build();
        Finding finding = Finding.warning(message);
        return finding.emitted(Trace.derived(finding, rule, List.of()), Particulars.NONE);
    }
}
