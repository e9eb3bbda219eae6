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

- name: outside retail a default is the obligor's, from its earliest
  date: 2025-12-31
  exposures:
    - {exposure_id: A1, obligor_id: A, retail: no, origination_date: 2019-05-01, gross_amount: 10, defaulted: yes, npe_date: 2023-03-31}
    - {exposure_id: A2, obligor_id: A, retail: no, origination_date: 2019-05-01, gross_amount: 10, days_past_due: 100}
    - {exposure_id: A3, obligor_id: A, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: A4, obligor_id: A, retail: no, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment}
    - {exposure_id: A5, obligor_id: A, retail: no, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30}
    - {exposure_id: A6, obligor_id: A, retail: no, origination_date: 2024-02-15, gross_amount: 1000}
    - {exposure_id: A7, obligor_id: A, retail: no, origination_date: 2026-01-01, gross_amount: 1000}
    - {exposure_id: A8, obligor_id: A, retail: no, origination_date: 2018-05-01, gross_amount: 1000}
    - {exposure_id: B1, obligor_id: B, retail: no, origination_date: 2019-05-01, gross_amount: 10, days_past_due: 823}
    - {exposure_id: B2, obligor_id: B, retail: no, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: C1, obligor_id: C, retail: no, origination_date: 2019-05-01, gross_amount: 10, defaulted: yes}
    - {exposure_id: C2, obligor_id: C, retail: no, origination_date: 2019-05-01, gross_amount: 1000}
  expect:
    A: {findings: []}
    A1: {findings: []}
    A2: {non_performing_since: 2023-03-31}   # earlier than its own arrears
    A3: {non_performing_since: 2023-03-31, shortfall: 350, unsecured_risk_weight: 100%, findings: [warning CRR 47a(3)], says: its obligor is in default}   # 35% of 1000
    A4: {shortfall: 350}
    A5: {non_performing_since: 2024-06-30, findings: []}   # its own date stands
    A6: {non_performing_since: 2024-02-15, shortfall: 0}   # from the day it was granted
    A7: {status: out_of_scope, findings: []}
    A8: {status: exempt}
    B2: {non_performing_since: 2023-12-30, shortfall: 350}   # 823 - 91 = 732 days ago; 35% of 1000
    C2: {non_performing_since: 2025-12-31}

- name: what does not put a whole obligor in default
  date: 2025-12-31
  exposures:
    - {exposure_id: A1, obligor_id: A, retail: no, origination_date: 2019-05-01, gross_amount: 10, impaired: yes, npe_date: 2023-03-31}
    - {exposure_id: A2, obligor_id: A, retail: no, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: B1, obligor_id: B, retail: no, origination_date: 2019-05-01, gross_amount: 10, days_past_due: 90}
    - {exposure_id: B2, obligor_id: B, retail: no, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: C1, obligor_id: C, retail: no, origination_date: 2026-01-01, gross_amount: 10, defaulted: yes}
    - {exposure_id: C2, obligor_id: C, retail: no, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: D1, obligor_id: D, retail: no, origination_date: 2019-05-01, gross_amount: 0, defaulted: yes}
    - {exposure_id: D2, obligor_id: D, retail: no, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: E1, obligor_id: E, origination_date: 2019-05-01, gross_amount: 10, defaulted: yes}
    - {exposure_id: E2, obligor_id: E, retail: no, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: F1, obligor_id: F, retail: no, origination_date: 2019-05-01, gross_amount: 0, written_off: 10, defaulted: yes}
    - {exposure_id: F2, obligor_id: F, retail: no, origination_date: 2019-05-01, gross_amount: 1000}
  expect:
    A2: {status: performing}   # an impairment is no default
    B2: {status: performing}
    C2: {status: performing}   # not yet granted
    D2: {status: performing}   # a row of zero
    E2: {status: performing}   # the defaulted row leaves retail empty
    E: {findings: [warning CRR 178(1)]}
    F2: {status: non_performing}   # a loan that is written off still counts

- name: an obligor's default moves its exposures to the defaulted pool
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: X, retail: no, origination_date: 2019-05-01, gross_amount: 1000, defaulted: yes, npe_date: 2023-03-31, expected_loss: 300}
    - {exposure_id: B, obligor_id: X, retail: no, origination_date: 2019-05-01, gross_amount: 1000, expected_loss: 100}
  capital: {retained_earnings: 10000, irb_shortfall: 80}
  expect:
    A: {irb_shortfall_share: 60}   # 80 x 300 / 400
    B: {irb_shortfall_share: 20, shortfall: 330}   # 80 x 100 / 400; 350 - 20

- name: a company's old arrears date its other loan and its commitment
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: K, retail: no, origination_date: 2020-03-02, gross_amount: 50, days_past_due: 1000}
    - {exposure_id: B, obligor_id: K, retail: no, origination_date: 2020-03-02, gross_amount: 4000}
    - {exposure_id: C, obligor_id: K, retail: no, kind: loan_commitment, origination_date: 2020-03-02, gross_amount: 2000}
    - {exposure_id: D, obligor_id: K, retail: no, kind: loan_commitment, unconditionally_cancellable: yes, origination_date: 2020-03-02, gross_amount: 2000}
    - {exposure_id: E, obligor_id: K, retail: no, origination_date: 2018-03-02, gross_amount: 2000}
  expect:
    B: {year: 3, shortfall: 1400}   # from July 2023; 35% of 4000
    C: {shortfall: 700}
    D: {status: out_of_scope}
    E: {status: exempt}

- name: the earliest of a company's two defaults dates a third loan, even where that default is on an exempt loan
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: K, retail: no, origination_date: 2020-03-02, gross_amount: 50, npe_date: 2024-05-31, defaulted: yes}
    - {exposure_id: B, obligor_id: K, retail: no, origination_date: 2016-03-02, gross_amount: 50, npe_date: 2022-05-31, defaulted: yes}
    - {exposure_id: C, obligor_id: K, retail: no, origination_date: 2020-03-02, gross_amount: 4000}
  expect:
    A: {year: 2}
    C: {year: 4, shortfall: 4000}

- name: a company's later default starts a new count for a loan that was cured
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: K, retail: no, origination_date: 2019-09-02, gross_amount: 3000, npe_date: 2020-05-29, cure_date: 2021-09-30}
    - {exposure_id: B, obligor_id: K, retail: no, origination_date: 2019-09-02, gross_amount: 40, days_past_due: 1000}
  expect:
    A: {year: 3, shortfall: 1050, findings: [warning CRR 47a(3)]}   # from July 2023; 35% of 3000

- name: a loan that is reached by its obligor's default earns the extra year by a change of terms
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: K, retail: no, origination_date: 2020-03-02, gross_amount: 100, npe_date: 2023-05-31, defaulted: yes}
    - {exposure_id: B, obligor_id: K, retail: no, origination_date: 2020-03-02, gross_amount: 3000}
  forbearance:
    - {exposure_id: B, granted_date: 2024-09-30, change: modification}
  expect:
    A: {shortfall: 35}
    B: {year: 3, shortfall: 0, unsecured_risk_weight: 150%}

- name: an empty retail on the defaulted row is reported though the other row is retail
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: K, origination_date: 2020-03-02, gross_amount: 100, npe_date: 2023-05-31, defaulted: yes}
    - {exposure_id: B, obligor_id: K, retail: yes, origination_date: 2020-03-02, gross_amount: 3000}
  expect:
    B: {status: performing}
    findings: [warning CRR 178(1)]   # with no in the empty cell, the default would reach B

- name: a loan with no obligor is not reached by an obligor of the same name
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: K, retail: no, origination_date: 2020-03-02, gross_amount: 900, days_past_due: 400}
    - {exposure_id: K, retail: no, origination_date: 2020-03-02, gross_amount: 100}
  expect:
    K: {status: performing}

- name: the default of an exempt loan reaches the obligor's newer loan
  date: 2025-09-30
  exposures:
    - {exposure_id: OLD, obligor_id: FIRM, retail: no, origination_date: 2016-03-01, gross_amount: 50, npe_date: 2023-03-31, defaulted: yes}
    - {exposure_id: NEW, obligor_id: FIRM, retail: no, origination_date: 2021-03-01, gross_amount: 2000}
  expect:
    NEW: {non_performing_since: 2023-03-31, year: 3, shortfall: 700}   # 35% of 2000
    npe: {shortfall: 700}                                              # OLD is exempt
