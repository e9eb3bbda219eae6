package eu.ownfunds.bench;

import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** JMH benchmarks, warm and on one thread: a call of the facade, and each step's cost for one exposure of a book. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
@Warmup(iterations = 8, time = 3)
@Measurement(iterations = 10, time = 1)
public class HotPaths {
    private static final int SIZE = 100_000;
    private static final int SIZE_NON_PERFORMING = 10_000;
    private static final Path WORK = Path.of("target", "benchmark");
    private static final ResultListener NOBODY = new ResultListener() {};

    private final OwnFunds engine = OwnFunds.builder().threads(1).build();
    private final Input bank = Input.read(Path.of("testdata", "example-bank"));
    private final Exposure loan = Exposure.builder()
            .exposureId("L1")
            .originationDate(LocalDate.of(2020, 1, 15))
            .grossAmount(Money.of("1234.56"))
            .npeDate(LocalDate.of(2023, 6, 30))
            .build();
    private Path files;
    private Input book;
    private Input nonPerforming;

    @Setup
    public void writeBooks() throws IOException {
        files = new Books(WORK).ordinary(SIZE);
        book = Input.read(files);
        nonPerforming = Input.read(new Books(WORK).allNonPerforming(SIZE_NON_PERFORMING));
    }

    @Benchmark
    public Assessment facadeOneExposure() {
        return engine.assess(Input.of(loan), Books.DATE);
    }

    @Benchmark
    public Assessment facadeExampleBank() {
        return engine.assess(bank, Books.DATE);
    }

    @Benchmark
    @OperationsPerInvocation(SIZE)
    public Input exposureRead() {
        return Input.read(files);
    }

    @Benchmark
    @OperationsPerInvocation(SIZE)
    public Summary exposureAssessed() {
        return engine.assess(book, Books.DATE, NOBODY);
    }

    @Benchmark
    @OperationsPerInvocation(SIZE)
    public Summary exposureAssessedAndWritten() {
        return engine.assessInto(WORK.resolve("out-jmh"), book, Books.DATE);
    }

    @Benchmark
    @OperationsPerInvocation(SIZE_NON_PERFORMING)
    public Summary nonPerformingExposureAssessed() {
        return engine.assess(nonPerforming, Books.DATE, NOBODY);
    }
}
