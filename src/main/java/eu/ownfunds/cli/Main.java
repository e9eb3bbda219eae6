package eu.ownfunds.cli;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** Starts a command, and turns whatever goes wrong into a message and an exit status. */
@Command(
        name = "ownfunds",
        description = "Own funds and the backstop for non-performing exposures, under EU capital law.",
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            ExplainCommand.class,
            DiffCommand.class,
            ProjectCommand.class,
            TemplateCommand.class,
            SchemaCommand.class,
            TestCommand.class,
            MutateCommand.class,
            ServeCommand.class,
            InitCommand.class
        },
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:a check, a case or --fail-on failed",
            "2:bad input, a mistake in the rules, or a wrong command line",
            "3:a fault in ownfunds"
        })
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int USERS_FAULT = 2;
    static final int OUR_FAULT = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "ownfunds " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }

    private final Progress progress;

    /** For picocli, as it writes the shell completion. */
    private Main() {
        this(Progress.none());
    }

    private Main(Progress progress) {
        this.progress = progress;
    }

    Progress progress() {
        return progress;
    }

    public static void main(String[] arguments) {
        // Drools changes the case of names in the default locale as it generates code, which fails in Turkish.
        Locale.setDefault(Locale.ROOT);
        Writer err = utf8(FileDescriptor.err);
        Progress progress = Progress.onStandardError(err);
        System.exit(execute(progress.above(utf8(FileDescriptor.out)), progress.above(err), progress, arguments));
    }

    private static Writer utf8(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        return execute(out, err, Progress.none(), arguments);
    }

    private static int execute(PrintWriter out, PrintWriter err, Progress progress, String... arguments) {
        // A wrong command line cannot be parsed, so the option is looked for by hand.
        boolean json =
                Stream.of(arguments).takeWhile(word -> !word.equals("--")).anyMatch(JsonOption.NAME::equals);
        ToIntFunction<Throwable> failed = failure -> {
            if (json) {
                JsonOption.write(out, ErrorAnswer.of(failure));
            }
            return report(failure, err);
        };
        CommandLine line = new CommandLine(new Main(progress))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(LocalDate.class, Main::date)
                .setExecutionStrategy(call -> run(call, err, failed))
                .setParameterExceptionHandler((failure, unused) -> failed.applyAsInt(failure))
                .setExecutionExceptionHandler((failure, unusedLine, unusedResult) -> failed.applyAsInt(failure));
        try {
            return line.execute(arguments);
        } catch (Error e) {
            return failed.applyAsInt(e);
        } finally {
            progress.clear();
            out.flush();
            err.flush();
        }
    }

    private static int run(ParseResult call, PrintWriter err, ToIntFunction<Throwable> failed) {
        Integer helped = CommandLine.executeHelpRequest(call);
        if (helped != null) {
            return helped;
        }
        try {
            return Defaults.around(call, err, () -> new CommandLine.RunLast().execute(call));
        } catch (InputException | UncheckedIOException e) {
            return failed.applyAsInt(e);
        }
    }

    private static LocalDate date(String text) {
        try {
            if (text.length() == "2025-12-31".length()) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeParseException e) {
            throw notADate(text);
        }
        throw notADate(text);
    }

    private static CommandLine.TypeConversionException notADate(String text) {
        return new CommandLine.TypeConversionException(
                "found \"" + text + "\"; expected a date that exists, written like 2025-12-31");
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof ParameterException misuse) {
            err.println("error: " + Terminal.safe(String.valueOf(misuse.getMessage())));
            misuse.getCommandLine().usage(err);
        } else if (failure instanceof OutOfMemoryError) {
            err.println("error: out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
            return OUR_FAULT;
        } else if (failure instanceof InputException input) {
            input.faults().forEach(fault -> err.println("error: " + Terminal.safe(fault.toString())));
            long unlisted = input.count() - input.faults().size();
            if (unlisted > 0) {
                err.println("... and " + unlisted + " more, " + input.count() + " faults in all");
            }
        } else if (failure instanceof RulesException rules) {
            rules.problems().forEach(problem -> err.println(Terminal.safe(problem)));
            err.println("error: the rules are at fault, so there is no result");
        } else if (failure instanceof UncheckedIOException) {
            err.println("error: " + Terminal.safe(String.valueOf(failure.getMessage())));
        } else {
            err.println("error: a fault in ownfunds itself; please report it with the lines below");
            failure.printStackTrace(err);
            return OUR_FAULT;
        }
        return USERS_FAULT;
    }
}
