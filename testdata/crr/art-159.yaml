- name: the backstop's deduction is no provision against the expected loss
  date: 2025-12-31
  exposures:
    - &loan
      {exposure_id: A, origination_date: 2020-01-15, gross_amount: 1000, npe_date: 2021-06-30, defaulted: yes,
       expected_loss: 600, specific_adjustments: 300, additional_value_adjustments: 20, other_reductions: 30}
  expect:
    A:
      shortfall: 650                 # 100% of 1000, less 350
      irb_provisions: 350            # 300 + 20 + 30
      expected_loss_uncovered: 250   # 600 - 350

- name: a discount counts only on a balance sheet exposure that was bought in default
  date: 2025-12-31
  exposures:
    - {<<: *loan, exposure_id: A, purchase_discount: 400, purchased_in_default: yes}
    - {<<: *loan, exposure_id: B, purchase_discount: 400}
    - {<<: *loan, exposure_id: C, purchase_discount: 400, purchased_in_default: yes, kind: loan_commitment}
  expect:
    A: {irb_provisions: 750, expected_loss_uncovered: 0}   # 350 + 400 is above 600
    B: {irb_provisions: 350, expected_loss_uncovered: 250}
    C: {irb_provisions: 350, expected_loss_uncovered: 250}
