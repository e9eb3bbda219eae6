# CRR Article 111: the standardised exposure value. Model-labelled.

- name: an asset is worth what its adjustments and the deduction leave
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, specific_adjustments: 100, additional_value_adjustments: 20, other_reductions: 30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, specific_adjustments: 500}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, written_off: 200}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, specific_adjustments: 1200}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, expected_loss: 100}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, irb_shortfall: 100}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: H, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, risk_class: low_risk}
  expect:
    A: {shortfall: 200, standardised_exposure_value: 650}   # 1000 - 150 - 200
    B: {standardised_exposure_value: 500}   # no deduction
    C: {shortfall: 220, standardised_exposure_value: 780}   # 35% of 1200, less 200; the write-off is already out of the 1000
    D: {standardised_exposure_value: 0}   # never negative
    E: {standardised_exposure_value: none}   # under the IRB approach
    F: {standardised_exposure_value: none}
    G: {standardised_exposure_value: none}   # performing
    H: {standardised_exposure_value: 650, findings: []}   # an asset needs no risk class

- name: four risk categories, on their last day
  date: 2024-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: full_risk}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: medium_risk}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: medium_low_risk}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: low_risk}
    - {exposure_id: Y, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: bucket_1}
    - {exposure_id: Z, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50}
  expect:
    A: {standardised_exposure_value: 700}   # 100% of (1000 - 100 - a deduction of 200)
    B: {standardised_exposure_value: 350}   # 50% of (1000 - 100 - a deduction of 200)
    C: {standardised_exposure_value: 140}   # 20% of (1000 - 100 - a deduction of 200)
    D: {standardised_exposure_value: 0}   # 0% of (1000 - 100 - a deduction of 200)
    Y: {standardised_exposure_value: none, findings: [warning CRR 111]}
    Z: {standardised_exposure_value: none, findings: []}   # no class is given

- name: five buckets, on their first day
  date: 2025-01-01
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: bucket_1}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: bucket_2}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: bucket_3}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: bucket_4}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: bucket_5}
    - {exposure_id: Y, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50, risk_class: full_risk}
    - {exposure_id: Z, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, npe_date: 2022-06-30, specific_adjustments: 100, other_reductions: 50}
  expect:
    A: {standardised_exposure_value: 700}   # 100% of (1000 - 100 - a deduction of 200)
    B: {standardised_exposure_value: 350}   # 50% of (1000 - 100 - a deduction of 200)
    C: {standardised_exposure_value: 280}   # 40% of (1000 - 100 - a deduction of 200)
    D: {standardised_exposure_value: 140}   # 20% of (1000 - 100 - a deduction of 200)
    E: {standardised_exposure_value: 70}   # 10% of (1000 - 100 - a deduction of 200)
    Y: {standardised_exposure_value: none, findings: [warning CRR 111]}
    Z: {standardised_exposure_value: none, findings: []}   # no class is given

- name: the deduction lowers the value from the first day of the backstop
  date: 2019-04-26
  exposures:
    - {exposure_id: A, origination_date: 2010-01-01, increase_date: 2019-04-26, gross_amount: 1000, npe_date: 2016-06-30, specific_adjustments: 100}
  expect:
    A: {shortfall: 250, standardised_exposure_value: 650}   # 35% of 1000, less 100; then 1000 - 100 - 250

- name: an IRB amount of zero still marks an IRB exposure
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, irb_shortfall: 0}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, expected_loss: 0}
  expect:
    A: {standardised_exposure_value: none, unsecured_risk_weight: none}
    B: {standardised_exposure_value: none, unsecured_risk_weight: none}

- name: a write-off and a discount are not taken off the book value twice
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 1700, written_off: 200, purchase_discount: 100, npe_date: 2023-05-31, specific_adjustments: 120, additional_value_adjustments: 30, other_reductions: 10}
  expect:
    A: {shortfall: 240, standardised_exposure_value: 1300}   # 700 - 460; 1700 - 160 - 240

- name: value adjustments cover a commitment but do not lower its nominal value
  date: 2025-01-01
  exposures:
    - {exposure_id: C, kind: other_commitment, risk_class: bucket_3, origination_date: 2020-03-02, gross_amount: 2000, npe_date: 2022-05-31, specific_adjustments: 200, additional_value_adjustments: 100}
  expect:
    C: {shortfall: 400, standardised_exposure_value: 560}   # 700 - 300; 40% of (2000 - 200 - 400)
