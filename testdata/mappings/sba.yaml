# The public list of the US Small Business Administration's 7(a) loans, as a stand-in for a loan tape.
# It has no balances and no provisions: the approved amount stands for the balance, and the charge-off for the default.
format_version: 1
dates: month_first

institution:
  constants: {currency: USD}

exposures:
  columns:
    exposure_id: loanno
    origination_date: approvaldate
    gross_amount: grossapproval
    npe_date: chargeoffdate
    protection_amount: sbaguaranteedapproval
  constants:
    protection_kind: public_guarantee
