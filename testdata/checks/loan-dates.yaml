# Checks of the input: the dates of the loan book. Model-labelled.

- name: an event on the day of the grant is in order
  date: 2024-06-30
  exposures:
    - {exposure_id: L, origination_date: 2023-02-10, gross_amount: 700, npe_date: 2023-02-10, increase_date: 2023-02-10,
       forbearance_date: 2023-02-10}
  expect: {findings: []}

- name: non-performing a day before it was granted
  date: 2024-06-30
  exposures:
    - {exposure_id: L, origination_date: 2021-02-10, gross_amount: 700, npe_date: 2021-02-09}
  expect:
    L:
      shortfall: 700   # the date stands: year 4, 100% of 700
      findings: [warning Input check]
      says: ["npe_date of L is 2021-02-09", "origination_date of 2021-02-10", "At stake: 700.00"]

- name: a placeholder before the grant gives one warning
  date: 2024-06-30
  exposures:
    - {exposure_id: L, origination_date: 2021-02-10, gross_amount: 700, npe_date: 1970-01-01}
  expect:
    L: {findings: [warning Input check], says: npe_date of L is 1970-01-01}

- name: cured, increased or forborne before it was granted
  date: 2024-06-30
  exposures:
    - {exposure_id: C, origination_date: 2021-02-10, gross_amount: 700, npe_date: 2022-05-02, cure_date: 2021-02-09}
    - {exposure_id: I, origination_date: 2021-02-10, gross_amount: 700, increase_date: 2021-02-09}
    - {exposure_id: F, origination_date: 2021-02-10, gross_amount: 700, forbearance_date: 2021-02-09}
    - {exposure_id: G, origination_date: 2021-02-10, gross_amount: 700}
  forbearance:
    - {exposure_id: G, granted_date: 2021-02-09}
  expect:
    C: {says: "cure_date of C is 2021-02-09, before"}
    I: {says: "increase_date of I is 2021-02-09, before"}
    F: {says: "forbearance_date of F is 2021-02-09, before"}
    G: {says: "granted_date of G is 2021-02-09, before"}

- name: a placeholder origination exempts a loan, with a warning
  date: 2024-06-30
  exposures:
    - {exposure_id: L, origination_date: 1900-01-01, gross_amount: 700, npe_date: 2021-03-01}
  expect:
    L: {status: exempt, findings: [warning Input check], says: [origination_date of L is 1900-01-01, placeholder]}

- name: placeholders, and the real days beside them
  date: 2024-06-30
  exposures:
    - {exposure_id: P1, origination_date: 1970-12-31, gross_amount: 700}
    - {exposure_id: P2, origination_date: 1999-09-09, gross_amount: 700}
    - {exposure_id: P3, origination_date: 31.12.99, gross_amount: 700}
    - {exposure_id: R1, origination_date: 1971-01-01, gross_amount: 700}
    - {exposure_id: R2, origination_date: 1999-12-30, gross_amount: 700}
    - {exposure_id: R3, origination_date: 2000-01-01, gross_amount: 700}
  expect:
    P1: {findings: [warning Input check]}
    P2: {findings: [warning Input check]}
    P3: {findings: [warning Input check], says: 1999-12-31}
    R1: {findings: []}
    R2: {findings: []}
    R3: {findings: []}

- name: a placeholder that follows an old origination
  date: 2024-06-30
  exposures:
    - {exposure_id: N, origination_date: 1996-04-02, gross_amount: 700, npe_date: 1999-12-31}
    - {exposure_id: C, origination_date: 1996-04-02, gross_amount: 700, npe_date: 1998-01-05, cure_date: 1999-12-31}
    - {exposure_id: I, origination_date: 1996-04-02, gross_amount: 700, increase_date: 1999-12-31}
  expect:
    N: {says: "npe_date of N is 1999-12-31, which looks like a placeholder"}
    C: {says: "cure_date of C is 1999-12-31, which looks like a placeholder"}
    I: {says: "increase_date of I is 1999-12-31, which looks like a placeholder"}

- name: two years ahead is not yet far, and a day more is
  date: 2024-06-30
  exposures:
    - {exposure_id: NEAR, origination_date: 2026-06-30, gross_amount: 700}
    - {exposure_id: FAR, origination_date: 2026-07-01, gross_amount: 700}
  expect:
    NEAR: {findings: []}
    FAR: {status: out_of_scope, findings: [warning Input check], says: far in the future}

- name: events far in the future
  date: 2024-06-30
  exposures:
    - {exposure_id: N, origination_date: 2021-02-10, gross_amount: 700, npe_date: 2202-03-01}
    - {exposure_id: C, origination_date: 2021-02-10, gross_amount: 700, npe_date: 2022-03-01, cure_date: 9999-12-31}
    - {exposure_id: I, origination_date: 2018-02-10, gross_amount: 700, increase_date: 2099-12-31}
    - {exposure_id: F, origination_date: 2021-02-10, gross_amount: 700, forbearance_date: 2999-01-01}
  expect:
    N: {says: "npe_date of N is 2202-03-01, far"}
    C: {says: "cure_date of C is 9999-12-31, far"}
    I: {says: "increase_date of I is 2099-12-31, far"}
    F: {says: "forbearance_date of F is 2999-01-01, far"}

- name: past due for as long as it has existed, and a day longer
  date: 2024-06-30
  exposures:   # both are 20 days old, and NEW none
    - {exposure_id: EVEN, origination_date: 2024-06-10, gross_amount: 700, days_past_due: 20}
    - {exposure_id: OVER, origination_date: 2024-06-10, gross_amount: 700, days_past_due: 21}
    - {exposure_id: NEW, origination_date: 2024-06-30, gross_amount: 700, days_past_due: 1}
  expect:
    EVEN: {findings: []}
    OVER: {findings: [warning Input check], says: [days_past_due of OVER are 21, only 20 days]}
    NEW: {findings: [warning Input check]}

- name: a loan in trouble that is granted only tomorrow
  date: 2025-12-31
  exposures:
    - {exposure_id: LATE, origination_date: 2026-01-01, gross_amount: 400, days_past_due: 1}
    - {exposure_id: FAILED, origination_date: 2027-12-31, gross_amount: 500, defaulted: yes}
    - {exposure_id: IMPAIRED, origination_date: 2026-02-01, gross_amount: 600, impaired: yes}
    - {exposure_id: FAR, origination_date: 2028-01-01, gross_amount: 700, defaulted: yes}
    - {exposure_id: NEW, origination_date: 2026-01-31, gross_amount: 800, defaulted: yes}
    - {exposure_id: SOUND, origination_date: 2026-01-01, gross_amount: 800}
  expect:
    LATE: {status: out_of_scope, findings: [warning Input check], says: [days_past_due, "400.00"]}
    FAILED: {findings: [warning Input check], says: not yet granted}   # two years ahead to the day
    IMPAIRED: {findings: [warning Input check]}
    FAR: {findings: [warning Input check], says: far in the future}   # one warning, not two
    SOUND: {findings: []}
    NEW: {findings: []}   # a month ahead to the day

- name: the first day of 1980 is a placeholder
  date: 2025-12-31
  exposures:
    - {exposure_id: ZERO, origination_date: 1980-01-01, gross_amount: 400}
    - {exposure_id: REAL, origination_date: 1980-01-02, gross_amount: 400}
  expect:
    ZERO: {findings: [warning Input check], says: placeholder}
    REAL: {findings: []}
