package eu.ownfunds.spark;

import eu.ownfunds.SplitAssessment;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.Departures;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Summary;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code spark-submit} starts: {@code ownfunds run} for a cluster, with the same exit statuses. */
@Command(
        name = "spark-submit ownfunds-spark.jar",
        sortOptions = false,
        description = "Assess an input on Spark and print a summary.")
public final class Main implements Callable<Integer> {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int USERS_FAULT = 2;
    private static final int OUR_FAULT = 3;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final Supplier<SparkSession> session;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "INPUT", description = "A folder of TABLE.parquet or TABLE.csv, or a JDBC URL.")
    private String input;

    @Option(
            names = "--table",
            paramLabel = "TABLE[=NAME]",
            description = "A table to read over JDBC, and the database's name for it. Give one for each table.")
    private List<String> tables = new ArrayList<>();

    @Option(
            names = "--jdbc-options",
            paramLabel = "FILE",
            description = "A file of properties with Spark's options for JDBC, such as user and password.")
    private @Nullable Path jdbcOptions;

    @Option(
            names = "--date",
            paramLabel = "D",
            description = "The reporting date, such as 2025-12-31, instead of institution.reporting_date.")
    private @Nullable LocalDate date;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the results into this folder, which executors share.")
    private @Nullable String out;

    @Option(
            names = "--fail-on",
            paramLabel = "SEVERITY",
            description = "Exit with 1 on a finding of this severity or a graver one.")
    private @Nullable Severity failOn;

    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "Use the rules in this folder instead of the shipped ones.")
    private @Nullable Path rules;

    @Option(names = "--policy", paramLabel = "DIR", description = "Add the bank's own rules in this folder to the law.")
    private @Nullable Path policy;

    @Option(names = "--partitions", paramLabel = "N", description = "Split the loan book into so many partitions.")
    private @Nullable Integer partitions;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Main(Supplier<SparkSession> session) {
        this.session = session;
    }

    public static void main(String[] arguments) {
        // Drools changes the case of names in the default locale as it generates code, which fails in Turkish.
        Locale.setDefault(Locale.ROOT);
        List<SparkSession> started = new ArrayList<>();
        Supplier<SparkSession> session = () -> {
            started.add(SparkSession.builder().getOrCreate());
            return started.get(0);
        };
        int status = execute(session, utf8(System.out), utf8(System.err), arguments);
        started.forEach(SparkSession::stop);
        if (status != DONE) { // YARN counts any exit from the driver as a failure
            System.exit(status);
        }
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    static int execute(Supplier<SparkSession> session, PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main(session))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .registerConverter(LocalDate.class, Main::date)
                    .setParameterExceptionHandler((failure, unused) -> report(failure, err))
                    .setExecutionExceptionHandler((failure, unusedLine, unusedResult) -> report(failure, err))
                    .execute(arguments);
        } catch (Error e) {
            return report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.length() == "2025-12-31".length() ? text : "");
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException(
                    "found \"" + text + "\"; expected a date that exists, written like 2025-12-31");
        }
    }

    @Override
    public Integer call() {
        boolean database = input.startsWith("jdbc:");
        if (database ? tables.isEmpty() : !tables.isEmpty() || jdbcOptions != null) {
            throw new ParameterException(
                    command.commandLine(), "a JDBC URL needs --table; a folder takes neither that nor --jdbc-options");
        }
        SparkOwnFunds engine = engine();
        SparkSession spark = session.get();
        Map<String, Dataset<Row>> frames =
                database ? Sources.inDatabase(spark, input, tables, jdbcOptions) : Sources.inFolder(spark, input);
        Summary summary =
                out == null ? engine.assess(spark, frames, date) : engine.assessInto(out, spark, frames, date);
        PrintWriter results = command.commandLine().getOut();
        results.println("reporting_date: " + summary.reportingDate());
        Departures.edits(summary).ifPresent(line -> results.println(safe(line)));
        SplitAssessment.headlines(summary).forEach((section, values) -> {
            results.println(section);
            values.forEach((name, value) -> results.printf(Locale.ROOT, "  %-18s %22s%n", name, value));
        });
        return failOn != null && hasFinding(summary, failOn) ? FAILED : DONE;
    }

    private SparkOwnFunds engine() {
        SparkOwnFunds.Builder engine = SparkOwnFunds.builder()
                .warnings(warning -> command.commandLine().getErr().println("warning: " + safe(warning)));
        Optional.ofNullable(rules).ifPresent(engine::rules);
        Optional.ofNullable(policy).ifPresent(engine::policy);
        try {
            Optional.ofNullable(partitions).ifPresent(engine::partitions);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage());
        }
        return engine.build();
    }

    private static boolean hasFinding(Summary summary, Severity mildest) {
        return summary.findings().entrySet().stream()
                .anyMatch(count -> count.getKey().compareTo(mildest) <= 0 && count.getValue() > 0);
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException input) {
            input.faults().forEach(fault -> err.println("error: " + safe(fault.toString())));
            if (input.count() > input.faults().size()) {
                err.println("... " + input.count() + " faults in all");
            }
        } else if (failure instanceof RulesException rules) {
            rules.problems().forEach(problem -> err.println(safe(problem)));
            err.println("error: the rules are at fault, so there is no result");
        } else if (failure instanceof UncheckedIOException || failure instanceof ParameterException) {
            err.println("error: " + safe(String.valueOf(failure.getMessage())));
            if (failure instanceof ParameterException misuse) {
                misuse.getCommandLine().usage(err);
            }
        } else {
            err.println("error: the job failed, through a fault in the cluster or in ownfunds itself");
            failure.printStackTrace(err);
            return OUR_FAULT;
        }
        return USERS_FAULT;
    }

    /** The text on one line, with control characters spelt out. */
    private static String safe(String text) {
        return CONTROL.matcher(text)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "<U+%04X>", found.group().codePointAt(0)));
    }
}
