# CRR Article 127: the risk weight of a defaulted exposure. Model-labelled.

- name: provisions of 20% of the unsecured part lower the weight
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, defaulted: yes, specific_adjustments: 199.99}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, defaulted: yes, specific_adjustments: 200}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, defaulted: yes, specific_adjustments: 200.01}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, defaulted: yes, specific_adjustments: 80, protection_kind: other_funded, protection_amount: 600}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, defaulted: yes, specific_adjustments: 79.99, protection_kind: other_funded, protection_amount: 600}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, defaulted: yes, specific_adjustments: 180, additional_value_adjustments: 60, other_reductions: 40}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, defaulted: yes, other_reductions: 500}
  expect:
    A: {unsecured_risk_weight: 150%}
    B: {unsecured_risk_weight: 100%}
    C: {unsecured_risk_weight: 100%}
    D: {unsecured_risk_weight: 100%}   # 80 / 400
    E: {unsecured_risk_weight: 150%}
    F: {unsecured_risk_weight: 100%}   # 180 / 900
    G: {unsecured_risk_weight: 150%}   # only specific adjustments count

- name: the deduction counts as a provision
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, forbearance_date: 2024-12-31}
  expect:
    A: {shortfall: 350, unsecured_risk_weight: 100%}   # 350 / 1000
    B: {shortfall: 0, unsecured_risk_weight: 150%}   # the extra year leaves no deduction

- name: there is no weight without a default, an unsecured part or the standardised approach
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, impaired: yes}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, defaulted: yes, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, defaulted: yes, expected_loss: 100}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, days_past_due: 91, defaulted: yes}
  expect:
    A: {unsecured_risk_weight: none}
    B: {unsecured_risk_weight: none}
    C: {unsecured_risk_weight: none}
    D: {unsecured_risk_weight: 100%}   # in default twice over, and weighted once

- name: a purchase discount does not count on 8 July 2024
  date: 2024-07-08
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, npe_date: 2024-06-30, defaulted: yes, gross_amount: 800, purchased_in_default: yes, purchase_discount: 200}
  expect:
    A: {unsecured_risk_weight: 150%}   # 0 / 800

- name: from 9 July 2024 it counts, for an exposure bought in default
  date: 2024-07-09
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, npe_date: 2024-06-30, defaulted: yes, gross_amount: 800, purchased_in_default: yes, purchase_discount: 200}
    - {exposure_id: B, origination_date: 2019-05-01, npe_date: 2024-06-30, defaulted: yes, gross_amount: 800, purchased_in_default: yes, purchase_discount: 199.99}
    - {exposure_id: C, origination_date: 2019-05-01, npe_date: 2024-06-30, defaulted: yes, gross_amount: 800, purchase_discount: 200}
  expect:
    A: {unsecured_risk_weight: 100%}   # 200 / 1000
    B: {unsecured_risk_weight: 150%}   # 199.99 / 999.99
    C: {unsecured_risk_weight: 150%}   # bought before its default

- name: the deduction counts from the first day of the backstop
  date: 2019-04-26
  exposures:
    - {exposure_id: A, origination_date: 2010-01-01, increase_date: 2019-04-26, gross_amount: 1000, npe_date: 2016-06-30, defaulted: yes}
  expect:
    A: {shortfall: 350, unsecured_risk_weight: 100%}   # 350 / 1000 is above 20%

- name: the deduction alone brings the provisions of a partly secured loan to 20%
  date: 2025-12-31
  exposures:
    - {exposure_id: Y3, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2023-05-31, defaulted: yes, protection_kind: other_funded, protection_amount: 600}
    - {exposure_id: AT, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2024-05-31, defaulted: yes, specific_adjustments: 80, protection_kind: other_funded, protection_amount: 600}
    - {exposure_id: BELOW, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2024-05-31, defaulted: yes, specific_adjustments: 79.99, written_off: 300, protection_kind: other_funded, protection_amount: 600}
  expect:
    Y3: {unsecured_risk_weight: 100%}      # 140 of 400
    AT: {unsecured_risk_weight: 100%}      # 80 of 400
    BELOW: {unsecured_risk_weight: 150%}   # a write-off is no provision
