package eu.ownfunds.rules;

import eu.ownfunds.errors.RulesException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names that rules had in a release, each with the rules that do its work now. */
public final class FormerNames {
    static final String FILE = "former-names.txt";

    private static final String ARROW = "=>";

    private final Map<String, List<String>> successors = new HashMap<>();

    FormerNames(String text) {
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            int arrow = line.indexOf(ARROW);
            if (arrow < 1) {
                throw new RulesException(FILE + ":" + number + ": expected a former name, " + ARROW + " and a rule");
            }
            List<String> now =
                    successors.computeIfAbsent(line.substring(0, arrow).strip(), name -> new ArrayList<>());
            if (arrow + ARROW.length() < line.length()) {
                now.add(line.substring(arrow + ARROW.length()).strip());
            }
        }
    }

    public boolean has(String name) {
        return successors.containsKey(name);
    }

    /** These names, and those of every rule that has taken over from one of them. */
    public Set<String> withSuccessors(Set<String> names) {
        Set<String> all = new HashSet<>(names);
        names.forEach(name -> all.addAll(successors.getOrDefault(name, List.of())));
        return all;
    }
}
