package eu.ownfunds.cases;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.input.DocumentTables;
import eu.ownfunds.input.document.Documents;
import eu.ownfunds.input.document.Node;
import eu.ownfunds.output.ResultCollector;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.support.Names;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A short case: a name, a date, some tables, and what to expect of them. */
record YamlCase(Path file, String name, Node.Fields body) implements GoldenCase {
    private static final Set<String> OWN_KEYS = Set.of("name", "date", "expect", "refused");

    static List<YamlCase> readAll(Path file) {
        Node document = Documents.read(file);
        if (!(document instanceof Node.Items list)) {
            throw malformed(file, document, "expected a list of cases, each starting with \"- name:\"");
        }
        List<YamlCase> cases = new ArrayList<>();
        for (Node item : list.items()) {
            if (!(item instanceof Node.Fields body && body.fields().get("name") instanceof Node.Text name)) {
                throw malformed(file, item, "expected a case that starts with \"- name:\"");
            }
            cases.add(new YamlCase(file, name.text(), body));
        }
        return cases;
    }

    private static InputException malformed(Path file, Node node, String cause) {
        return InputException.of(FaultCode.BAD_CASE, file + ":" + node.line(), cause);
    }

    @Override
    public String title() {
        return file + ":" + body.line() + ": " + name;
    }

    @Override
    public List<String> run(Bench bench) {
        Node expect = body.fields().get("expect");
        String refusal = body.fields().get("refused") instanceof Node.Text text ? text.text() : "";
        if (refusal.isEmpty() == (expect == null)) {
            return List.of("a case needs either \"expect\" or \"refused\"");
        }
        try {
            Dataset data = tables();
            ResultCollector results = new ResultCollector();
            Assessment result = results.with(bench.assess(data, date(data), results));
            return expect == null
                    ? List.of("expected the input to be refused with \"" + refusal + "\", but it was assessed")
                    : new Expectations(result, data.rows(), bench).differences(expect);
        } catch (InputException e) {
            return !refusal.isEmpty() && String.valueOf(e.getMessage()).contains(refusal)
                    ? List.of()
                    : e.faults().stream().map(fault -> "bad input: " + fault).toList();
        } catch (RulesException e) {
            return e.problems();
        }
    }

    private Dataset tables() {
        Map<String, Node> tables = new LinkedHashMap<>(body.fields());
        tables.keySet().removeAll(OWN_KEYS);
        for (String key : tables.keySet()) {
            if (!Tables.names().contains(key)) {
                throw malformed(file, body, "there is no table " + key + Names.hint(key, Tables.names()));
            }
        }
        return DocumentTables.read(new Node.Fields(tables, body.line()), file.toString());
    }

    private LocalDate date(Dataset data) {
        try {
            LocalDate date = body.fields().get("date") instanceof Node.Text text
                    ? LocalDate.parse(text.text())
                    : data.institution().reportingDate();
            return Optional.ofNullable(date).orElseThrow(() -> malformed(file, body, "the case needs a date"));
        } catch (DateTimeParseException e) {
            throw malformed(file, body, "\"" + e.getParsedString() + "\" is no date; write it like 2025-12-31");
        }
    }
}
