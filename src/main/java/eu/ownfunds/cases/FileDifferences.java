package eu.ownfunds.cases;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.input.document.Documents;
import eu.ownfunds.input.document.Node;
import eu.ownfunds.output.SummaryJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Says how a result file differs from the expected one. The order of rows, the two hashes and the edits do not count. */
final class FileDifferences {
    private static final Set<String> IGNORED = Set.of("rules_sha256", "input_sha256", "edited_rules");
    private static final int LISTED = 8;

    private FileDifferences() {}

    static List<String> between(Path expected, Path actual) {
        String name = String.valueOf(expected.getFileName());
        if (!Files.exists(actual)) {
            return List.of(name + ": a run writes no such file");
        }
        try {
            return name.equals(SummaryJson.FILE_NAME)
                    ? ofSummary(expected, actual)
                    : ofRows(name, Files.readAllLines(expected), Files.readAllLines(actual));
        } catch (IOException | InputException e) {
            return List.of(name + ": cannot be read: " + e.getMessage());
        }
    }

    private static List<String> ofSummary(Path expectedFile, Path actualFile) {
        Map<String, String> expected = new TreeMap<>();
        Map<String, String> actual = new TreeMap<>();
        flatten("", Documents.read(expectedFile), expected);
        flatten("", Documents.read(actualFile), actual);
        return Stream.concat(expected.keySet().stream(), actual.keySet().stream())
                .distinct()
                .filter(key -> !IGNORED.contains(key)
                        && !Expectations.isSame(expected.getOrDefault(key, "none"), actual.getOrDefault(key, "none")))
                .map(key -> SummaryJson.FILE_NAME + " " + key + ": expected " + expected.getOrDefault(key, "none")
                        + ", actual " + actual.getOrDefault(key, "none"))
                .toList();
    }

    private static void flatten(String path, Node node, Map<String, String> values) {
        if (node instanceof Node.Fields map) {
            map.fields().forEach((key, value) -> flatten((path + " " + key).strip(), value, values));
        } else {
            values.put(path, node instanceof Node.Text text ? text.text() : "a list");
        }
    }

    private static List<String> ofRows(String name, List<String> expected, List<String> actual) {
        List<String> missing = without(expected, actual);
        List<String> surplus = without(actual, expected);
        List<String> differences = new ArrayList<>();
        int rows = Math.max(missing.size(), surplus.size());
        for (int row = 0; row < Math.min(rows, LISTED); row++) {
            if (row < missing.size()) {
                differences.add(name + ": expected " + missing.get(row));
            }
            if (row < surplus.size()) {
                differences.add(name + ": actual   " + surplus.get(row));
            }
        }
        if (rows > LISTED) {
            differences.add(name + ": " + (rows - LISTED) + " more rows differ");
        }
        return differences;
    }

    private static List<String> without(List<String> rows, List<String> others) {
        Map<String, Integer> unmatched = new HashMap<>();
        others.forEach(row -> unmatched.merge(row, 1, Integer::sum));
        List<String> left = new ArrayList<>();
        for (String row : rows) {
            if (unmatched.merge(row, -1, Integer::sum) < 0) {
                left.add(row);
            }
        }
        return left;
    }
}
