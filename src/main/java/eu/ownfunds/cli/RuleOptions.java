package eu.ownfunds.cli;

import eu.ownfunds.OwnFunds;
import eu.ownfunds.engine.RuleFolder;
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

    /** The cases to use where the call names none. */
    static Path testdata() {
        return Defaults.cases();
    }

    /** The folder of the law in use; empty for the rules in the jar. */
    Optional<Path> folder() {
        return Optional.ofNullable(rules).or(() -> Defaults.home(Workspace.RULES));
    }

    Optional<Path> policy() {
        return Optional.ofNullable(policy);
    }

    /** The texts of the law in use, without the policy. */
    RuleFolder law() {
        return folder().map(RuleFolder::at).orElseGet(RuleFolder::bundled);
    }

    /** The texts of the law in use, with any policy on top. */
    RuleFolder texts() {
        return policy == null ? law() : law().withPolicy(policy);
    }

    OwnFunds engine(PrintWriter progress) {
        OwnFunds.Builder engine = OwnFunds.builder().progress(progress::println);
        folder().ifPresent(engine::rules);
        policy().ifPresent(engine::policy);
        return engine.build();
    }
}
