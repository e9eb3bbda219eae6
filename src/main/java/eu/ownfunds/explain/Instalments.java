package eu.ownfunds.explain;

import eu.ownfunds.dataset.Batches;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Traced;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Hands on the results of a run by subject, a batch of the loan book at a time. Any two runs on one input are cut at
 * the same places. The last instalment, which has the institution's results too, is left for {@link #last}.
 */
final class Instalments implements ResultListener {
    private final Batches batches;
    private final Consumer<Map<String, Results>> sink;
    private Map<String, Results> open = new LinkedHashMap<>();
    private int batch;
    private long exposuresLeft;

    Instalments(Dataset input, Consumer<Map<String, Results>> sink) {
        this.batches = input.batches();
        this.sink = sink;
        this.exposuresLeft = nextBatch();
    }

    private long nextBatch() {
        return batch < batches.size() ? batches.exposuresIn(batch++) : Long.MAX_VALUE;
    }

    @Override
    public void onExposure(ExposureResult exposure) {
        if (exposuresLeft == 0) {
            sink.accept(open);
            open = new LinkedHashMap<>();
            exposuresLeft = nextBatch();
        }
        exposuresLeft--;
        about(exposure).add(exposure);
    }

    @Override
    public void onDeduction(Deduction deduction) {
        about(deduction).add(deduction);
    }

    @Override
    public void onFinding(Finding finding) {
        about(finding).add(finding);
    }

    @Override
    public void onFigure(Figure figure) {
        about(figure).add(figure);
    }

    private Results about(Traced result) {
        return open.computeIfAbsent(result.subject(), subject -> new Results());
    }

    Map<String, Results> last() {
        return open;
    }
}
