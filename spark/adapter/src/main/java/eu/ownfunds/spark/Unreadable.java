package eu.ownfunds.spark;

import eu.ownfunds.errors.InputException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;

/** Tells a source that cannot be read from a failure of the cluster. */
final class Unreadable {
    private static final List<String> CONDITIONS =
            List.of("FAILED_READ_FILE", "MALFORMED_", "CANNOT_READ_FILE", "CANNOT_MERGE_", "UNRECOGNIZED_SQL_TYPE");

    private Unreadable() {}

    /** Throws {@link InputException} where the table's source is at fault. */
    static <T> T guard(String table, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Exception failure) { // Spark throws checked exceptions without declaring them
            List<Throwable> causes = ExceptionUtils.getThrowableList(failure);
            if (causes.stream().noneMatch(Unreadable::isOfTheSource)
                    || causes.stream().anyMatch(Error.class::isInstance)) {
                throw failure;
            }
            Throwable root = causes.get(causes.size() - 1);
            throw InputException.of(
                    table,
                    "cannot be read: "
                            + Objects.toString(root.getMessage(), root.toString())
                                    .lines()
                                    .findFirst()
                                    .orElse(""));
        }
    }

    private static boolean isOfTheSource(Throwable cause) {
        return cause instanceof SQLException
                || cause instanceof AnalysisException
                || (cause instanceof SparkThrowable named
                        && CONDITIONS.stream().anyMatch(String.valueOf(named.getCondition())::startsWith));
    }
}
