package eu.ownfunds.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;

/**
 * Halts one executor of the test's cluster, once, at the worst moment: it has assessed the last partition and written its
 * files, but has not yet told the driver. The blocks of the shuffle that it holds are lost with it.
 */
public final class Killer implements SparkPlugin {
    /** Names the file that the executor creates before it halts. */
    static final String MARK = "spark.ownfunds.test.mark";

    @Override
    public DriverPlugin driverPlugin() {
        return null;
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return new ExecutorPlugin() {
            private final ThreadLocal<Boolean> doomed = new ThreadLocal<>();
            private Path mark;
            private String executor;

            @Override
            public void init(PluginContext context, Map<String, String> settings) {
                mark = Path.of(context.conf().get(MARK));
                executor = context.executorID();
            }

            @Override
            public void onTaskStart() {
                TaskContext task = TaskContext.get();
                doomed.set("ownfunds: assess the loan book".equals(task.getLocalProperty("spark.job.description"))
                        && task.partitionId() == task.numPartitions() - 1);
            }

            @Override
            public void onTaskSucceeded() {
                if (doomed.get() && !Files.exists(mark)) {
                    try {
                        Files.writeString(mark, executor);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    Runtime.getRuntime().halt(137);
                }
            }
        };
    }
}
