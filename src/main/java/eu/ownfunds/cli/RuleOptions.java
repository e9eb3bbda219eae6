package eu.ownfunds.cli;

import eu.ownfunds.OwnFunds;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that uses rules. */
final class RuleOptions {
    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "Use the rules in this folder instead of the shipped ones.")
    private @Nullable Path rules;

    /** A folder of the checkout, whose place the launcher gives; empty for an installed jar. */
    static Optional<Path> inCheckout(String folder) {
        return Optional.ofNullable(System.getProperty("ownfunds.home")).map(home -> {
            Path path = Path.of(home, folder);
            Path here = Path.of("").toAbsolutePath();
            return path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path;
        });
    }

    /** The folder of the rules in use, or null for those in the jar. */
    @Nullable
    Path folder() {
        return rules != null ? rules : inCheckout("rules").orElse(null);
    }

    OwnFunds load(PrintWriter progress) {
        OwnFunds.Builder engine = OwnFunds.builder().progress(progress::println);
        Optional.ofNullable(folder()).ifPresent(engine::rules);
        return engine.build();
    }
}
