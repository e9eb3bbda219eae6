package eu.ownfunds.facts.capital;

/** Why an amount is deducted. The rules on thresholds pick the deductions of their bases by it. */
public enum Reason {
    FILTER("filters and value adjustments"),
    LOSS("the year's loss"),
    INTANGIBLES("intangible assets"),
    /** Deferred tax assets that do not arise from temporary differences. */
    DEFERRED_TAX("deferred tax"),
    TEMPORARY_DIFFERENCES("deferred tax above a threshold"),
    IRB_SHORTFALL("IRB shortfall"),
    PENSION_ASSETS("pension assets"),
    OWN_INSTRUMENTS("own instruments"),
    RECIPROCAL_HOLDINGS("reciprocal holdings"),
    NON_SIGNIFICANT_HOLDINGS("non-significant holdings"),
    SIGNIFICANT_HOLDINGS("significant holdings"),
    OVERFLOW("overflow from the tier below"),
    /** What a tier cannot absorb: a negative deduction that brings it back to zero. */
    PASSED_UP("passed to the tier above"),
    QUALIFYING_HOLDINGS("qualifying holdings"),
    /** Any exposure but a qualifying holding that is deducted instead of being weighted at 1250%. */
    INSTEAD_OF_WEIGHTING("instead of a 1250% weight"),
    FORESEEABLE_TAX("foreseeable tax"),
    INSUFFICIENT_COVERAGE("non-performing exposures"),
    MINIMUM_VALUE("minimum value commitments"),
    /** A deduction that the thresholds do not take into account, such as a bank's own. */
    OTHER("other");

    private final String label;

    Reason(String label) {
        this.label = label;
    }

    /** A few words for a reader. */
    public String label() {
        return label;
    }
}
