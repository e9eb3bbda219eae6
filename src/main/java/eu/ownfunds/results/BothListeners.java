package eu.ownfunds.results;

/** Passes each result to two listeners in turn. */
record BothListeners(ResultListener first, ResultListener second) implements ResultListener {
    @Override
    public void onExposure(ExposureResult exposure) {
        first.onExposure(exposure);
        second.onExposure(exposure);
    }

    @Override
    public void onDeduction(Deduction deduction) {
        first.onDeduction(deduction);
        second.onDeduction(deduction);
    }

    @Override
    public void onFinding(Finding finding) {
        first.onFinding(finding);
        second.onFinding(finding);
    }

    @Override
    public void onFigure(Figure figure) {
        first.onFigure(figure);
        second.onFigure(figure);
    }

    @Override
    public void onRuleFired(RuleSource rule) {
        first.onRuleFired(rule);
        second.onRuleFired(rule);
    }
}
