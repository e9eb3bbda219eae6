# CRR Article 47a: non-performing exposures. Model-labelled.

- name: the day before the backstop nothing is assessed
  date: 2019-04-25
  exposures:
    - {exposure_id: A, origination_date: 2014-01-01, gross_amount: 1000, npe_date: 2015-06-30, days_past_due: 400, forbearance_date: 2016-01-31, protection_kind: immovable_property, protection_amount: 1000}
  expect:
    A: {status: out_of_scope, shortfall: none}
    npe: none
    findings: [info CRR 47a(1)]

- name: on its first day exposures are classified
  date: 2019-04-26
  exposures:
    - {exposure_id: A, origination_date: 2014-01-01, gross_amount: 1000, npe_date: 2015-06-30}
    - {exposure_id: B, origination_date: 2014-01-01, gross_amount: 1000}
  expect:
    A: {status: exempt}
    B: {status: performing}
    npe: {minimum_coverage: 0, shortfall: 0}
    findings: []

- name: scope
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, trading_book: yes}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, kind: loan_commitment}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, kind: financial_guarantee}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, kind: other_commitment}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, kind: loan_commitment, unconditionally_cancellable: yes}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, kind: other_commitment, unconditionally_cancellable: yes, trading_book: yes}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, unconditionally_cancellable: yes}
    - {exposure_id: H, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, kind: financial_guarantee, unconditionally_cancellable: yes}
    - {exposure_id: I, gross_amount: 1000, origination_date: 2025-12-31}
    - {exposure_id: J, gross_amount: 1000, origination_date: 2026-01-01, defaulted: yes}
  expect:
    A: {status: out_of_scope, shortfall: none}
    B: {status: non_performing, shortfall: 350}   # 35% of the nominal 1000
    C: {status: non_performing, shortfall: 350}
    D: {status: non_performing, shortfall: 350}
    E: {status: out_of_scope}
    F: {status: out_of_scope}   # for two reasons
    G: {shortfall: 350, findings: [warning CRR 47a(1)(b)]}   # a drawn loan is no undrawn facility
    H: {shortfall: 350, findings: [warning CRR 47a(1)(b)]}
    I: {status: performing}
    J: {status: out_of_scope, findings: []}

- name: the exposure value ignores provisions and takes back write-offs and discount
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, specific_adjustments: 100, additional_value_adjustments: 10, other_reductions: 1}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, written_off: 200, purchase_discount: 300}
    - {exposure_id: C, origination_date: 2019-05-01, npe_date: 2023-06-30, gross_amount: 0, written_off: 500}
  expect:
    A: {exposure_value: 1000}
    B: {exposure_value: 1500, shortfall: 25}   # 35% of 1500, less 500; the purchase does not restart the years
    C: {exposure_value: 500, shortfall: 0}   # 175 is below 500

- name: each ground classifies an exposure that has no npe_date
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, defaulted: yes}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, impaired: yes}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 90}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 91}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 822}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 823, defaulted: yes, impaired: yes}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, kind: loan_commitment, repayment_needs_collateral: yes}
    - {exposure_id: H, origination_date: 2019-05-01, gross_amount: 1000, kind: financial_guarantee, likely_to_be_called: yes}
  expect:
    A: {status: non_performing, non_performing_since: 2025-12-31, year: 1, findings: [warning CRR 47a(3)], says: it is in default}
    B: {non_performing_since: 2025-12-31, findings: [warning CRR 47a(3)], says: it is impaired}
    C: {status: performing, findings: []}
    D: {non_performing_since: 2025-12-31, findings: [warning CRR 47a(3)]}   # today is the 91st day
    E: {non_performing_since: 2023-12-31, year: 2, shortfall: 0}   # 822 - 91 = 731 days ago
    F: {non_performing_since: 2023-12-30, year: 3, shortfall: 350, findings: [warning CRR 47a(3)]}   # the earliest ground counts
    G: {non_performing_since: 2025-12-31, findings: [warning CRR 47a(3)]}
    H: {non_performing_since: 2025-12-31, findings: [warning CRR 47a(3)]}

- name: a given npe_date stands once it has come
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-06-30, days_past_due: 1500}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-12-31}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-01-01}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-01-01, days_past_due: 92}
  expect:
    A: {non_performing_since: 2025-06-30, year: 1, findings: [warning CRR 47a(3)]}   # its arrears are far older
    B: {status: non_performing, year: 1, findings: []}
    C: {status: performing}
    D: {non_performing_since: 2025-12-30, findings: [warning CRR 47a(3)]}

- name: only a commitment can need collateral once drawn
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, repayment_needs_collateral: yes}
  refused: expected a commitment or a guarantee

- name: only a guarantee can be called
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, likely_to_be_called: yes}
  refused: expected financial_guarantee

- name: exactly 20% does not pull, and a cent more does
  date: 2025-12-31
  exposures:
    - {exposure_id: A1, origination_date: 2019-05-01, obligor_id: A, gross_amount: 200, days_past_due: 91}
    - {exposure_id: A2, origination_date: 2019-05-01, obligor_id: A, gross_amount: 800}
    - {exposure_id: B1, origination_date: 2019-05-01, obligor_id: B, gross_amount: 200.01, days_past_due: 900}
    - {exposure_id: B2, origination_date: 2019-05-01, obligor_id: B, gross_amount: 799.99}
    - {exposure_id: B3, origination_date: 2019-05-01, obligor_id: B, kind: loan_commitment, gross_amount: 9000}
    - {exposure_id: B4, origination_date: 2019-05-01, obligor_id: B, trading_book: yes, gross_amount: 9000}
    - {exposure_id: B5, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: B, kind: financial_guarantee, npe_date: 2023-06-30}
    - {exposure_id: C1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: C, days_past_due: 90}
    - {exposure_id: C2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: C}
  expect:
    A1: {status: non_performing}
    A2: {status: performing}   # 200 / 1000
    B1: {year: 3}
    B2: {non_performing_since: 2025-12-31, year: 1, findings: [warning CRR 47a(3)]}   # 200.01 / 1000; pulled from the reporting date
    B3: {status: non_performing}   # pulled, and not in the ratio
    B4: {status: out_of_scope}   # neither
    B5: {year: 3, findings: []}   # keeps its own date
    C1: {status: performing}
    C2: {status: performing}   # 90 days are not more than 90

- name: what counts in the ratio of the pulling effect
  date: 2025-12-31
  exposures:
    - {exposure_id: A1, origination_date: 2019-05-01, obligor_id: A, gross_amount: 150, days_past_due: 91}
    - {exposure_id: A2, origination_date: 2019-05-01, obligor_id: A, gross_amount: 150, days_past_due: 91}
    - {exposure_id: A3, origination_date: 2019-05-01, obligor_id: A, gross_amount: 700}
    - {exposure_id: B1, gross_amount: 1000, obligor_id: B, origination_date: 2018-01-01, days_past_due: 91}
    - {exposure_id: B2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: B}
    - {exposure_id: C1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: C, days_past_due: 91}
    - {exposure_id: C2, obligor_id: C, origination_date: 2018-01-01, gross_amount: 4000}
    - {exposure_id: D1, origination_date: 2019-05-01, obligor_id: D, gross_amount: 200, written_off: 500, days_past_due: 91}
    - {exposure_id: D2, origination_date: 2019-05-01, obligor_id: D, gross_amount: 800, specific_adjustments: 500}
    - {exposure_id: E1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: E, trading_book: yes, days_past_due: 91}
    - {exposure_id: E2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: E, kind: loan_commitment, days_past_due: 91}
    - {exposure_id: E3, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: E, defaulted: yes, impaired: yes}
    - {exposure_id: E4, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: E}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 91}
    - {exposure_id: F2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: F}
  expect:
    A3: {status: non_performing}   # (150 + 150) / 1000
    B1: {status: exempt}
    B2: {status: non_performing}   # an exempt loan pulls: 1000 / 2000
    C2: {status: performing}   # an older loan dilutes: 1000 / 5000
    D2: {status: performing}   # gross amounts alone: 200 / 1000
    E4: {status: performing}   # none of the three is overdue debt in the banking book
    F2: {status: performing}   # the exposure F is not the obligor F

- name: a cure without forbearance
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2025-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2025-06-30, days_past_due: 90}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2025-06-30, days_past_due: 275}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2025-06-30, defaulted: yes}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2025-06-30, impaired: yes}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2025-06-30, repayment_likely: no}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2025-06-30, repayment_likely: no, defaulted: yes, impaired: yes, days_past_due: 275}
    - {exposure_id: H1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: H, npe_date: 2022-06-30, cure_date: 2025-06-30}
    - {exposure_id: H2, origination_date: 2019-05-01, obligor_id: H, gross_amount: 1, days_past_due: 275}
    - {exposure_id: I, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2025-06-30, forbearance_date: 2025-07-01, days_past_due: 31}
  expect:
    A: {status: performing, shortfall: none, probation_earliest_end: none, findings: []}
    B: {status: performing, findings: []}
    C: {non_performing_since: 2022-06-30, shortfall: 1000, findings: [breach CRR 47a(4)(c)]}   # 275 - 184 = 91 days on the day of the cure; year 4 from the original date
    D: {shortfall: 1000, findings: [breach CRR 47a(4)(a)]}
    E: {shortfall: 1000, findings: [breach CRR 47a(4)(a)]}
    F: {shortfall: 1000, findings: [breach CRR 47a(4)(b)]}
    G: {findings: [breach CRR 47a(4)(a), breach CRR 47a(4)(b), breach CRR 47a(4)(c)]}
    H1: {shortfall: 1000, findings: [breach CRR 47a(4)(c)]}   # the obligor's other loan was overdue, however small
    I: {status: performing, findings: []}   # no probation, so no relapse

- name: the dates of a cure
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2025-12-31}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2026-01-01}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, cure_date: 2023-06-29}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, cure_date: 2023-06-30}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, cure_date: 2023-06-30}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, cure_date: 2023-06-30, impaired: yes}
    - {exposure_id: G, gross_amount: 1000, origination_date: 2018-01-01, npe_date: 2022-06-30, cure_date: 2025-06-30, defaulted: yes}
  expect:
    A: {status: performing}
    B: {shortfall: 1000, findings: []}   # not yet cured
    C: {shortfall: 350, findings: [warning CRR 47a(4)]}   # the cure of an earlier spell
    D: {status: performing, findings: []}
    E: {status: performing, findings: []}
    F: {non_performing_since: 2023-06-30, shortfall: 350, findings: [breach CRR 47a(4)(a), warning CRR 47a(3)]}   # classified by the day of the failed cure at the latest
    G: {status: exempt, findings: [breach CRR 47a(4)(a)]}

- name: a cure after forbearance waits a year from the later of measure and classification
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-29}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, forbearance_date: 2023-01-31, cure_date: 2025-06-30}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, forbearance_date: 2023-01-31, cure_date: 2025-06-29}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, cure_date: 2025-06-30, forbearance_date: 2025-06-30}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-02-29, cure_date: 2025-02-28}
    - {exposure_id: H, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, forbearance_date: 2024-12-31, cure_date: 2025-06-30}
  forbearance:
    - {exposure_id: E, granted_date: 2024-07-01}
  expect:
    A: {status: performing, probation_earliest_end: 2027-06-30, findings: []}   # a year to the day
    B: {non_performing_since: 2022-06-30, shortfall: 1000, findings: [breach CRR 47a(6)(b)]}
    C: {status: performing, findings: []}
    D: {status: non_performing, findings: [breach CRR 47a(6)(b)]}
    E: {status: non_performing, findings: [breach CRR 47a(6)(b)]}   # the year runs from the last measure
    F: {status: non_performing, findings: [breach CRR 47a(6)(b)]}   # a measure on the day of the cure
    G: {status: performing, findings: []}
    H: {year: 3, minimum_coverage: 0, findings: [breach CRR 47a(6)(b)]}   # the failed cure keeps the extra year of 47c(6)

- name: the other conditions of a cure after forbearance
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30, defaulted: yes}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30, impaired: yes}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30, days_past_due: 275}
    - {exposure_id: D1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: D, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30}
    - {exposure_id: D2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: D, days_past_due: 275}
    - {exposure_id: E1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: E, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30}
    - {exposure_id: E2, origination_date: 2019-05-01, obligor_id: E, gross_amount: 1, days_past_due: 275}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-12-21, days_past_due: 10}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-12-21, days_past_due: 11}
    - {exposure_id: H, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30, repayment_likely: no}
  expect:
    A: {shortfall: 1000, findings: [breach CRR 47a(6)(a)]}
    B: {shortfall: 1000, findings: [breach CRR 47a(6)(a)]}
    C: {non_performing_since: 2022-06-30, findings: [breach CRR 47a(6)(a), breach CRR 47a(6)(c)]}   # 275 - 184 = 91 days on the day of the cure
    D1: {shortfall: 1000, findings: [breach CRR 47a(6)(a)]}   # pulled by its obligor on that day
    E1: {status: performing, findings: []}   # 1 / 1001 does not pull, and paragraph 4(c) does not apply
    F: {status: performing, findings: []}   # fell due on the day of the cure
    G: {shortfall: 1000, findings: [breach CRR 47a(6)(c)]}   # one day past due on that day
    H: {shortfall: 1000, findings: [breach CRR 47a(6)(c)]}

- name: payments show that repayment is likely, but are not the only proof, on 2020-06-26
  date: 2020-06-26
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 100}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 99.99}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 99.99, repayment_likely: yes}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 200}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 199.99}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 0, impaired: yes}
  forbearance:
    - {exposure_id: A, granted_date: 2019-06-01, past_due_amount: 100, debt_cancelled: 200}
    - {exposure_id: B, granted_date: 2019-06-01, past_due_amount: 100, debt_cancelled: 200}
    - {exposure_id: C, granted_date: 2019-06-01, past_due_amount: 100, debt_cancelled: 200}
    - {exposure_id: D, granted_date: 2019-06-01, debt_cancelled: 200}
    - {exposure_id: E, granted_date: 2019-06-01, debt_cancelled: 200}
    - {exposure_id: F, granted_date: 2019-06-01, past_due_amount: 100, debt_cancelled: 200}
  expect:
    A: {status: performing, findings: []}
    B: {status: performing, findings: [unanswered CRR 47a], says: that was overdue}
    C: {status: performing, findings: []}
    D: {status: performing, findings: []}
    E: {status: performing, findings: [unanswered CRR 47a], says: that was written off}
    F: {status: non_performing, findings: [breach CRR 47a(6)(a)]}   # the cure fails anyway, so nothing is asked

- name: payments show that repayment is likely, but are not the only proof, on 2025-12-31
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 100}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 99.99}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 99.99, repayment_likely: yes}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 200}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 199.99}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2019-05-31, cure_date: 2020-06-01, paid_since_forbearance: 0, impaired: yes}
  forbearance:
    - {exposure_id: A, granted_date: 2019-06-01, past_due_amount: 100, debt_cancelled: 200}
    - {exposure_id: B, granted_date: 2019-06-01, past_due_amount: 100, debt_cancelled: 200}
    - {exposure_id: C, granted_date: 2019-06-01, past_due_amount: 100, debt_cancelled: 200}
    - {exposure_id: D, granted_date: 2019-06-01, debt_cancelled: 200}
    - {exposure_id: E, granted_date: 2019-06-01, debt_cancelled: 200}
    - {exposure_id: F, granted_date: 2019-06-01, past_due_amount: 100, debt_cancelled: 200}
  expect:
    A: {status: performing, findings: []}
    B: {status: performing, findings: [unanswered CRR 47a], says: that was overdue}
    C: {status: performing, findings: []}
    D: {status: performing, findings: []}
    E: {status: performing, findings: [unanswered CRR 47a], says: that was written off}
    F: {status: non_performing, findings: [breach CRR 47a(6)(a)]}   # the cure fails anyway, so nothing is asked

- name: a relapse under probation restarts the years
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30, days_past_due: 30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30, days_past_due: 31}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30, days_past_due: 90}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30, days_past_due: 90}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-06-30, cure_date: 2025-06-30}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2022-06-30}
  forbearance:
    - {exposure_id: D, granted_date: 2025-07-01}
    - {exposure_id: E, granted_date: 2025-09-30}
    - {exposure_id: F, granted_date: 2026-01-01}
    - {exposure_id: G, granted_date: 2023-06-30}
    - {exposure_id: G, granted_date: 2024-12-31}
  expect:
    A: {status: performing, findings: []}
    B: {non_performing_since: 2025-12-31, year: 1, shortfall: 0, findings: [warning CRR 47a(3)], says: under probation}
    C: {non_performing_since: 2025-11-02}   # the 31st day was 90 - 31 = 59 days ago
    D: {non_performing_since: 2025-07-01, probation_earliest_end: none, findings: [warning CRR 47a(3)]}
    E: {non_performing_since: 2025-09-30}   # the earlier of two setbacks
    F: {status: performing}   # the new measure is still to come
    G: {non_performing_since: 2023-06-30, year: 3, shortfall: 350}   # the measure of the relapse is the first, so that of year 2 holds nothing

- name: probation ends on the second anniversary of the cure
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2024-01-01}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2023-12-31}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2023-06-30}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2023-06-30}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2023-06-30, days_past_due: 31, paid_during_probation: yes}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2023-06-30, days_past_due: 31}
  forbearance:
    - {exposure_id: C, granted_date: 2025-06-29}
    - {exposure_id: D, granted_date: 2025-06-30}
  expect:
    A: {status: performing, probation_earliest_end: 2026-01-01}
    B: {status: performing, probation_earliest_end: none, findings: []}
    C: {non_performing_since: 2025-06-29}   # a measure on its last day
    D: {status: performing, findings: [unanswered CRR 47a], says: paid_during_probation}   # a measure on the anniversary
    E: {status: performing, findings: []}
    F: {status: performing, findings: [unanswered CRR 47a]}

- name: probation goes on while a condition is not met
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2023-06-30, paid_during_probation: no}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2023-06-30, paid_during_probation: no, days_past_due: 31}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2023-12-31, days_past_due: 31}
    - {exposure_id: D1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: D, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2023-12-21}
    - {exposure_id: D2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: D, days_past_due: 41}
    - {exposure_id: E1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: E, npe_date: 2020-06-30, forbearance_date: 2020-12-31, cure_date: 2023-12-21, paid_during_probation: yes}
    - {exposure_id: E2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: E, days_past_due: 40}
  forbearance:
    - {exposure_id: D1, granted_date: 2025-12-28}
    - {exposure_id: E1, granted_date: 2025-12-28}
  expect:
    A: {status: performing, probation_earliest_end: 2025-06-30}
    B: {non_performing_since: 2025-12-31, findings: [warning CRR 47a(3)]}
    C: {non_performing_since: 2025-12-31}   # more than 30 days past due on the anniversary itself
    D1: {non_performing_since: 2025-12-28}   # D2's 31st day was the anniversary, so the new measure is a relapse
    D2: {status: performing}
    E1: {status: performing, probation_earliest_end: none}   # E2's 31st day came a day later
    E2: {status: performing}

- name: several open questions make one finding
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, cure_date: 2023-06-30, days_past_due: 31, paid_since_forbearance: 0}
  forbearance:
    - {exposure_id: A, granted_date: 2020-12-31, past_due_amount: 100}
    - {exposure_id: A, granted_date: 2025-08-31, change: modification, better_than_before: yes}
    - {exposure_id: A, granted_date: 2025-09-30, change: modification, better_than_peers: yes}
  expect:
    A: {status: performing, findings: [unanswered CRR 47a], says: [repayment_likely, paid_during_probation, 2025-08-31, 2025-09-30]}

- name: on the first day of the CRR nothing is assessed either
  date: 2014-01-01
  exposures:
    - {exposure_id: A, origination_date: 2010-01-01, gross_amount: 1000, npe_date: 2011-06-30}
  expect:
    A: {status: out_of_scope, shortfall: none}
    findings: [info CRR 47a(1)]

- name: a debt exactly 90 days past due adds nothing to the pull of a later one
  date: 2025-12-31
  exposures:
    - {exposure_id: A1, origination_date: 2019-05-01, obligor_id: A, gross_amount: 100, days_past_due: 91}
    - {exposure_id: A2, origination_date: 2019-05-01, obligor_id: A, gross_amount: 900, days_past_due: 90}
  expect:
    A1: {status: non_performing}
    A2: {status: performing}   # 100 / 1000 is not above 20%

- name: a commitment or a guarantee is worth its nominal value alone
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, kind: loan_commitment, purchase_discount: 150}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, kind: financial_guarantee, purchase_discount: 50, written_off: 70}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, kind: other_commitment, written_off: 70}
  expect:
    A: {exposure_value: 1000, shortfall: 850}   # 100% of 1000, less 150
    B: {exposure_value: 1000, shortfall: 230}   # 35% of 1000, less 50 + 70
    C: {status: performing, exposure_value: 1000}

- name: an npe_date may be a month later than the arrears imply
  date: 2025-12-31
  exposures:   # 275 days past due: the 91st day was 30 June
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 275, npe_date: 2025-07-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 275, npe_date: 2025-07-31}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, days_past_due: 275, npe_date: 2024-01-31}
    - {exposure_id: D, origination_date: 2017-03-01, gross_amount: 1000, days_past_due: 275, npe_date: 2025-07-31}
    - {exposure_id: E1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: E, npe_date: 2025-11-30}
    - {exposure_id: E2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: E, npe_date: 2025-06-30, days_past_due: 275}
  expect:
    A: {findings: []}
    B: {non_performing_since: 2025-07-31, findings: [warning CRR 47a(3)], says: since 2025-06-30}
    C: {findings: []}   # an earlier date needs no arrears
    D: {status: exempt, findings: [warning CRR 47a(3)]}
    E1: {findings: []}   # only a row's own arrears count

- name: arrears that pass 90 days after a cure start a new count
  date: 2025-12-31
  exposures:   # the cure was 184 days ago
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-03-31, cure_date: 2025-06-30, days_past_due: 120}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-03-31, cure_date: 2025-06-30, days_past_due: 274}
    - {exposure_id: C1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: C, retail: yes, npe_date: 2021-03-31, cure_date: 2025-06-30}
    - {exposure_id: C2, origination_date: 2020-02-03, gross_amount: 40, obligor_id: C, retail: yes, days_past_due: 274}
    - {exposure_id: D1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: D, retail: yes, npe_date: 2021-03-31, cure_date: 2025-06-30}
    - {exposure_id: D2, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: D, retail: yes, days_past_due: 120}
    - {exposure_id: E1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: E, retail: yes, npe_date: 2021-03-31, cure_date: 2025-06-30}
    - {exposure_id: E2, origination_date: 2025-07-01, gross_amount: 40, obligor_id: E, retail: yes, days_past_due: 275}
    - {exposure_id: F1, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: F, retail: yes, npe_date: 2021-03-31, cure_date: 2025-06-30}
    - {exposure_id: F2, origination_date: 2020-02-03, gross_amount: 0, obligor_id: F, retail: yes, days_past_due: 275}
  expect:
    A: {non_performing_since: 2025-12-02, shortfall: 0, findings: [warning CRR 47a(3)]}   # 120 - 91 = 29 days ago
    B: {non_performing_since: 2025-07-01, shortfall: 0, findings: [warning CRR 47a(3)]}   # exactly 90 days on the day of the cure
    C1: {status: performing, findings: []}   # so was its obligor's other loan, and 40 / 1040 does not pull
    D1: {non_performing_since: 2025-12-31, shortfall: 0, findings: [warning CRR 47a(3)]}   # pulled in anew: 1000 / 2000
    E1: {status: performing, findings: []}   # the other loan was granted after the cure
    F1: {status: performing, findings: []}   # a row of zero has no amount past due

- name: arrears after a cure with forbearance are a relapse, or a new count once probation is over
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-03-31, forbearance_date: 2021-09-30, cure_date: 2025-06-30, days_past_due: 120}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-03-31, forbearance_date: 2021-09-30, cure_date: 2022-12-31, days_past_due: 120}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-03-31, forbearance_date: 2021-09-30, cure_date: 2025-06-30, days_past_due: 274}
  expect:
    A: {non_performing_since: 2025-10-03, shortfall: 0, findings: [warning CRR 47a(3)]}   # 120 - 31 = 89 days ago
    B: {non_performing_since: 2025-12-02, shortfall: 0, findings: [warning CRR 47a(3)]}   # 120 - 91 = 29 days ago
    C: {non_performing_since: 2021-03-31, findings: [breach CRR 47a(6)(c)]}   # 90 days past due on the day: no ground yet, but overdue

- name: the pulling effect spoils a cure after forbearance only if it held on that day
  date: 2025-12-31
  exposures:
    - &cured {exposure_id: A1, obligor_id: A, retail: yes, origination_date: 2019-05-01, gross_amount: 800, npe_date: 2021-03-31, forbearance_date: 2021-09-30, cure_date: 2025-06-30}
    - &late {exposure_id: A2, obligor_id: A, retail: yes, origination_date: 2019-05-01, gross_amount: 200, days_past_due: 275}
    - {<<: *cured, exposure_id: B1, obligor_id: B}
    - {<<: *late, exposure_id: B2, obligor_id: B, gross_amount: 200.01}
    - {exposure_id: B3, obligor_id: B, retail: yes, origination_date: 2025-07-01, gross_amount: 5000}
    - {<<: *cured, exposure_id: C1, obligor_id: C}
    - {<<: *late, exposure_id: C2, obligor_id: C, gross_amount: 900, days_past_due: 274}
    - {<<: *cured, exposure_id: D1, obligor_id: D}
    - {<<: *late, exposure_id: D2, obligor_id: D}
    - {<<: *late, exposure_id: D3, obligor_id: D, gross_amount: 1, days_past_due: 274}
  expect:
    A1: {status: performing, findings: []}   # 200 / 1000
    B1: {shortfall: 800, findings: [breach CRR 47a(6)(a)]}   # 200.01 / 1000.01, before B3 was granted; 100% of 800 in year 5
    C1: {non_performing_since: 2025-12-31, findings: [warning CRR 47a(3)]}   # C2 passed 90 days the day after
    D1: {non_performing_since: 2025-12-31, findings: [warning CRR 47a(3)]}   # 200 / 1001 then, and 201 / 1001 today

- name: a commitment or a guarantee that is still flagged cannot be cured
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-03-31, cure_date: 2024-09-30, kind: other_commitment, repayment_needs_collateral: yes}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-03-31, cure_date: 2024-09-30, kind: financial_guarantee, likely_to_be_called: yes}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-03-31, cure_date: 2024-09-30, kind: financial_guarantee, likely_to_be_called: yes, repayment_likely: no}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-03-31, cure_date: 2024-09-30, kind: financial_guarantee, likely_to_be_called: yes, forbearance_date: 2023-06-30}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-03-31, cure_date: 2024-09-30, kind: loan_commitment, repayment_needs_collateral: yes, forbearance_date: 2023-06-30}
  expect:   # 35% of 1000 in year 3
    A: {shortfall: 350, findings: [breach CRR 47a(4)(b)]}
    B: {shortfall: 350, findings: [breach CRR 47a(4)(b)]}
    C: {shortfall: 350, findings: [breach CRR 47a(4)(b)]}
    D: {shortfall: 350, findings: [breach CRR 47a(6)(a)], says: it will probably be called}
    E: {shortfall: 350, findings: [breach CRR 47a(6)(a)]}

- name: the default of a whole obligor spoils a cure unless it is known to be later
  date: 2025-12-31
  exposures:
    - &plain {exposure_id: A1, obligor_id: A, retail: no, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-03-31, cure_date: 2024-09-30}
    - &other {exposure_id: A2, obligor_id: A, retail: no, origination_date: 2019-05-01, gross_amount: 10, defaulted: yes}
    - {<<: *plain, exposure_id: B1, obligor_id: B}
    - {<<: *other, exposure_id: B2, obligor_id: B, npe_date: 2024-09-30}
    - {<<: *plain, exposure_id: C1, obligor_id: C}
    - {<<: *other, exposure_id: C2, obligor_id: C, npe_date: 2024-10-01}
    - {<<: *plain, exposure_id: D1, obligor_id: D}
    - {<<: *other, exposure_id: D2, obligor_id: D, origination_date: 2024-10-01}
    - {<<: *plain, exposure_id: E1, obligor_id: E, forbearance_date: 2021-09-30}
    - {<<: *other, exposure_id: E2, obligor_id: E}
    - {<<: *plain, exposure_id: F1, obligor_id: F, forbearance_date: 2021-09-30}
    - {<<: *other, exposure_id: F2, obligor_id: F, npe_date: 2024-10-01}
  expect:
    A1: {shortfall: 1000, findings: [breach CRR 47a(4)(a)]}   # the flag has no date; 100% of 1000 in year 5
    B1: {shortfall: 1000, findings: [breach CRR 47a(4)(a)]}   # in default on the day
    C1: {non_performing_since: 2024-10-01, shortfall: 0, findings: [warning CRR 47a(3)]}
    D1: {non_performing_since: 2025-12-31, findings: [warning CRR 47a(3)]}   # the flagged loan is younger than the cure
    E1: {shortfall: 1000, findings: [breach CRR 47a(6)(a)]}
    F1: {non_performing_since: 2024-10-01, findings: [warning CRR 47a(3)]}

- name: what was written off is added up over the measures
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-03-31, cure_date: 2024-09-30, paid_since_forbearance: 129.99}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-03-31, cure_date: 2024-09-30, paid_since_forbearance: 130}
  forbearance:
    - {exposure_id: A, granted_date: 2022-01-31, debt_cancelled: 60}
    - {exposure_id: A, granted_date: 2022-05-31, debt_cancelled: 70}
    - {exposure_id: B, granted_date: 2022-05-31, debt_cancelled: 60}
    - {exposure_id: B, granted_date: 2022-05-31, debt_cancelled: 70}
  expect:
    A: {status: performing, findings: [unanswered CRR 47a], says: the 130.00 that was written off}   # 60 + 70
    B: {status: performing, findings: []}

- name: arrears alone put a loan in year three the day after the second anniversary of their 91st day
  date: 2025-12-31
  exposures:
    - {exposure_id: EDGE, origination_date: 2020-03-02, gross_amount: 4000, days_past_due: 822}
    - {exposure_id: PAST, origination_date: 2020-03-02, gross_amount: 4000, days_past_due: 823}
  expect:
    EDGE: {year: 2, shortfall: 0}      # 822 - 91 = 731 days back: 2023-12-31
    PAST: {year: 3, shortfall: 1400}   # 2023-12-30; 35% of 4000

- name: an npe_date still to come leaves old arrears to date the loan
  date: 2025-12-31
  exposures:
    - {exposure_id: L, origination_date: 2020-03-02, gross_amount: 4000, days_past_due: 900, npe_date: 2026-01-15}
  expect:
    L: {year: 3, shortfall: 1400, findings: [warning CRR 47a(3)]}   # 809 days back is October 2023; 35% of 4000

- name: write-offs and discounts weigh nothing in the pulling effect
  date: 2025-12-31
  exposures:
    - {exposure_id: LATE, obligor_id: K, retail: yes, origination_date: 2021-02-01, gross_amount: 200, written_off: 500, purchase_discount: 300, npe_date: 2025-09-12, days_past_due: 200}
    - {exposure_id: GOOD, obligor_id: K, retail: yes, origination_date: 2021-02-01, gross_amount: 800}
  expect:
    GOOD: {status: performing}   # 200 of 1000 is exactly 20%

- name: neither a loan still to be granted nor a traded bond nor a guarantee dilutes the pulling effect
  date: 2025-12-31
  exposures:
    - {exposure_id: LATE, obligor_id: K, retail: yes, origination_date: 2016-02-01, gross_amount: 201, days_past_due: 91}
    - {exposure_id: GOOD, obligor_id: K, retail: yes, origination_date: 2021-02-01, gross_amount: 799}
    - {exposure_id: NEXT, obligor_id: K, retail: yes, origination_date: 2026-01-05, gross_amount: 5000}
    - {exposure_id: BOND, obligor_id: K, trading_book: yes, origination_date: 2021-02-01, gross_amount: 5000}
    - {exposure_id: GTEE, obligor_id: K, retail: yes, kind: financial_guarantee, origination_date: 2021-02-01, gross_amount: 5000}
  expect:
    LATE: {status: exempt}
    GOOD: {status: non_performing, year: 1}   # 201 of 1000
    GTEE: {status: non_performing, year: 1}
    NEXT: {status: out_of_scope}

- name: a cure holds with arrears of 90 days on its day, and fails with 91
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 900, npe_date: 2021-05-31, cure_date: 2025-11-30, days_past_due: 121}
    - {exposure_id: B, origination_date: 2020-03-02, gross_amount: 900, npe_date: 2021-05-31, cure_date: 2025-11-30, days_past_due: 122}
  expect:
    A: {status: non_performing, year: 1, shortfall: 0}   # 121 - 31 = 90; a new count from 1 December
    B: {year: 5, shortfall: 900}                         # 122 - 31 = 91

- name: a loan cured long ago and pulled in today starts a new count
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: K, retail: yes, origination_date: 2019-09-02, gross_amount: 600, npe_date: 2020-05-29, cure_date: 2022-03-31, forbearance_date: 2020-11-30}
    - {exposure_id: B, obligor_id: K, retail: yes, origination_date: 2019-09-02, gross_amount: 400, days_past_due: 150}
  expect:
    A: {status: non_performing, year: 1, shortfall: 0, findings: [warning CRR 47a(3)]}   # 40% pulls; the arrears began in 2025

- name: a small old arrear fails a plain cure but not a cure after forbearance
  date: 2025-12-31
  exposures:
    - {exposure_id: PLAIN, obligor_id: K, retail: yes, origination_date: 2020-03-02, gross_amount: 3000, npe_date: 2021-05-31, cure_date: 2025-06-30}
    - {exposure_id: EASED, obligor_id: K, retail: yes, origination_date: 2020-03-02, gross_amount: 3000, npe_date: 2021-05-31, cure_date: 2025-06-30, forbearance_date: 2023-01-31}
    - {exposure_id: CARD, obligor_id: K, retail: yes, origination_date: 2020-03-02, gross_amount: 60, days_past_due: 400}
  expect:
    PLAIN: {shortfall: 3000}   # 47a(4)(c): 400 - 184 = 216 days on the day
    EASED: {status: performing, probation_earliest_end: 2027-06-30}   # 47a(6) asks only about its own arrears, and 1% does not pull

- name: a relapse by arrears counts from the 31st day, even once they pass 90
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-09-02, gross_amount: 2000, npe_date: 2020-05-29, forbearance_date: 2020-11-30, cure_date: 2022-03-31, days_past_due: 763}
  expect:
    A: {year: 3, shortfall: 700}   # 763 - 31 = 732 days back: 2023-12-30, within the probation; 35% of 2000

- name: arrears that begin after the probation count from their 91st day
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-09-02, gross_amount: 2000, npe_date: 2020-01-31, forbearance_date: 2020-03-31, cure_date: 2021-06-30, paid_during_probation: yes, days_past_due: 800}
  expect:
    A: {year: 2, shortfall: 0}   # probation ended on 2023-06-30; the 91st day is in January 2024

- name: a loan's arrears on the last day of probation prolong it, so a later measure is a relapse
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: K, retail: yes, origination_date: 2020-03-02, gross_amount: 5000, npe_date: 2021-05-31, forbearance_date: 2022-01-31, cure_date: 2023-10-31, paid_during_probation: yes}
    - {exposure_id: B, obligor_id: K, retail: yes, origination_date: 2020-03-02, gross_amount: 100, days_past_due: 92}
  forbearance:
    - {exposure_id: A, granted_date: 2025-12-01}
  expect:
    A: {status: non_performing, year: 1}   # 92 - 61 = 31 days on 31 October

- name: arrears in the trading book prolong no probation
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: K, origination_date: 2020-03-02, gross_amount: 5000, npe_date: 2021-05-31, forbearance_date: 2022-01-31, cure_date: 2023-11-30, paid_during_probation: yes}
    - {exposure_id: BOND, obligor_id: K, trading_book: yes, origination_date: 2020-03-02, gross_amount: 100, days_past_due: 70}
  forbearance:
    - {exposure_id: A, granted_date: 2025-12-15}
  expect:
    A: {status: performing, probation_earliest_end: none}   # 47a(7)(c) speaks of exposures, and under 47a(1) the bond is none

- name: a guarantee that will be called cannot be cured after forbearance either
  date: 2025-12-31
  exposures:
    - {exposure_id: G, kind: financial_guarantee, origination_date: 2020-03-02, gross_amount: 2500, npe_date: 2021-05-31, forbearance_date: 2021-09-30, cure_date: 2023-03-31, likely_to_be_called: yes}
  expect:
    G: {year: 5, shortfall: 2500, findings: [breach CRR 47a(6)(a)]}   # 100% of 2500

- name: a measure after the reporting date and a cure after it change nothing
  date: 2025-06-30
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2022-11-30, cure_date: 2025-07-01, forbearance_date: 2025-07-01}
    - {exposure_id: B, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2021-05-31, forbearance_date: 2022-01-31, cure_date: 2024-03-28}
  forbearance:
    - {exposure_id: B, granted_date: 2025-07-01, change: modification, days_past_due: 120}
  expect:
    A: {shortfall: 350}   # 35% of 1000
    B: {status: performing}
    findings: []

- name: a year's wait from 29 February is over on 28 February
  date: 2025-03-31
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2022-11-30, forbearance_date: 2024-02-29, cure_date: 2025-02-28}
    - {exposure_id: B, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2022-11-30, forbearance_date: 2024-02-29, cure_date: 2025-02-27}
  expect:
    A: {status: performing}
    B: {year: 3, shortfall: 0, findings: [breach CRR 47a(6)(b)]}   # forborne in year 2, so 0% holds in year 3

- name: payments of zero since forbearance raise the question
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2022-11-30, cure_date: 2025-03-31, paid_since_forbearance: 0}
  forbearance:
    - {exposure_id: A, granted_date: 2023-06-30, past_due_amount: 80, debt_cancelled: 10}
  expect:
    A: {status: performing, findings: [unanswered CRR 47a]}

- name: a bought guarantee with a write-off is worth what could be called
  date: 2025-12-31
  exposures:
    - {exposure_id: G, kind: financial_guarantee, origination_date: 2020-03-02, gross_amount: 3000, written_off: 100, purchase_discount: 250, npe_date: 2023-05-31, protection_kind: other_funded, protection_amount: 3200}
  expect:
    G: {exposure_value: 3000, secured_part: 3000, unsecured_part: 0}
