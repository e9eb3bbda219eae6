# CRR Article 469a: exposures that are older than the backstop. Model-labelled.

- name: the exemption ends with loans granted on 26 April 2019
  date: 2025-12-31
  exposures:
    - {exposure_id: A, gross_amount: 1000, origination_date: 2019-04-25, npe_date: 2023-06-30}
    - {exposure_id: B, gross_amount: 1000, origination_date: 2019-04-26, npe_date: 2023-06-30}
    - {exposure_id: C, gross_amount: 1000, origination_date: 2019-04-25}
    - {exposure_id: D, gross_amount: 1000, origination_date: 2019-04-25, npe_date: 2023-06-30, forbearance_date: 2024-01-31, purchase_discount: 100}
  expect:
    A: {status: exempt, minimum_coverage: none, shortfall: none, deductions: none}
    B: {status: non_performing, shortfall: 350}   # 35% of 1000
    C: {status: performing}   # only a non-performing exposure is exempt
    D: {status: exempt}   # neither forbearance nor a purchase is an increase
    npe: {minimum_coverage: 350, shortfall: 350}

- name: an increase ends the exemption and leaves the years running
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2015-01-01, gross_amount: 1000, npe_date: 2023-06-30, increase_date: 2019-04-25}
    - {exposure_id: B, origination_date: 2015-01-01, gross_amount: 1000, npe_date: 2023-06-30, increase_date: 2019-04-26}
    - {exposure_id: C, origination_date: 2015-01-01, gross_amount: 1000, npe_date: 2023-06-30, increase_date: 2025-12-31}
    - {exposure_id: D, origination_date: 2015-01-01, gross_amount: 1000, npe_date: 2023-06-30, increase_date: 2026-01-01}
    - {exposure_id: E, origination_date: 2015-01-01, gross_amount: 1000, npe_date: 2016-06-30, increase_date: 2025-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: F, gross_amount: 1000, origination_date: 2020-01-01, npe_date: 2023-06-30, increase_date: 2026-01-01}
  expect:
    A: {status: exempt}   # deemed granted on a day that is still too early
    B: {year: 3, shortfall: 350}   # 35% of 1000
    C: {year: 3, shortfall: 350}
    D: {status: exempt}   # not yet increased
    E: {year: 10, shortfall: 1000}   # 100% of 1000
    F: {shortfall: 350}   # never was exempt

- name: neither a purchase nor a relapse nor a measure ends the exemption
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-04-25, purchased: yes, purchase_discount: 100, gross_amount: 800, npe_date: 2020-01-31, forbearance_date: 2020-06-30, cure_date: 2024-06-28, days_past_due: 45}
  expect:
    A: {status: exempt}
    npe: {shortfall: 0}
