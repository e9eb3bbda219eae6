package eu.ownfunds.engine;

import eu.ownfunds.engine.compile.RuleSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The rules that some runs could have used. Where another set offers the very same, they would come out the same. */
public final class Footprint {
    private final List<Predicate<RuleSet>> unchanged = Collections.synchronizedList(new ArrayList<>());

    /** Notes something that a run has read from its rules. */
    public <T> T read(RuleSet rules, Function<RuleSet, T> question) {
        T answer = question.apply(rules);
        unchanged.add(other -> answer.equals(question.apply(other)));
        return answer;
    }

    /** Whether these rules give the same answer to everything that was read. */
    public boolean isSameIn(RuleSet rules) {
        return List.copyOf(unchanged).stream().allMatch(check -> check.test(rules));
    }
}
