package eu.ownfunds.rules;

import eu.ownfunds.rules.check.Source.Span;
import java.util.Optional;

/**
 * A rule that has passed the checks on its text, with its conditions as they are compiled.
 *
 * @param edit what must change in the file before it is compiled
 */
public record ParsedRule(RuleInfo info, Clause conditions, Optional<Edit> edit) {
    /** One line of text in place of a stretch. */
    record Edit(Span span, String text) {}

    public String name() {
        return info.compiledName();
    }
}
