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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;

/**
 * What {@code --json} gives where there is no result.
 *
 * @param errorCount how many were found, which is more than are listed only beyond a hundred thousand
 */
@Json
record ErrorAnswer(long errorCount, List<Entry> errors) {
    /** One error. A part of its place that it does not have is null. */
    record Entry(String code, @Nullable String file, @Nullable Integer row, @Nullable Integer line, @Nullable String column, @Nullable String value, String message) {}

    static ErrorAnswer of(Throwable failure) {
        if (failure instanceof InputException input) {
            return new ErrorAnswer(input.count(), input.allFaults().stream().map(ErrorAnswer::entry).toList());
        } else if (failure instanceof RulesException rules) {
            return new ErrorAnswer(rules.problems().size(), rules.mistakes().stream().map(ErrorAnswer::entry).toList());
        }
        String message = Objects.toString(failure.getMessage(), failure.toString());
        return new ErrorAnswer(1, List.of(new Entry(codeOf(failure), null, null, null, null, null, message)));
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
        // What a bad request names is as often an option or an id as a file.
        boolean ofCall = fault.code() == FaultCode.BAD_REQUEST;
        return new Entry(
                Words.of(fault.code()),
                ofCall ? null : given(origin.source()),
                given(origin.row()),
                given(origin.line()),
                given(fault.column()),
                given(fault.value()),
                ofCall ? fault.toString() : fault.cause());
    }

    private static Entry entry(RuleMistake mistake) {
        return new Entry("rule_mistake", given(mistake.file()), null, given(mistake.line()), null, null, mistake.message());
    }

    private static @Nullable String given(String text) {
        return text.isEmpty() ? null : text;
    }

    private static @Nullable Integer given(int number) {
        return number == 0 ? null : number;
    }
}
