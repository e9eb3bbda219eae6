package eu.ownfunds.workbench;

import eu.ownfunds.OwnFunds;
import eu.ownfunds.errors.FaultCode;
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
            throw InputException.of(FaultCode.BAD_REQUEST, folder.toString(), "there is no such folder");
        }
        try {
            return folder == null ? null : folder.toRealPath();
        } catch (IOException e) {
            throw InputException.of(FaultCode.BAD_REQUEST, folder.toString(), "cannot be read: " + e.getMessage());
        }
    }

    /** A builder of an engine with the law alone. */
    OwnFunds.Builder law() {
        return rules == null ? OwnFunds.builder() : OwnFunds.builder().rules(rules);
    }
}
