package eu.ownfunds.corep;

import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import java.util.ArrayList;
import java.util.List;

/** Adds up a run's results and passes them on. It holds back the rules that fired, which must follow the last result. */
final class Relay implements ResultListener {
    private final CorepSums sums = new CorepSums();
    private final List<RuleSource> fired = new ArrayList<>();
    private final ResultListener listener;

    Relay(ResultListener listener) {
        this.listener = listener;
    }

    CorepSums sums() {
        return sums;
    }

    @Override
    public void onExposure(ExposureResult exposure) {
        sums.onExposure(exposure);
        listener.onExposure(exposure);
    }

    @Override
    public void onDeduction(Deduction deduction) {
        sums.onDeduction(deduction);
        listener.onDeduction(deduction);
    }

    @Override
    public void onFinding(Finding finding) {
        listener.onFinding(finding);
    }

    @Override
    public void onFigure(Figure figure) {
        sums.onFigure(figure);
        listener.onFigure(figure);
    }

    @Override
    public void onRuleFired(RuleSource rule) {
        fired.add(rule);
    }

    void passOnRulesFired() {
        fired.forEach(listener::onRuleFired);
    }
}
