# CRR Article 47b: forbearance measures. Model-labelled.
# Most of these loans are under probation, where forbearance shows as a relapse and any other change does not.

- name: a concession is forbearance, and a plain change is not
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
  forbearance:
    - {exposure_id: A, granted_date: 2025-06-30}
    - {exposure_id: B, granted_date: 2025-06-30, change: modification, concession: yes}
    - {exposure_id: C, granted_date: 2025-06-30, change: refinancing, concession: yes}
    - {exposure_id: D, granted_date: 2025-06-30, change: clause, concession: yes}
    - {exposure_id: E, granted_date: 2025-06-30, change: modification}
    - {exposure_id: F, granted_date: 2025-06-30, change: refinancing, financial_difficulty: yes}
  expect:
    A: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}   # identified by the institution
    B: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}
    C: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}
    D: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}
    E: {status: performing, findings: []}
    F: {status: performing, findings: []}   # difficulty alone is not enough

- name: better terms are forbearance only for an obligor in difficulty
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
  forbearance:
    - {exposure_id: A, granted_date: 2025-06-30, change: modification, better_than_before: yes, financial_difficulty: yes}
    - {exposure_id: B, granted_date: 2025-06-30, change: modification, better_than_before: yes, financial_difficulty: no}
    - {exposure_id: C, granted_date: 2025-06-30, change: modification, better_than_before: yes}
    - {exposure_id: D, granted_date: 2025-06-30, change: refinancing, better_than_peers: yes, financial_difficulty: yes}
    - {exposure_id: E, granted_date: 2025-06-30, change: refinancing, better_than_peers: yes, financial_difficulty: no}
    - {exposure_id: F, granted_date: 2025-06-30, change: refinancing, better_than_peers: yes}
  expect:
    A: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}
    B: {status: performing, findings: []}
    C: {status: performing, findings: [unanswered CRR 47a], says: financial_difficulty}
    D: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}
    E: {status: performing, findings: []}
    F: {status: performing, findings: [unanswered CRR 47a]}

- name: situations that are always forbearance
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
  forbearance:
    - {exposure_id: A, granted_date: 2025-06-30, change: modification, would_be_non_performing: yes}
    - {exposure_id: B, granted_date: 2025-06-30, change: refinancing, would_be_non_performing: yes}
    - {exposure_id: C, granted_date: 2025-06-30, change: modification, debt_cancelled: 0.01}
    - {exposure_id: D, granted_date: 2025-06-30, change: clause, would_be_non_performing: yes}
    - {exposure_id: E, granted_date: 2025-06-30, change: refinancing, paid_non_performing_debt: yes}
    - {exposure_id: F, granted_date: 2025-06-30, change: modification, repaid_with_collateral: yes}
    - {exposure_id: G, granted_date: 2025-06-30, change: modification, debt_cancelled: 5, repaid_with_collateral: yes, better_than_before: yes, days_past_due: 60}
  expect:
    A: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}   # point (c)
    B: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}
    C: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}   # point (d)
    D: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}   # point (e)
    E: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}   # point (f)
    F: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}   # point (g)
    G: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}   # no hint or question once it is settled

- name: indicators give a warning and nothing more
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: H, origination_date: 2019-05-01, gross_amount: 1000}
  forbearance:
    - {exposure_id: A, granted_date: 2025-06-30, change: modification, days_past_due: 30}
    - {exposure_id: B, granted_date: 2025-06-30, change: modification, days_past_due: 31}
    - {exposure_id: C, granted_date: 2025-06-30, change: refinancing, days_past_due: 31}
    - {exposure_id: D, granted_date: 2025-06-30, change: refinancing, other_debt_days_past_due: 29}
    - {exposure_id: E, granted_date: 2025-06-30, change: refinancing, other_debt_days_past_due: 30}
    - {exposure_id: F, granted_date: 2025-06-30, change: clause, days_past_due: 29}
    - {exposure_id: G, granted_date: 2025-06-30, change: clause, days_past_due: 30}
    - {exposure_id: H, granted_date: 2025-06-30, change: clause, days_past_due: 31}
  expect:
    A: {status: performing, findings: []}
    B: {status: performing, findings: [warning CRR 47b(3)(a)]}
    C: {status: performing, findings: [warning CRR 47b(3)(a)]}
    D: {status: performing, findings: []}
    E: {status: performing, findings: [warning CRR 47b(3)(b)]}
    F: {status: performing, findings: []}
    G: {status: performing, findings: [warning CRR 47b(3)(c)]}
    H: {status: performing, findings: [warning CRR 47b(3)(c)]}

- name: any change to a non-performing exposure is forbearance
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 1006}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, cure_date: 2024-06-30, defaulted: yes}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, cure_date: 2024-12-30}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, cure_date: 2025-06-30}
    - {exposure_id: H, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, cure_date: 2023-12-31}
  forbearance:
    - {exposure_id: A, granted_date: 2024-12-31, change: modification}
    - {exposure_id: B, granted_date: 2024-12-31, change: clause}
    - {exposure_id: C, granted_date: 2024-12-31, change: modification}
    - {exposure_id: D, granted_date: 2024-12-31, change: modification}
    - {exposure_id: E, granted_date: 2024-12-31, change: modification}
    - {exposure_id: F, granted_date: 2024-12-31, change: modification}
    - {exposure_id: G, granted_date: 2024-12-31, change: modification}
    - {exposure_id: C, granted_date: 2023-06-30, change: modification}
    - {exposure_id: H, granted_date: 2023-06-29, change: modification}
  expect:
    A: {minimum_coverage: 0}   # a modification in year 2 holds 0% through year 3
    B: {minimum_coverage: 0}   # so does a clause
    C: {minimum_coverage: 350}   # one on the day of the classification is the first measure
    D: {non_performing_since: 2023-06-30, minimum_coverage: 0}   # 1006 - 91 = 915 days ago; the change is in year 2
    E: {minimum_coverage: 0, findings: [breach CRR 47a(4)(a)]}   # the cure fails, so the loan was non-performing when changed
    F: {status: performing, findings: []}   # changed the day after a valid cure
    G: {findings: [breach CRR 47a(6)(b)]}   # the change makes this a cure after forbearance
    H: {status: performing, findings: []}   # changed the day before the classification, so no year's wait

- name: difficulty reaches the obligor's other changes of the same day
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: X}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: X, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: X, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: Y, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
  forbearance:
    - {exposure_id: A, granted_date: 2025-06-30, change: modification, financial_difficulty: yes}
    - {exposure_id: B, granted_date: 2025-06-30, change: modification, better_than_before: yes}
    - {exposure_id: C, granted_date: 2025-07-01, change: modification, better_than_before: yes}
    - {exposure_id: D, granted_date: 2025-06-30, change: modification, better_than_before: yes}
  expect:
    A: {status: performing}
    B: {non_performing_since: 2025-06-30, findings: [warning CRR 47a(3)]}
    C: {status: performing, findings: [unanswered CRR 47a]}   # another day
    D: {status: performing, findings: [unanswered CRR 47a]}   # another obligor

- name: a change counts from the day it is granted
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
  forbearance:
    - {exposure_id: A, granted_date: 2025-12-31}
    - {exposure_id: B, granted_date: 2026-01-01}
  expect:
    A: {non_performing_since: 2025-12-31}
    B: {status: performing, findings: []}

- name: forbearance cannot deny the difficulty
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000}
  forbearance:
    - {exposure_id: A, granted_date: 2025-06-30, financial_difficulty: no}
  refused: denies financial difficulty

- name: nor can a concession
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000}
  forbearance:
    - {exposure_id: A, granted_date: 2025-06-30, change: modification, concession: yes, financial_difficulty: no}
  refused: since financial_difficulty is no

- name: changes of terms are judged from the first day of the backstop
  date: 2019-04-26
  exposures:
    - {exposure_id: A, origination_date: 2018-01-01, gross_amount: 1000}
  forbearance:
    - {exposure_id: A, granted_date: 2019-04-26, change: modification, days_past_due: 31}
  expect:
    A: {status: performing, findings: [warning CRR 47b(3)(a)]}   # 31 is more than 30

- name: under probation, a change at more than 30 days past due is a relapse
  date: 2025-12-31
  exposures:
    - &probation {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-06-30}
    - {<<: *probation, exposure_id: B}
    - {<<: *probation, exposure_id: C}
    - {<<: *probation, exposure_id: D, cure_date: 2022-06-30, paid_during_probation: yes}
  forbearance:
    - {exposure_id: A, granted_date: 2025-05-30, change: modification, days_past_due: 30}
    - {exposure_id: B, granted_date: 2025-05-30, change: modification, days_past_due: 31}
    - {exposure_id: C, granted_date: 2025-05-30, change: clause, days_past_due: 95}
    - {exposure_id: D, granted_date: 2025-05-30, change: modification, days_past_due: 31}
  expect:
    A: {status: performing, findings: []}
    B: {non_performing_since: 2025-05-30, findings: [warning CRR 47a(3)]}   # 47a(3)(c) would have classified it
    C: {non_performing_since: 2025-05-30, findings: [warning CRR 47a(3)]}
    D: {status: performing, findings: [warning CRR 47b(3)(a)]}   # its probation was over

- name: more than 90 days past due make a change forbearance, and 90 only hint at it
  date: 2025-12-31
  exposures:
    - &cured {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, cure_date: 2024-03-29}
    - {<<: *cured, exposure_id: B}
    - {<<: *cured, exposure_id: C}
    - {<<: *cured, exposure_id: D}
  forbearance:
    - {exposure_id: A, granted_date: 2023-05-31, change: refinancing, days_past_due: 90}
    - {exposure_id: B, granted_date: 2023-05-31, change: refinancing, days_past_due: 91}
    - {exposure_id: C, granted_date: 2023-05-31, change: refinancing, other_debt_days_past_due: 90}
    - {exposure_id: D, granted_date: 2023-05-31, change: refinancing, other_debt_days_past_due: 91}
  expect:
    A: {status: performing, findings: [warning CRR 47b(3)(a)]}
    B: {shortfall: 350, findings: [breach CRR 47a(6)(b)]}   # point (c), so the cure came too soon; 35% of 1000
    C: {status: performing, findings: [warning CRR 47b(3)(b)]}
    D: {shortfall: 350, findings: [breach CRR 47a(6)(b)]}   # point (f)

- name: a change while the whole obligor is in default is forbearance
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: X, retail: no, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes}
    - {exposure_id: B, obligor_id: X, retail: no, origination_date: 2019-05-01, gross_amount: 1000}
    - {exposure_id: C, obligor_id: X, retail: no, origination_date: 2019-05-01, gross_amount: 1000}
  forbearance:
    - {exposure_id: B, granted_date: 2024-10-31, change: modification}
    - {exposure_id: C, granted_date: 2023-06-29, change: modification}
    - {exposure_id: C, granted_date: 2024-10-31}
  expect:
    B: {year: 3, minimum_coverage: 0}   # a measure in year 2 holds 0% through year 3
    C: {year: 3, minimum_coverage: 0}   # the change before the default has not used up the chance

- name: a plain change of terms in year one uses up the extra year
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 2000, npe_date: 2023-05-31, forbearance_date: 2024-09-30}
  forbearance:
    - {exposure_id: A, granted_date: 2023-08-31, change: clause, financial_difficulty: no}
  expect:
    A: {shortfall: 700}   # 47b(2)(e) makes the clause the first measure; 35% of 2000

- name: a refinancing in the second year of arrears earns the extra year with no npe_date
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 2000, days_past_due: 1000}
  forbearance:
    - {exposure_id: A, granted_date: 2024-10-31, change: refinancing}
  expect:
    A: {year: 3, shortfall: 0}   # the 91st day is in July 2023

- name: a clause used at 91 days under probation starts a count whose one chance it has spent
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-09-02, gross_amount: 2000, npe_date: 2020-05-29, forbearance_date: 2020-11-30, cure_date: 2022-03-31}
  forbearance:
    - {exposure_id: A, granted_date: 2023-06-30, change: clause, days_past_due: 91}
    - {exposure_id: A, granted_date: 2024-10-31}
  expect:
    A: {year: 3, shortfall: 700}   # 35% of 2000

- name: a change of terms half a year before the cure fails it
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 2000, npe_date: 2021-05-31, cure_date: 2025-03-31, protection_kind: immovable_property, protection_amount: 2000}
  forbearance:
    - {exposure_id: A, granted_date: 2024-09-30, change: modification}
  expect:
    A: {year: 5, shortfall: 500, findings: [breach CRR 47a(6)(b)]}   # the measure is in year 4, whose 25% holds

- name: a change after a sound cure with no forbearance is no measure in the next spell
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-09-02, gross_amount: 2000, npe_date: 2020-05-29, cure_date: 2021-03-31, days_past_due: 1000}
  forbearance:
    - {exposure_id: A, granted_date: 2022-02-28, change: modification}
    - {exposure_id: A, granted_date: 2024-10-31}
  expect:
    A: {year: 3, shortfall: 0}   # a new count from July 2023, first forborne in its year 2
