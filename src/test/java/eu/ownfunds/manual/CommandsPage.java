package eu.ownfunds.manual;

import eu.ownfunds.cli.Main;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the reference of the commands from their declarations. */
final class CommandsPage {
    private CommandsPage() {}

    static String text() {
        CommandSpec main = new CommandLine(Main.class).getCommandSpec();
        StringBuilder page = new StringBuilder("""
                # Commands

                Generated from the command line's own help, which `ownfunds COMMAND --help` prints. A `*` marks what is required.
                """);
        page.append(Markdown.head("Exit status", "Meaning"));
        main.usageMessage().exitCodeList().forEach((status, meaning) -> page.append(Markdown.row(status, meaning)));
        main.subcommands().forEach((name, command) -> page.append(section(name, command.getCommandSpec())));
        return page.toString();
    }

    private static String section(String name, CommandSpec command) {
        String rows = command.args().stream()
                .filter(argument -> !argument.hidden() && !argument.inherited())
                .map(argument -> Markdown.row(
                        "`" + written(argument) + "`" + (argument.required() ? "\\*" : ""),
                        String.join(" ", argument.description()).replace("%%", "%")))
                .collect(Collectors.joining());
        return "\n## " + name + "\n\n" + String.join(" ", command.usageMessage().description()) + "\n"
                + (rows.isEmpty() ? "" : Markdown.head("Argument", "Meaning") + rows);
    }

    private static String written(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel());
        }
        return argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
    }
}
