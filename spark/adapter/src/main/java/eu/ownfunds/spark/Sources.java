package eu.ownfunds.spark;

import eu.ownfunds.TextTable;
import eu.ownfunds.errors.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.jspecify.annotations.Nullable;

/** The DataFrames of the input that a command line names. */
final class Sources {
    /** Every column stays text, and a row that does not fit the header stops the job. */
    private static final Map<String, String> CSV = Map.of(
            "header", "true",
            "mode", "FAILFAST",
            "enforceSchema", "false",
            "escape", "\"",
            "unescapedQuoteHandling", "RAISE_ERROR");

    private Sources() {}

    /** Each {@code TABLE.parquet} or {@code TABLE.csv} of a folder, be it a file or a folder of files. */
    static Map<String, Dataset<Row>> inFolder(SparkSession spark, String folder) {
        // Otherwise the folders id=007 and id=7 would both give the number 7.
        spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
        Map<String, Dataset<Row>> tables = new TreeMap<>();
        for (FileStatus file : list(spark, folder)) {
            String name = file.getPath().getName();
            String table = name.replaceFirst("\\..*", "");
            String ending = name.substring(table.length()).toLowerCase(Locale.ROOT);
            boolean known = TextTable.isKnown(table);
            if (table.isEmpty() || table.startsWith("~$")) {
                continue;
            }
            if (known && table.startsWith("_")) {
                throw InputException.of(name, "Spark does not read a file of this name; rename it, or move it away");
            }
            if (!ending.equals(".csv") && !ending.equals(".parquet")) {
                if (known) {
                    throw InputException.of(name, "expected a name that ends in .parquet or .csv, as a table's does");
                } else if (file.isDirectory() && holdsTable(spark, file)) {
                    tables.put(name, spark.emptyDataFrame()); // warned of, as any other unknown table
                }
            } else if (tables.put(table, known ? read(spark, file, ending) : spark.emptyDataFrame()) != null) {
                throw InputException.of(name, "the table " + table + " is given twice");
            }
        }
        return tables;
    }

    private static boolean holdsTable(SparkSession spark, FileStatus folder) {
        List<String> names = list(spark, folder.getPath().toString()).stream()
                .map(file -> file.getPath().getName())
                .toList();
        return !names.contains("summary.json")
                && names.stream().anyMatch(name -> TextTable.isKnown(name.replaceFirst("\\..*", "")));
    }

    private static List<FileStatus> list(SparkSession spark, String folder) {
        try {
            org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(folder);
            FileSystem files = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
            if (!files.exists(path) || !files.getFileStatus(path).isDirectory()) {
                throw InputException.of(folder, "there is no such folder");
            }
            return Stream.of(files.listStatus(path)).sorted().toList();
        } catch (IOException | IllegalArgumentException e) {
            throw InputException.of(folder, "cannot be read: " + e.getMessage());
        }
    }

    private static Dataset<Row> read(SparkSession spark, FileStatus file, String ending) {
        try {
            TableFolder.check(file.getPath().getFileSystem(spark.sparkContext().hadoopConfiguration()), file);
        } catch (IOException e) {
            throw InputException.of(file.getPath().getName(), "cannot be read: " + e.getMessage());
        }
        // Spark takes a path for a pattern.
        String path = file.getPath().toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
        return Unreadable.guard(
                file.getPath().getName(),
                () -> spark.read()
                        .option("ignoreCorruptFiles", false)
                        .option("ignoreMissingFiles", false)
                        .options(ending.equals(".csv") ? CSV : Map.of("mergeSchema", "true"))
                        .format(ending.substring(1))
                        .load(path));
    }

    /**
     * Tables of a database.
     *
     * @param tables each as {@code TABLE}, or as {@code TABLE=NAME} where the database has another name for it
     * @param settings a file of properties with Spark's options for JDBC, or null
     */
    static Map<String, Dataset<Row>> inDatabase(
            SparkSession spark, String url, List<String> tables, @Nullable Path settings) {
        Properties options = new Properties();
        options.setProperty("preferTimestampNTZ", "true");
        if (settings != null) {
            try (Reader text = Files.newBufferedReader(settings)) {
                options.load(text);
            } catch (IOException | IllegalArgumentException e) {
                throw InputException.of(settings.toString(), "cannot be read as a file of properties, in UTF-8");
            }
        }
        Map<String, Dataset<Row>> frames = new TreeMap<>();
        for (String given : tables) {
            String table = given.replaceFirst("(?s)=.*", "");
            String name = given.substring(given.indexOf('=') + 1);
            if (frames.put(table, Unreadable.guard(table, () -> read(spark, url, name, options))) != null) {
                throw InputException.of(table, "the table is given twice");
            }
        }
        return frames;
    }

    /**
     * Has the database turn each timestamp without a zone into its day. Spark would shift it by the zone of the JVM, and
     * so perhaps into another day.
     */
    private static Dataset<Row> read(SparkSession spark, String url, String name, Properties options) {
        Dataset<Row> table = spark.read().jdbc(url, name, options);
        StructField[] fields = table.schema().fields();
        if (Stream.of(fields).noneMatch(field -> field.dataType() instanceof TimestampNTZType)) {
            return table;
        }
        StructType days = new StructType();
        for (StructField field : fields) {
            days = days.add(
                    field.name(), field.dataType() instanceof TimestampNTZType ? DataTypes.DateType : field.dataType());
        }
        Properties exact = new Properties();
        exact.putAll(options);
        exact.setProperty("customSchema", days.toDDL());
        return spark.read().jdbc(url, name, exact);
    }
}
