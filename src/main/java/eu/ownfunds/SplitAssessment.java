package eu.ownfunds;

import eu.ownfunds.corep.CorepReturn;
import eu.ownfunds.corep.CorepReview;
import eu.ownfunds.corep.CorepSums;
import eu.ownfunds.engine.SplitRun;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.output.PartFiles;
import eu.ownfunds.output.ResultTable;
import eu.ownfunds.output.RunFiles;
import eu.ownfunds.output.SummaryJson;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Summary;
import eu.ownfunds.support.Sha256;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One assessment of a loan book that is split by obligor over many processes: a first pass over each part, the
 * assessment of each, and one conclusion. What passes between those steps is serializable.
 */
@Internal
public final class SplitAssessment {
    /** The names of the CSV files that each part writes, and the conclusion too. */
    public static final List<String> TABLES =
            Stream.of(ResultTable.values()).map(ResultTable::fileName).toList();

    /** The name of the conclusion's summary. */
    public static final String SUMMARY = SummaryJson.FILE_NAME;

    /** The name of the conclusion's folder of templates. */
    public static final String COREP = CorepReturn.FOLDER;

    private final SplitRun run;

    /** What the assessment of any part must know of some parts. */
    public static final class FirstPass implements Serializable {
        public static final FirstPass NONE = new FirstPass(SplitRun.FirstPass.NONE);

        private static final long serialVersionUID = 1;

        private final SplitRun.FirstPass totals;

        private FirstPass(SplitRun.FirstPass totals) {
            this.totals = totals;
        }

        public FirstPass plus(FirstPass other) {
            return new FirstPass(totals.plus(other.totals));
        }
    }

    /** What the conclusion must know of one part. */
    public static final class Totals implements Serializable {
        private static final long serialVersionUID = 1;

        private final SplitRun.Sums sums;
        private final CorepSums corep;

        private Totals(SplitRun.Sums sums, CorepSums corep) {
            this.sums = sums;
            this.corep = corep;
        }
    }

    public SplitAssessment(OwnFunds engine, LocalDate date) {
        this.run = new SplitRun(engine.ruleSet(), date);
    }

    /** The amounts, ratios and counts of a summary, as its file has them, by section and name. */
    public static Map<String, Map<String, String>> headlines(Summary summary) {
        return SummaryJson.sections(summary);
    }

    /** Passes over one part; {@code expectedLossElsewhere} says whether another may have an expected loss. */
    public FirstPass firstPass(Input part, boolean expectedLossElsewhere) {
        return new FirstPass(run.firstPass(part.data(), expectedLossElsewhere));
    }

    /** Assesses one part. */
    public Totals assess(Input part, FirstPass all) {
        return assess(part, all, new ResultListener() {});
    }

    /** Assesses one part, and writes its tables into an empty folder. */
    public Totals assessInto(Path folder, Input part, FirstPass all) throws IOException {
        return PartFiles.write(folder, files -> assess(part, all, files));
    }

    private Totals assess(Input part, FirstPass all, ResultListener listener) {
        CorepSums corep = new CorepSums();
        return new Totals(run.assess(part.data(), all.totals, listener.andThen(corep)), corep);
    }

    /** Assesses the institution; {@code bookHash} is one of the whole loan book, for that of the input. */
    public Summary conclude(Input institution, FirstPass all, List<Totals> parts, String bookHash) {
        return conclude(institution, all, parts, bookHash, new ResultListener() {}, new CorepReview());
    }

    /** Assesses the institution, and writes its tables, the summary and the templates into an empty folder. */
    public Summary concludeInto(Path folder, Input institution, FirstPass all, List<Totals> parts, String bookHash)
            throws IOException {
        CorepReview corep = new CorepReview();
        Summary summary = RunFiles.write(folder, files -> conclude(institution, all, parts, bookHash, files, corep));
        Files.createDirectory(folder.resolve(COREP));
        corep.filled().write(institution.institution(), folder);
        return summary;
    }

    private Summary conclude(
            Input institution,
            FirstPass all,
            List<Totals> parts,
            String bookHash,
            ResultListener listener,
            CorepReview corep) {
        SplitRun.Sums sums = parts.stream().map(part -> part.sums).reduce(SplitRun.Sums.NONE, SplitRun.Sums::plus);
        parts.forEach(part -> corep.add(part.corep));
        Summary ofTheRules = new Summary.Builder()
                .from(run.conclude(institution.data(), all.totals, sums, listener.andThen(corep)))
                .inputSha256(Sha256.of(List.of(institution.data().sha256(), bookHash)))
                .build();
        return corep.conclude(ofTheRules, listener::onFinding);
    }
}
