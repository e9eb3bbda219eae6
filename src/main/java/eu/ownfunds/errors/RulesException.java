package eu.ownfunds.errors;

import eu.ownfunds.facts.Internal;
import java.util.List;
import java.util.stream.Stream;

/** The rules are at fault: they do not compile, leave a gap, contradict each other, or failed while running. */
public final class RulesException extends RuntimeException {
    private final transient List<String> problems;

    @Internal
    public RulesException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    @Internal
    public RulesException(String problem) {
        this(List.of(problem));
    }

    /** Each problem in a line, which starts with {@code file:line} where it has a place. */
    public List<String> problems() {
        return problems;
    }

    /** The same problems, each taken apart. */
    public List<RuleMistake> mistakes() {
        return problems.stream().map(RuleMistake::of).toList();
    }

    /** The same problems, said to be those of the earlier side of a diff: both have files of the same names. */
    @Internal
    public RulesException inRulesBefore() {
        return new RulesException(Stream.concat(Stream.of("In the rules to compare against:"), problems.stream())
                .toList());
    }
}
