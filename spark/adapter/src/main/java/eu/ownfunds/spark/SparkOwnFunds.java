package eu.ownfunds.spark;

import eu.ownfunds.OwnFunds;
import eu.ownfunds.results.Summary;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * Assesses tables that are DataFrames, with the figures that a single process gives. Immutable.
 *
 * <p>Every assessment throws {@link eu.ownfunds.errors.InputException} where the input is at fault, and {@link
 * eu.ownfunds.errors.RulesException} where the rules are.
 */
public final class SparkOwnFunds {
    private final ShippedRules rules;
    private final int parts;
    private final Consumer<String> messages;

    private SparkOwnFunds(ShippedRules rules, int parts, Consumer<String> messages) {
        this.rules = rules;
        this.parts = parts;
        this.messages = messages;
    }

    public static Builder builder() {
        return new Builder();
    }

    /**
     * Assesses, and writes nothing.
     *
     * @param tables each table by its name
     * @param date null for the institution's own reporting date
     */
    public Summary assess(SparkSession spark, Map<String, Dataset<Row>> tables, @Nullable LocalDate date) {
        return new Job(spark, rules, parts, messages).run(tables, date, null);
    }

    /**
     * Assesses and writes the results. They replace the folder's earlier results only once all are whole.
     *
     * @param folder a path of Hadoop's that the driver and every executor can write
     * @throws UncheckedIOException where the folder cannot be written, or holds someone else's file under one of our names
     */
    public Summary assessInto(
            String folder, SparkSession spark, Map<String, Dataset<Row>> tables, @Nullable LocalDate date) {
        try (Results results = Results.open(folder, spark.sparkContext().hadoopConfiguration())) {
            return new Job(spark, rules, parts, messages).run(tables, date, results);
        }
    }

    /** Chooses the rules and the partitions. */
    public static final class Builder {
        private @Nullable Path rules;
        private @Nullable Path policy;
        private int parts;
        private Consumer<String> messages = message -> {};

        private Builder() {}

        /** Uses the rules in this folder of the driver's instead of the shipped ones. */
        public Builder rules(Path folder) {
            this.rules = folder;
            return this;
        }

        /** Adds a bank's own rules, from this folder of the driver's, on top of the law. */
        public Builder policy(Path folder) {
            this.policy = folder;
            return this;
        }

        /** Into how many partitions the loan book is split. It changes no figure. */
        public Builder partitions(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("at least one partition is needed, not " + count);
            }
            this.parts = count;
            return this;
        }

        /** Receives each warning about the input, as a line for a person. */
        public Builder warnings(Consumer<String> listener) {
            this.messages = listener;
            return this;
        }

        /**
         * Reads and compiles the rules. Later edits to them do not reach the engine that this returns.
         *
         * @throws eu.ownfunds.errors.RulesException with every problem found
         */
        public SparkOwnFunds build() {
            OwnFunds.Builder files = OwnFunds.builder();
            Optional.ofNullable(rules).ifPresent(files::rules);
            Map<String, String> law = files.texts();
            ShippedRules shipped = new ShippedRules(
                    law, policy == null ? law : files.policy(policy).texts());
            shipped.compiled();
            return new SparkOwnFunds(shipped, parts, messages);
        }
    }
}
