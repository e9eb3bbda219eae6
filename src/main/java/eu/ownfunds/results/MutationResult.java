package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.json.Json;
import java.util.List;

/** Which of so many changes to the rules' factors, thresholds and dates no case notices. */
@Json
public record MutationResult(int tried, List<Survivor> survivors) {
    @Internal
    public MutationResult {
        survivors = List.copyOf(survivors);
    }

    /** A change that no case notices. Its file is relative to the rule folder. */
    @Json
    public record Survivor(String file, int line, String change) {
        @Internal
        public Survivor {}
    }
}
