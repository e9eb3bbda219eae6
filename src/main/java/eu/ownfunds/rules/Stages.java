package eu.ownfunds.rules;

import eu.ownfunds.errors.RulesException;
import java.util.ArrayList;
import java.util.List;

/**
 * The named stages, in the order in which they fire.
 *
 * @param firstPass how many of them the first pass runs
 */
public record Stages(List<String> names, int firstPass) {
    public static final String FILE = "stages.txt";

    private static final String END_OF_FIRST_PASS = "---";

    static Stages parse(String text) {
        List<String> names = new ArrayList<>();
        int firstPass = 0;
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            String name = line.replaceFirst("#.*", "").strip();
            if (name.equals(END_OF_FIRST_PASS)) {
                firstPass = names.size();
            } else if (names.contains(name)) {
                throw new RulesException(FILE + ":" + number + ": the stage \"" + name + "\" is listed twice");
            } else if (!name.isEmpty()) {
                names.add(name);
            }
        }
        return new Stages(List.copyOf(names), firstPass);
    }

    /** Where a stage stands, from 1. A rule with no stage stands at 0, and so fires as soon as it can. */
    public int position(String stage) {
        return names.indexOf(stage) + 1;
    }
}
