package eu.ownfunds.cli;

import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code ownfunds run}. */
@Command(name = "run", sortOptions = false, description = "Assess an input and print a summary.")
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @ParentCommand
    @SuppressWarnings("NullAway.Init") // picocli sets it
    private Main main;

    @Mixin
    private final InputOptions source = new InputOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the result files, the report and the COREP templates into this folder.")
    private @Nullable Path out;

    @Option(
            names = "--fail-on",
            paramLabel = "SEVERITY",
            description =
                    "Exit with 1 on a finding of this severity or a graver one: breach, warning, unanswered or info.")
    private @Nullable Severity failOn;

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Mixin
    private final JsonOption json = new JsonOption();

    @Override
    public Integer call() throws IOException {
        PrintWriter err = command.commandLine().getErr();
        // The rules load while the input is read.
        CompletableFuture<OwnFunds> loading = CompletableFuture.supplyAsync(() -> rules.engine(err), RunCommand::aside);
        Input input = main.progress().whileReading(source.path(), () -> source.read(err));
        LocalDate day = source.date(input.institution());
        source.checkApartFrom(out);
        OwnFunds engine = loaded(loading);
        Glance glance = new Glance();
        RunAnswer answer = new RunAnswer();
        ResultListener listener = main.progress().assessing(input.exposureCount(), json.wanted() ? answer : glance);
        Summary summary =
                out == null ? engine.assess(input, day, listener) : engine.assessInto(out, input, day, listener);
        if (json.wanted()) {
            json.print(summary, answer.with(input));
        } else {
            glance.print(
                    input.institution(), summary, out, command.commandLine().getOut());
        }
        return failOn != null && hasFinding(summary, failOn) ? Main.FAILED : Main.DONE;
    }

    private static void aside(Runnable work) {
        Thread loader = new Thread(work, "ownfunds-rules");
        loader.setDaemon(true);
        loader.start();
    }

    /** The engine, or the very exception that its loading threw. */
    private static OwnFunds loaded(CompletableFuture<OwnFunds> loading) {
        try {
            return loading.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static boolean hasFinding(Summary summary, Severity mildest) {
        return summary.findings().entrySet().stream()
                .anyMatch(count -> count.getKey().compareTo(mildest) <= 0 && count.getValue() > 0);
    }
}
