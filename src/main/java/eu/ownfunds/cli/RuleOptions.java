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

    @Option(names = "--policy", paramLabel = "DIR", description = "Add the bank's own rules in this folder to the law.")
    private @Nullable Path policy;

    /** The folder of the law in use; empty for the rules in the jar. */
    Optional<Path> folder() {
        return Optional.ofNullable(rules).or(() -> Defaults.home(Defaults.RULES));
    }

    Optional<Path> policy() {
        return Optional.ofNullable(policy);
    }

    /** A builder of the engine in use, which tells of its slow steps. */
    OwnFunds.Builder builder(PrintWriter progress) {
        OwnFunds.Builder engine = OwnFunds.builder().progress(progress::println);
        folder().ifPresent(engine::rules);
        policy().ifPresent(engine::policy);
        return engine;
    }

    OwnFunds engine(PrintWriter progress) {
        return builder(progress).build();
    }

    /** The same, with the cases to use where the call names none. */
    OwnFunds engineWithCases(PrintWriter progress) {
        OwnFunds.Builder engine = builder(progress);
        Defaults.cases().ifPresent(engine::cases);
        return engine.build();
    }
}
