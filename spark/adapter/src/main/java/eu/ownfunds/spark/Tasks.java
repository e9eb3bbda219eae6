package eu.ownfunds.spark;

import eu.ownfunds.Input;
import eu.ownfunds.SplitAssessment;
import java.io.IOException;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an executor does with one partition. */
record Tasks(ShippedRules rules, LocalDate date, Common common) implements Serializable {
    /** A partition that has been checked, and has had its first pass. */
    record Checked(SplitAssessment.FirstPass firstPass, List<String> warnings) implements Serializable {}

    /**
     * A partition that has been assessed.
     *
     * @param attempt names the files of this attempt, among those of any others at the same partition
     */
    record Assessed(SplitAssessment.Totals totals, String attempt) implements Serializable {}

    Checked check(Input part) {
        boolean expectedLoss = common.tables().stream().anyMatch(table -> table.has("expected_loss"));
        return new Checked(run().firstPass(part, expectedLoss), List.copyOf(part.warnings()));
    }

    /** Writes the results aside, unless that is null. */
    Assessed assess(Input part, SplitAssessment.FirstPass all, @Nullable Aside aside) throws IOException {
        if (aside == null) {
            return new Assessed(run().assess(part, all), "");
        }
        try (Scratch scratch = new Scratch()) {
            SplitAssessment.Totals totals = run().assessInto(scratch.folder(), part, all);
            return new Assessed(totals, aside.keep(scratch.folder()));
        }
    }

    SplitAssessment run() {
        return new SplitAssessment(rules.compiled(), date);
    }
}
