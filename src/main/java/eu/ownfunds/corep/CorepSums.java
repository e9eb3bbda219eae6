package eu.ownfunds.corep;

import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Summary;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Adds up what the templates need of a run, in bounded memory. The sums of separate parts of a run can be merged. */
public final class CorepSums implements ResultListener, Serializable {
    private static final long serialVersionUID = 1;

    private final CoverageSums coverage = new CoverageSums();
    private final CapitalSums capital = new CapitalSums();
    private final FigureSums figures = new FigureSums();

    @Override
    public void onExposure(ExposureResult exposure) {
        if (exposure.status() == Status.NON_PERFORMING
                && exposure.minimumCoverage().isPresent()) {
            coverage.add(exposure);
        }
    }

    @Override
    public void onDeduction(Deduction deduction) {
        capital.add(deduction);
    }

    @Override
    public void onFigure(Figure figure) {
        capital.add(figure);
        figures.add(figure);
    }

    /** Adds the sums of other results of the same run. */
    public void add(CorepSums other) {
        coverage.add(other.coverage);
        capital.add(other.capital);
        figures.add(other.figures);
    }

    /** Lays the sums out and validates them, once the run has ended. */
    public CorepReturn toReturn(Summary summary) {
        Grid grid = new Grid();
        List<String> notes = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        if (summary.ownFunds().isPresent()) {
            capital.fill(grid, summary.ownFunds().orElseThrow(), summary.npe().isPresent());
            notes.addAll(capital.notes());
        }
        figures.fill(grid);
        if (summary.npe().isPresent()) {
            findings.addAll(Validation.ofClosedCells(coverage.fill(grid)));
            notes.addAll(coverage.notes());
        }
        findings.addAll(Validation.of(grid));
        return new CorepReturn(grid, notes, findings, summary);
    }
}
