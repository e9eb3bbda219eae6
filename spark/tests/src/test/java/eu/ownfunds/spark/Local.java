package eu.ownfunds.spark;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** Spark inside the test's own JVM, with settings that a bank's cluster may have. */
final class Local {
    static final SparkSession SPARK = SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", "false")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.sql.session.timeZone", "Pacific/Kiritimati")
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .getOrCreate();

    /** What a command line gave. */
    record Ran(int status, String out, String err) {}

    private Local() {}

    static Ran run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                () -> SPARK,
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Ran(status, out.toString(), err.toString());
    }
}
