package eu.ownfunds.cli;

import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/**
 * The rules and cases of a call that names none: those of the workspace that it is made in, else those of the checkout,
 * else those in the jar. Where that could surprise, it is said on standard error.
 */
final class Defaults {
    static final String RULES = "rules";
    static final String CASES = "testdata";

    private static final Path HERE = Path.of("").toAbsolutePath();
    private static final ThreadLocal<@Nullable Path> NAMED_CASES = new ThreadLocal<>();

    private Defaults() {}

    /** A folder of the workspace, or of the checkout, whose place the launcher gives; empty for an installed copy. */
    static Optional<Path> home(String folder) {
        return OwnFunds.workspaceAround(HERE)
                .or(() ->
                        Optional.ofNullable(System.getProperty("ownfunds.home")).map(Path::of))
                .map(home -> shortened(home.resolve(folder)));
    }

    /** The folder of the cases of the call that is running, which may not exist; empty for those in the jar. */
    static Optional<Path> cases() {
        return Optional.ofNullable(NAMED_CASES.get())
                .or(() -> home(CASES))
                .or(() -> Optional.of(Path.of(CASES)).filter(Files::isDirectory));
    }

    /** Settles the defaults of a call, and runs it. */
    static int around(ParseResult whole, PrintWriter err, IntSupplier command) {
        ParseResult call = whole.subcommand();
        if (call == null || call.commandSpec().findOption("--rules") == null) {
            return command.getAsInt();
        }
        try {
            Path rules = call.matchedOptionValue("--rules", null);
            if (rules == null) {
                tellOfWorkspaces(call, err);
            } else {
                OwnFunds.workspaceAround(rules).ifPresent(home -> NAMED_CASES.set(shortened(home.resolve(CASES))));
            }
            if (runsDefaultCases(call) && cases().isEmpty()) {
                tellOfShippedCases(call, err);
            }
            if (is(call, "serve") && rules == null && home(RULES).isEmpty()) {
                err.println("The shipped rules can be read but not edited; ownfunds init DIR makes a copy that can.");
            }
            return command.getAsInt();
        } finally {
            NAMED_CASES.remove();
        }
    }

    private static void tellOfWorkspaces(ParseResult call, PrintWriter err) {
        Optional<Path> current = OwnFunds.workspaceAround(HERE);
        current.ifPresent(home -> err.println("Using the rules of the workspace " + Terminal.safe(home.toString())));
        call.matchedPositionals().stream()
                .map(positional -> positional.<Object>getValue())
                .flatMap(value -> value instanceof List<?> several ? several.stream() : Stream.of(value))
                .flatMap(value ->
                        value instanceof Path path ? OwnFunds.workspaceAround(path).stream() : Stream.<Path>empty())
                .filter(home -> !current.equals(Optional.of(home)))
                .distinct()
                .forEach(home -> err.println(Terminal.safe("warning: the rules of the workspace " + home
                        + " are not in use; work inside it, or add --rules "
                        + shortened(home.resolve(RULES)))));
    }

    private static boolean runsDefaultCases(ParseResult call) {
        return is(call, "test")
                ? call.matchedPositionals().isEmpty()
                : is(call, "mutate") && !call.hasMatchedOption("--cases") && !call.hasMatchedOption("--policy");
    }

    private static void tellOfShippedCases(ParseResult call, PrintWriter err) {
        if (call.hasMatchedOption("--update")) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    "--update",
                    "the shipped cases cannot be changed; name your own, or copy them with ownfunds init DIR");
        }
        err.println("Running the shipped cases; ownfunds init DIR makes a copy that you can edit.");
    }

    private static boolean is(ParseResult call, String name) {
        return call.commandSpec().name().equals(name);
    }

    private static Path shortened(Path path) {
        return path.startsWith(HERE) && !path.equals(HERE) ? HERE.relativize(path) : path;
    }
}
