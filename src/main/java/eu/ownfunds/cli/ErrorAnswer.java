package eu.ownfunds.cli;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.errors.RuleMistake;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Words;
import eu.ownfunds.json.Json;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;

/**
 * What {@code --json} gives where there is no result.
 *
 * @param errorCount how many were found, which is more than are listed only beyond a hundred thousand
 */
@Json
record ErrorAnswer(long errorCount, List<Entry> errors) {
    /** A source that says more than its file: a line, or a sheet or table within it. */
    private static final Pattern INSIDE_A_FILE = Pattern.compile(
            "(?is)(.+?[.](?:xls[xm]|jsonl?|ndjson|ya?ml))(?:(?::| \\(line )(\\d{1,9})\\)?)?(?:, (.+))?");

    /** One error. A part of its place that it does not have is null. */
    record Entry(
            String code,
            @Nullable String file,
            @Nullable String within,
            @Nullable Integer row,
            @Nullable Integer line,
            @Nullable String column,
            @Nullable String value,
            String message) {}

    static ErrorAnswer of(Throwable failure) {
        if (failure instanceof InputException input) {
            return new ErrorAnswer(
                    input.count(),
                    input.allFaults().stream().map(ErrorAnswer::entry).toList());
        } else if (failure instanceof RulesException rules) {
            return new ErrorAnswer(
                    rules.problems().size(),
                    rules.mistakes().stream().map(ErrorAnswer::entry).toList());
        }
        String message = Objects.toString(failure.getMessage(), failure.toString());
        return new ErrorAnswer(1, List.of(new Entry(codeOf(failure), null, null, null, null, null, null, message)));
    }

    private static String codeOf(Throwable failure) {
        if (failure instanceof ParameterException) {
            return "bad_command_line";
        } else if (failure instanceof UncheckedIOException) {
            return "cannot_write";
        }
        return failure instanceof OutOfMemoryError ? "out_of_memory" : "internal";
    }

    private static Entry entry(InputFault fault) {
        Origin origin = fault.origin();
        String code = Words.of(fault.code());
        if (fault.code() == FaultCode.BAD_REQUEST) {
            // What it names is as often an option or an id as a file.
            return new Entry(code, null, null, null, null, null, null, fault.toString());
        }
        Matcher parts = INSIDE_A_FILE.matcher(origin.source());
        boolean inside = parts.matches();
        return new Entry(
                code,
                given(inside ? parts.group(1) : origin.source()),
                inside ? parts.group(3) : null,
                given(origin.row()),
                given(inside && parts.group(2) != null ? Integer.parseInt(parts.group(2)) : origin.line()),
                given(fault.column()),
                given(fault.value()),
                fault.cause());
    }

    private static Entry entry(RuleMistake mistake) {
        return new Entry(
                "rule_mistake",
                given(mistake.file()),
                null,
                null,
                given(mistake.line()),
                null,
                null,
                mistake.message());
    }

    private static @Nullable String given(String text) {
        return text.isEmpty() ? null : text;
    }

    private static @Nullable Integer given(int number) {
        return number == 0 ? null : number;
    }
}
