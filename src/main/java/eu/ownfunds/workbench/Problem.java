package eu.ownfunds.workbench;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.CheckResult;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A mistake, with its place where it has one. The message may have further lines. */
record Problem(@Nullable Place place, String message) {
    private static final Pattern IN_RULES =
            Pattern.compile("([^:\"\\n]+\\.(?i:drl|txt))(?::(\\d{1,9}))?: (.*)", Pattern.DOTALL);
    private static final Pattern IN_CASES =
            Pattern.compile("(.+?\\.(?i:ya?ml))(?:(?::|, line | \\(line )(\\d{1,9})\\)?)?: (.*)", Pattern.DOTALL);
    private static final Pattern NAMES_A_RULE = Pattern.compile("\" \\(([^()\"\\n]+\\.(?i:drl)):(\\d{1,9})\\)");

    static List<Problem> of(RulesException failure) {
        return failure.problems().stream().map(Problem::inRules).toList();
    }

    static List<Problem> of(CheckResult check) {
        return check.mistakes().stream()
                .map(mistake -> inRules(mistake.toString()))
                .toList();
    }

    /** A gap or a clash has no line of its own, so it stands at the first rule that it names. */
    private static Problem inRules(String text) {
        Problem problem = parse(text, IN_RULES, path -> Optional.of(Shelf.idOfRules(path)));
        Matcher rule = NAMES_A_RULE.matcher(text);
        return problem.place() == null && rule.find()
                ? new Problem(new Place(Shelf.idOfRules(rule.group(1)), Integer.parseInt(rule.group(2))), text)
                : problem;
    }

    static List<Problem> of(InputException failure, Shelf shelf) {
        return failure.faults().stream()
                .map(fault -> inCases(fault.toString(), shelf))
                .toList();
    }

    /** Takes apart a text that starts with the path of a file of cases and a line. */
    static Problem inCases(String text, Shelf shelf) {
        return parse(text, IN_CASES, shelf::idOfCases);
    }

    private static Problem parse(String text, Pattern form, Function<String, Optional<String>> idOfPath) {
        Matcher parts = form.matcher(text);
        Optional<String> file = parts.matches() ? idOfPath.apply(parts.group(1)) : Optional.empty();
        if (file.isEmpty()) {
            return new Problem(null, text);
        }
        int line = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2));
        return new Problem(new Place(file.get(), line), parts.group(3));
    }
}
