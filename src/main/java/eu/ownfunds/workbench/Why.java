package eu.ownfunds.workbench;

import eu.ownfunds.results.Explanation;
import eu.ownfunds.results.Explanation.Extent;
import eu.ownfunds.results.Explanation.Omission;
import eu.ownfunds.results.Explanation.Step;
import eu.ownfunds.results.RuleSource;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An explanation, as the page shows it.
 *
 * @param isSubject whether it is about a row of the input, of which a case can be made
 */
record Why(List<Node> steps, List<Gap> omissions, boolean isSubject) {
    /** The page folds the tree itself, so it gets every level. */
    private static final int LEVELS = 100;

    /** One step; {@code seeAlso} numbers those of its grounds that stand elsewhere in the tree. */
    record Node(
            int number,
            String text,
            List<String> arithmetic,
            String article,
            Moved.@Nullable Rule rule,
            String source,
            List<Node> because,
            List<Integer> seeAlso,
            List<Gap> omissions) {}

    /** Something left out, which a wider explanation or that of another id shows. */
    record Gap(String text, boolean wider, String id) {}

    static Extent extent(int width) {
        return new Extent(OptionalInt.of(LEVELS), width);
    }

    static Why of(Explanation explanation, boolean isSubject) {
        return new Why(nodes(explanation.steps()), gaps(explanation.omissions()), isSubject);
    }

    private static List<Node> nodes(List<Step> steps) {
        return steps.stream().map(Why::node).toList();
    }

    private static Node node(Step step) {
        RuleSource rule = step.rule();
        return new Node(
                step.number(),
                step.text(),
                step.arithmetic(),
                rule == null ? "" : rule.article(),
                rule == null ? null : Moved.Rule.of(rule),
                Objects.toString(step.origin(), ""),
                nodes(step.because()),
                step.seeAlso(),
                gaps(step.omissions()));
    }

    private static List<Gap> gaps(List<Omission> omissions) {
        return omissions.stream()
                .map(each -> new Gap(each.text(), each.remedy() == Omission.Remedy.WIDER, each.id()))
                .toList();
    }
}
