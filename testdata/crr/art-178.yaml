# CRR Article 178: default. Model-labelled.

- name: default is a judgement, or more than 90 days past due
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, defaulted: yes}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 89}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 90}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 91}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 92}
  expect:
    A: {status: non_performing, says: it is in default}
    B: {status: performing}
    C: {status: performing}
    D: {non_performing_since: 2025-12-31, says: it is 91 days past due}
    E: {non_performing_since: 2025-12-30}

- name: 180 days never held for the backstop
  date: 2024-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, retail: yes, days_past_due: 91, protection_kind: immovable_property, protection_amount: 1000}
  expect:
    A: {status: non_performing}

- name: only a retail obligor may be in default in part
  date: 2025-12-31
  exposures:
    - {exposure_id: A1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: A, defaulted: yes}
    - {exposure_id: A2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: A}
    - {exposure_id: B1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: B, retail: yes, defaulted: yes}
    - {exposure_id: B2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: B, retail: yes}
    - {exposure_id: C1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: C, defaulted: yes}
    - {exposure_id: C2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: C, days_past_due: 91}
    - {exposure_id: D1, gross_amount: 1000, obligor_id: D, origination_date: 2026-01-01, defaulted: yes}
    - {exposure_id: D2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: D}
  expect:
    A2: {status: performing}   # the flag describes its own row
    B2: {status: performing}
    D2: {status: performing}
    A: {findings: [warning CRR 178(1)]}
    B: {findings: []}
    C: {findings: []}   # in default throughout
    D: {findings: []}   # D1 is not yet granted

- name: default counts from the first day of the backstop
  date: 2019-04-26
  exposures:
    - {exposure_id: A, origination_date: 2019-04-26, gross_amount: 1000, defaulted: yes}
  expect:
    A: {status: non_performing, says: it is in default}

- name: one day past due is arrears, and spoils a cure after forbearance on that day
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, forbearance_date: 2023-12-31, cure_date: 2025-12-31, days_past_due: 1}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, forbearance_date: 2023-12-31, cure_date: 2025-12-31, days_past_due: 0}
  expect:
    A: {status: non_performing, shortfall: 350}   # due on 30 December, before the cure; 35% of 1000 in year three
    B: {status: performing}
