package eu.ownfunds.results;

import java.util.List;

/** The phrases that the texts for a terminal share. */
final class Phrases {
    private Phrases() {}

    /** The paragraph, the name and the place. Most names start with their paragraph, which is not said twice. */
    static String rule(RuleSource rule) {
        String paragraph = rule.article().substring(rule.article().indexOf(' ') + 1) + ": ";
        String name = rule.name();
        for (String start : List.of(paragraph, rule.article() + ": ")) {
            name = name.startsWith(start) ? name.substring(start.length()) : name;
        }
        return rule.article() + ": " + name + " (" + (rule.house() ? "house rule, " : "") + rule.file() + ":"
                + rule.line() + ")";
    }
}
