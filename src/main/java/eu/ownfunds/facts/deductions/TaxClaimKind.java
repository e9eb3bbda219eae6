package eu.ownfunds.facts.deductions;

/** The kinds of tax asset that need not rely on future profit. */
public enum TaxClaimKind {
    OVERPAYMENT,
    LOSS_CARRY_BACK,
    CONVERTIBLE
}
