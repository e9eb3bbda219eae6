package eu.ownfunds.spark;

import eu.ownfunds.Input;
import eu.ownfunds.SplitAssessment;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** One assessment, as the driver leads it. Every total comes from the results of tasks, of which Spark keeps one each. */
final class Job {
    private static final int ROWS_PER_PART = 500_000;
    private static final String DESCRIPTION = "spark.job.description";

    private final JavaSparkContext context;
    private final ShippedRules rules;
    private final int chosenParts;
    private final Consumer<String> warn;
    private final Set<String> warned = new HashSet<>();

    /** The work of {@link Tasks} on one partition. */
    @FunctionalInterface
    private interface Step<T> extends Serializable {
        T take(Tasks tasks, Input part) throws IOException;
    }

    /** With 0 for the partitions, their number follows from the size of the book and of the cluster. */
    Job(SparkSession spark, ShippedRules rules, int chosenParts, Consumer<String> warn) {
        this.context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        this.rules = rules;
        this.chosenParts = chosenParts;
        this.warn = warn;
    }

    Summary run(Map<String, Dataset<Row>> tables, @Nullable LocalDate date, @Nullable Results out) {
        String callers = context.getLocalProperty(DESCRIPTION);
        try {
            List<Frame> frames = new ArrayList<>();
            new TreeMap<>(tables).forEach((name, data) -> {
                context.setJobDescription("ownfunds: read " + name);
                frames.add(Unreadable.guard(name, () -> Frame.read(frames.size(), name, data)));
            });
            return assess(frames, date, out);
        } finally {
            context.setLocalProperty(DESCRIPTION, callers);
        }
    }

    private Summary assess(List<Frame> frames, @Nullable LocalDate given, @Nullable Results out) {
        Common common = new Common(
                frames.stream().map(Frame::form).toList(),
                frames.stream().map(Frame::held).toList());
        Input institution = common.institution();
        LocalDate date = given != null ? given : institution.institution().reportingDate();
        if (date == null) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    Common.SOURCE,
                    "there is no reporting date; give one, or fill in institution.reporting_date");
        }
        institution.warnings().forEach(this::warnOnce);
        Tasks tasks = new Tasks(rules, date, common);
        SplitAssessment run = tasks.run();
        JavaRDD<byte[][]> book = split(frames, common);
        BigInteger hash = frames.stream().map(Frame::hash).reduce(BigInteger.ZERO, BigInteger::add);

        List<Tasks.Checked> checked = Answer.valuesOf(onEach(book, "check the loan book", tasks, Tasks::check), hash);
        checked.stream()
                .flatMap(part -> part.warnings().stream())
                .distinct()
                .limit(InputException.LISTED)
                .forEach(this::warnOnce);
        SplitAssessment.FirstPass first = checked.stream()
                .map(Tasks.Checked::firstPass)
                .reduce(SplitAssessment.FirstPass.NONE, SplitAssessment.FirstPass::plus);

        Aside aside = out == null ? null : out.aside();
        List<Tasks.Assessed> parts = Answer.valuesOf(
                onEach(book, "assess the loan book", tasks, (each, part) -> each.assess(part, first, aside)), hash);
        List<SplitAssessment.Totals> totals =
                parts.stream().map(Tasks.Assessed::totals).toList();
        if (out == null) {
            return run.conclude(institution, first, totals, hash.toString());
        }
        return out.commit(
                parts.stream().map(Tasks.Assessed::attempt).toList(),
                folder -> run.concludeInto(folder, institution, first, totals, hash.toString()));
    }

    private JavaRDD<byte[][]> split(List<Frame> frames, Common common) {
        long rows = frames.stream().mapToLong(Frame::rows).sum();
        int parts =
                chosenParts > 0 ? chosenParts : Math.max(context.defaultParallelism(), (int) (rows / ROWS_PER_PART));
        return frames.stream()
                .flatMap(frame -> Stream.ofNullable(frame.entries()))
                .reduce(JavaRDD::union)
                .map(entries -> ByObligor.split(entries, common.tables(), parts))
                .orElseGet(context::emptyRDD);
    }

    /** What travels is serialized here, since Kryo, which a cluster may have chosen, cannot take records. */
    private <T extends Serializable> List<Answer<T>> onEach(
            JavaRDD<byte[][]> book, String description, Tasks tasks, Step<T> step) {
        context.setJobDescription("ownfunds: " + description);
        Broadcast<byte[]> shipped = context.broadcast(SerializationUtils.serialize(tasks));
        try {
            return book
                    .mapPartitions(bundles -> {
                        Tasks own = SerializationUtils.deserialize(shipped.value());
                        Answer<T> answer = Answer.of(own.common(), bundles, part -> step.take(own, part));
                        return List.of(SerializationUtils.serialize(answer)).iterator();
                    })
                    .collect()
                    .stream()
                    .map(SerializationUtils::<Answer<T>>deserialize)
                    .toList();
        } finally {
            shipped.destroy();
        }
    }

    private void warnOnce(String warning) {
        if (warned.add(warning)) {
            warn.accept(warning);
        }
    }
}
