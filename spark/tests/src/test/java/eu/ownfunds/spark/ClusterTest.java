package eu.ownfunds.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the finished jar as {@code spark-submit} does, to a cluster of two executors with JVMs of their own. */
class ClusterTest {
    private static final Path TEST_CLASSES = Path.of("target/test-classes").toAbsolutePath();
    private static final String QUICK = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    @TempDir
    static Path shared;

    private static Path bank;
    private static Path expected;

    @TempDir
    Path home;

    @BeforeAll
    static void assessInOneProcess() throws IOException {
        bank = Bank.write(shared.resolve("bank"), 20_000);
        expected = Outputs.ofOneProcess(bank, shared.resolve("expected"));
    }

    @Test
    void aClusterGivesTheSameCents() throws IOException, InterruptedException {
        String log = submit();
        Outputs.assertSame(home.resolve("out"), expected);
        assertThat(log).doesNotContain("Lost executor");
        List<String> executors = Outputs.contents(home.resolve("work")).entrySet().stream()
                .filter(file -> file.getKey().endsWith("stderr"))
                .map(Map.Entry::getValue)
                .toList();
        // Each has several tasks. The shipped rules come compiled, and the policy's one file does not.
        assertThat(executors).hasSize(2).allSatisfy(executor -> {
            assertThat(executor).containsOnlyOnce("Loading the rules");
            assertThat(executor.lines().filter(line -> line.contains("Compiling")))
                    .allMatch(line -> line.endsWith("Compiling 1 rule file..."));
        });
        assertThat(String.join("", executors)).contains("Compiling 1 rule file");
    }

    @Test
    void andTheSameWhenAnExecutorIsKilledPartWay() throws IOException, InterruptedException {
        Path mark = home.resolve("killed");
        String log = submit(
                "spark.plugins=" + Killer.class.getName(),
                "spark.executor.extraClassPath=" + TEST_CLASSES,
                Killer.MARK + "=" + mark);
        assertThat(log).contains("Lost executor " + Files.readString(mark), "ExecutorLostFailure");
        Outputs.assertSame(home.resolve("out"), expected);
        assertThat(Outputs.contents(home.resolve("out")).keySet()).noneMatch(name -> name.startsWith("."));
    }

    /** Returns the driver's log. */
    private String submit(String... settings) throws IOException, InterruptedException {
        Path jars = Files.createSymbolicLink(
                home.resolve("jars"), Path.of("target/spark-jars").toAbsolutePath());
        Path logging = Files.writeString(home.resolve("logging.properties"), """
                rootLogger.level = warn
                rootLogger.appenderRef.console.ref = console
                appender.console.type = Console
                appender.console.name = console
                appender.console.target = SYSTEM_ERR
                logger.own.name = eu.ownfunds
                logger.own.level = info
                """);
        String options = QUICK + " -Djava.io.tmpdir=" + home + " -Dlog4j2.configurationFile=" + logging.toUri();
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of((options + " " + JavaModuleOptions.defaultModuleOptions()).split(" ")));
        command.addAll(
                List.of("-cp", jars + "/*" + File.pathSeparator + TEST_CLASSES, "org.apache.spark.deploy.SparkSubmit"));
        command.addAll(List.of("--master", "local-cluster[2,1,1024]"));
        Stream.concat(
                        Stream.of(
                                "spark.ui.enabled=false",
                                "spark.driver.host=127.0.0.1",
                                "spark.cores.max=2",
                                "spark.scheduler.minRegisteredResourcesRatio=1",
                                "spark.scheduler.maxRegisteredResourcesWaitingTime=5min",
                                "spark.shuffle.io.maxRetries=0",
                                "spark.executor.extraJavaOptions=" + options,
                                "spark.executorEnv.OWNFUNDS_CACHE=" + home.resolve("executors-cache")),
                        Stream.of(settings))
                .forEach(setting -> command.addAll(List.of("--conf", setting)));
        command.add(
                Path.of("../adapter/target/ownfunds-spark.jar").toAbsolutePath().toString());
        command.addAll(
                List.of(bank.toString(), "--policy", Bank.POLICY.toString(), "--partitions", "6", "--out", "out"));

        Path log = home.resolve("driver.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("SPARK_HOME", home.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment()
                .put(
                        "SPARK_LOCAL_DIRS",
                        Files.createDirectory(home.resolve("local")).toString());
        Process driver = builder.start();
        try {
            assertThat(driver.waitFor(15, TimeUnit.MINUTES)).as("the job ends").isTrue();
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
        assertThat(driver.exitValue()).as(Files.readString(log)).isZero();
        return Files.readString(log);
    }
}
