package eu.ownfunds.cli;

import eu.ownfunds.Input;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The {@code --map} of every command that reads an input. */
final class MapOption {
    @Option(
            names = "--map",
            paramLabel = "FILE",
            description =
                    "A YAML file that names your columns, translates your codes, and fixes constants and formats.")
    private @Nullable Path file;

    Input read(Path input, CommandSpec command) {
        Progress progress = ((Main) command.root().userObject()).progress();
        return Input.read(input, file, progress::reading);
    }
}
