package eu.ownfunds.output;

import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Summary;

/** Keeps every result in memory. */
public final class ResultCollector implements ResultListener {
    private final Assessment.Builder results = new Assessment.Builder();

    @Override
    public void onExposure(ExposureResult exposure) {
        results.addExposures(exposure);
    }

    @Override
    public void onDeduction(Deduction deduction) {
        results.addDeductions(deduction);
    }

    @Override
    public void onFinding(Finding finding) {
        results.addFindings(finding);
    }

    @Override
    public void onFigure(Figure figure) {
        results.addFigures(figure);
    }

    public Assessment with(Summary summary) {
        return results.summary(summary).build();
    }
}
