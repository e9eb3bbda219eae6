package eu.ownfunds.corep;

import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Review;
import eu.ownfunds.results.Summary;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Fills the templates from the results of one run, and validates them at its end. */
public final class CorepReview implements Review {
    private final CorepSums sums = new CorepSums();
    private @Nullable CorepReturn filled;

    @Override
    public void onExposure(ExposureResult exposure) {
        sums.onExposure(exposure);
    }

    @Override
    public void onDeduction(Deduction deduction) {
        sums.onDeduction(deduction);
    }

    @Override
    public void onFigure(Figure figure) {
        sums.onFigure(figure);
    }

    /** Adds the sums of a part of the run that was assessed elsewhere. */
    public void add(CorepSums part) {
        sums.add(part);
    }

    @Override
    public Summary conclude(Summary ofTheRules, Consumer<Finding> findings) {
        CorepReturn result = sums.toReturn(ofTheRules);
        filled = result;
        result.findings().forEach(findings);
        return result.summary();
    }

    /** The templates, once the run has ended. */
    public CorepReturn filled() {
        return Objects.requireNonNull(filled, "the run has not ended");
    }
}
