package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The sentence in which every output says that the law was edited. */
@Internal
public final class Departures {
    private static final int NAMED = 3;

    private Departures() {}

    /** Empty where the rules are as they were shipped. */
    public static Optional<String> edits(Summary summary) {
        List<String> names = summary.editedRules();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The shipped law is edited in " + names.size() + (names.size() == 1 ? " rule: " : " rules: ")
                + names.stream().limit(NAMED).map(name -> '"' + name + '"').collect(Collectors.joining(", "))
                + (names.size() > NAMED ? ", and " + (names.size() - NAMED) + " more that summary.json lists." : "."));
    }
}
