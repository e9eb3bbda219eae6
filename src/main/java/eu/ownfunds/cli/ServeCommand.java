package eu.ownfunds.cli;

import eu.ownfunds.Input;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.workbench.Folders;
import eu.ownfunds.workbench.Workbench;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ownfunds serve}. */
@Command(name = "serve", sortOptions = false, description = "Open the workbench, to edit rules in a browser.")
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Parameters(
            arity = "0..1",
            paramLabel = "INPUT",
            description = "The input on which to show results, and the money that an edit moves.")
    private @Nullable Path path;

    @Option(
            names = "--date",
            paramLabel = "D",
            description = "The reporting date, such as 2025-12-31, instead of institution.reporting_date.")
    private @Nullable LocalDate date;

    @Mixin
    private final MapOption map = new MapOption();

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1. The default is any that is free.")
    private int port;

    @Option(names = "--cases", paramLabel = "DIR", description = "Use the cases in this folder instead of testdata.")
    private @Nullable Path cases;

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        if (port < 0 || port > LAST_PORT) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST, "--port", "found " + port + "; expected a number from 0 to " + LAST_PORT);
        }
        Input input = path == null ? null : map.read(path, command);
        if (input != null) {
            InputOptions.warn(input.warnings(), err);
        }
        LocalDate day =
                date != null || input == null ? date : input.institution().reportingDate();
        rules.builder(err)
                .texts(); // a folder that holds no rules is a wrong call, and nothing to mend in the workbench
        Path caseFolder =
                cases == null ? Defaults.cases().filter(Files::isDirectory).orElse(null) : cases;
        Folders folders =
                new Folders(rules.folder().orElse(null), rules.policy().orElse(null), caseFolder);

        try (Workbench workbench = Workbench.start(folders, input, day, port, err::println)) {
            err.println("The workbench is ready. Open this address in a browser; Ctrl+C stops it.");
            command.commandLine().getOut().println(workbench.address());
            command.commandLine().getOut().flush();
            workbench.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Main.DONE;
    }
}
