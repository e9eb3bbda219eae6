package eu.ownfunds.spark;

import eu.ownfunds.corep.CorepSums;
import eu.ownfunds.engine.SplitRun;
import eu.ownfunds.input.Dataset;
import eu.ownfunds.output.PartFiles;
import java.io.IOException;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an executor does with one partition. */
record Tasks(ShippedRules rules, LocalDate date, Common common) implements Serializable {
    /** A partition that has been checked, and has had its first pass. */
    record Checked(SplitRun.FirstPass firstPass, List<String> warnings) implements Serializable {}

    /**
     * A partition that has been assessed.
     *
     * @param attempt names the files of this attempt, among those of any others at the same partition
     */
    record Assessed(SplitRun.Sums sums, CorepSums corep, String attempt) implements Serializable {}

    Checked check(Dataset part) {
        boolean expectedLoss = common.tables().stream().anyMatch(table -> table.has("expected_loss"));
        return new Checked(run().firstPass(part, expectedLoss), List.copyOf(part.warnings()));
    }

    /** Writes the results aside, unless that is null. */
    Assessed assess(Dataset part, SplitRun.FirstPass all, @Nullable Aside aside) throws IOException {
        CorepSums corep = new CorepSums();
        if (aside == null) {
            return new Assessed(run().assess(part, all, corep), corep, "");
        }
        try (Scratch scratch = new Scratch()) {
            SplitRun.Sums sums =
                    PartFiles.write(scratch.folder(), files -> run().assess(part, all, files.andThen(corep)));
            return new Assessed(sums, corep, aside.keep(scratch.folder()));
        }
    }

    SplitRun run() {
        return new SplitRun(rules.compiled(), date);
    }
}
