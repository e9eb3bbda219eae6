package eu.ownfunds.cases;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.input.document.Node;
import eu.ownfunds.output.ResultTable;
import eu.ownfunds.output.SummaryJson;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Finding;
import eu.ownfunds.support.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the {@code expect} of a case with its result. An expectation that names nothing is a difference too. */
final class Expectations {
    private static final String NONE = "none";
    private static final String FINDINGS = "findings";
    private static final String DEDUCTIONS = "deductions";
    private static final String SAYS = "says";

    private final Assessment result;
    private final Bench bench;
    private final Set<String> subjects = new HashSet<>();
    private final List<String> differences = new ArrayList<>();

    Expectations(Assessment result, List<Row> rows, Bench bench) {
        this.result = result;
        this.bench = bench;
        Stream.<List<? extends Subject>>of(rows, result.findings(), result.deductions(), result.figures())
                .flatMap(List::stream)
                .forEach(each -> subjects.add(each.subject()));
        rows.stream()
                .filter(Exposure.class::isInstance)
                .forEach(row -> subjects.add(((Exposure) row).obligor().subject()));
        subjects.remove("");
    }

    List<String> differences(Node expect) {
        Map<String, Map<String, String>> sections = SummaryJson.sections(result.summary());
        fieldsOf("expect", expect).forEach((key, expected) -> {
            if (expected instanceof Node.Fields && subjects.contains(key)) {
                fieldsOf(key, expected).forEach((name, value) -> check(key, name, value));
            } else if (key.equals("npe")
                    || key.equals("own_funds")
                    || (key.equals(FINDINGS) && expected instanceof Node.Fields)) {
                checkSection(key, sections.get(key), expected);
            } else if (expected instanceof Node.Fields && !key.equals(DEDUCTIONS)) {
                differences.add(key + ": the result has no such subject" + Names.hint(key, subjects));
            } else {
                check("", key, expected);
            }
        });
        return differences;
    }

    private void checkSection(String key, @Nullable Map<String, String> section, Node expected) {
        if (section == null || expected instanceof Node.Text) {
            compare(key, expected, section == null ? NONE : section.toString());
            return;
        }
        fieldsOf(key, expected).forEach((name, value) -> compareNamed(key + " " + name, name, value, section));
    }

    /** One expectation about a subject, or about the whole where the subject is empty. */
    private void check(String subject, String name, Node expected) {
        String label = (subject + " " + name).strip();
        List<Finding> findings = about(subject, result.findings());
        switch (name) {
            case FINDINGS -> checkFindings(label, expected, findings);
            case SAYS ->
                textsOf(label, expected).stream()
                        .filter(text -> text.isEmpty()
                                || findings.stream()
                                        .noneMatch(finding -> finding.message().contains(text)))
                        .forEach(text -> differences.add(label + ": expected a finding with \"" + text + "\", actual "
                                + findings.stream().map(Finding::message).toList()));
            case DEDUCTIONS -> {
                Map<String, String> sums = new HashMap<>();
                about(subject, result.deductions()).stream()
                        .collect(Collectors.toMap(Deduction::article, Deduction::amount, Money::plus))
                        .forEach((article, sum) -> sums.put(article, sum.plain()));
                if (expected instanceof Node.Text) {
                    compare(label, expected, sums.isEmpty() ? NONE : new TreeMap<>(sums).toString());
                } else {
                    fieldsOf(label, expected)
                            .forEach((article, value) -> compareNamed(label + " " + article, article, value, sums));
                }
            }
            default -> compareNamed(label, name, expected, valuesOf(subject));
        }
    }

    private void checkFindings(String label, Node expected, List<Finding> findings) {
        List<String> wanted = textsOf(label, expected).stream()
                .filter(text -> !text.equals(NONE))
                .sorted()
                .toList();
        List<String> actual = findings.stream()
                .map(finding -> Words.of(finding.severity()) + " " + finding.article())
                .sorted()
                .toList();
        if (!wanted.equals(actual)) {
            differences.add(label + ": expected " + wanted + ", actual " + actual);
        }
    }

    /** The subject's figures and, for an exposure, the cells of its row. */
    private Map<String, String> valuesOf(String subject) {
        Map<String, String> values = new HashMap<>();
        result.figures().stream()
                .filter(figure -> figure.subject().equals(subject))
                .forEach(figure -> values.put(figure.name(), figure.plain()));
        result.exposure(subject).map(ResultTable::row).ifPresent(row -> {
            for (int column = 1; column < row.size(); column++) {
                values.put(
                        ResultTable.EXPOSURES.columns().get(column),
                        row.get(column).isEmpty() ? NONE : row.get(column));
            }
        });
        return values;
    }

    /** A name that is absent may be expected to be, but only if some rule knows it: else it is a slip of the pen. */
    private void compareNamed(String label, String name, Node expected, Map<String, String> values) {
        if (values.containsKey(name) || bench.rulesMention(name)) {
            compare(label, expected, values.getOrDefault(name, NONE));
        } else {
            differences.add(label + ": the result has nothing of this name" + Names.hint(name, values.keySet()));
        }
    }

    private void compare(String label, Node expected, String actual) {
        if (!(expected instanceof Node.Text wanted)) {
            differences.add(label + ": expected several values, actual " + actual);
        } else if (!isSame(wanted.text().isEmpty() ? NONE : wanted.text(), actual)) {
            differences.add(label + ": expected " + wanted.text() + ", actual " + actual);
        }
    }

    /** Numbers are the same however they are written: 250 and 250.00, or 0.35 and 35%. */
    static boolean isSame(String expected, String actual) {
        String number = "-?[0-9]+(\\.[0-9]+)?%?";
        return expected.equals(actual)
                || (expected.matches(number)
                        && actual.matches(number)
                        && Rate.of(expected).equals(Rate.of(actual)));
    }

    private static <T extends Subject> List<T> about(String subject, List<T> results) {
        return results.stream()
                .filter(each -> subject.isEmpty() || each.subject().equals(subject))
                .toList();
    }

    private Map<String, Node> fieldsOf(String label, Node node) {
        if (node instanceof Node.Fields map && !map.fields().isEmpty()) {
            return map.fields();
        }
        differences.add(label + ": nothing is expected here; write names with their values");
        return Map.of();
    }

    private List<String> textsOf(String label, Node node) {
        List<String> texts = new ArrayList<>();
        if (node instanceof Node.Items list && list.items().isEmpty() && label.endsWith(SAYS)) {
            differences.add(label + ": nothing is expected here");
        }
        for (Node item : node instanceof Node.Items list ? list.items() : List.of(node)) {
            if (item instanceof Node.Text text) {
                texts.add(text.text());
            } else {
                differences.add(label + ": expected a list of texts in the case");
            }
        }
        return texts;
    }
}
