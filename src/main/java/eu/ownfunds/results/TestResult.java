package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.json.Json;
import java.nio.file.Path;
import java.util.List;

/**
 * How the golden cases came out.
 *
 * @param updated the expected files that were rewritten or removed, where that was asked for
 */
@Json({"failed", "ok"})
public record TestResult(int passed, List<Failure> failures, List<Path> updated, Coverage coverage) {
    @Internal
    public TestResult {
        failures = List.copyOf(failures);
        updated = List.copyOf(updated);
    }

    public int failed() {
        return failures.size();
    }

    /** Whether every case passed. */
    public boolean ok() {
        return failures.isEmpty();
    }

    /**
     * A case that failed.
     *
     * @param title its file, line and name
     * @param differences how the result differs from what it expects, a line each
     */
    @Json
    public record Failure(String title, List<String> differences) {
        @Internal
        public Failure {
            differences = List.copyOf(differences);
        }
    }

    /**
     * What the cases did not reach, of so many rules and paragraphs.
     *
     * @param notReached the paragraphs none of whose rules fired
     */
    @Json
    public record Coverage(int rules, int paragraphs, List<RuleSource> neverFired, List<String> notReached) {
        @Internal
        public Coverage {
            neverFired = List.copyOf(neverFired);
            notReached = List.copyOf(notReached);
        }
    }
}
