package eu.ownfunds.cli;

import eu.ownfunds.OwnFunds;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ownfunds template}. */
@Command(name = "template", description = "Write an empty input workbook, with a sheet for each table.")
final class TemplateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE.xlsx", description = "The workbook to write. A file of yours is never overwritten.")
    private Path file;

    @Override
    public Integer call() {
        OwnFunds.template(file);
        command.commandLine()
                .getOut()
                .println("Wrote " + Terminal.safe(file.toString()) + ". Its first sheet says how to fill it in.");
        return Main.DONE;
    }
}
