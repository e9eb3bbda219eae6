package eu.ownfunds.cli;

import eu.ownfunds.Input;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.input.mapping.Mapping;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --map} of every command that reads an input. */
final class MapOption {
    @Option(
            names = "--map",
            paramLabel = "FILE",
            description =
                    "A YAML file that names your columns, translates your codes, and fixes constants and formats.")
    private @Nullable Path file;

    Dataset read(Path input) {
        return InputFiles.read(input, file == null ? Mapping.NONE : Mapping.read(file));
    }

    Input input(Path input) {
        return file == null ? Input.read(input) : Input.read(input, file);
    }
}
