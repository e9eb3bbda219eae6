package eu.ownfunds.results;

/** Receives results as they are derived: on the calling thread, one at a time, and in an order fixed by the input. */
public interface ResultListener {
    default void onExposure(ExposureResult exposure) {}

    default void onDeduction(Deduction deduction) {}

    default void onFinding(Finding finding) {}

    default void onFigure(Figure figure) {}

    /** Called once for each rule that fired, after the last result or the failure that ends the run. */
    default void onRuleFired(RuleSource rule) {}

    /** A listener that passes everything to this one, then to the other. */
    default ResultListener andThen(ResultListener other) {
        return new BothListeners(this, other);
    }
}
