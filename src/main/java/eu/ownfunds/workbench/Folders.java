package eu.ownfunds.workbench;

import eu.ownfunds.engine.RuleFolder;
import eu.ownfunds.errors.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The folders that a workbench edits. It writes nowhere else.
 *
 * @param rules the law; where there is none, the rules in the jar are shown and cannot be edited
 * @param policy the bank's own rules and cases
 * @param cases the law's cases
 */
public record Folders(
        @Nullable Path rules,
        @Nullable Path policy,
        @Nullable Path cases) {
    /** The same folders by their real paths, so that a file has one name. Each must exist. */
    Folders real() {
        return new Folders(real(rules), real(policy), real(cases));
    }

    private static @Nullable Path real(@Nullable Path folder) {
        if (folder != null && !Files.isDirectory(folder)) {
            throw InputException.of(folder.toString(), "there is no such folder");
        }
        try {
            return folder == null ? null : folder.toRealPath();
        } catch (IOException e) {
            throw InputException.of(folder.toString(), "cannot be read: " + e.getMessage());
        }
    }

    RuleFolder law() {
        return rules == null ? RuleFolder.bundled() : RuleFolder.at(rules);
    }
}
