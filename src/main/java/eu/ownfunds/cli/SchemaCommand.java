package eu.ownfunds.cli;

import eu.ownfunds.OwnFunds;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code ownfunds schema}. */
@Command(name = "schema", description = "Print the JSON Schema of an input in JSON or YAML.")
final class SchemaCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        command.commandLine().getOut().print(OwnFunds.schema());
        return Main.DONE;
    }
}
