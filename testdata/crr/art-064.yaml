- name: with every condition answered and met, an instrument counts in full
  date: 2024-12-31
  instruments:
    - &t2
      {instrument_id: T, tier: t2, amount: 1000, issue_date: 2014-01-01, issued_directly: yes, paid_up: yes,
       held_by_group: no, funded_by_institution: no, subordinated: yes, secured_or_guaranteed: no,
       seniority_enhanced: no, incentive_to_redeem: no, holder_can_redeem: no, redemption_needs_permission: yes,
       redemption_indicated: no, credit_sensitive: no, absorbs_in_resolution: yes, subject_to_set_off: no,
       maturity_date: 2040-01-01, holder_can_accelerate: no}
  expect:
    T: {counts_as_t2: 1000, findings: []}

- name: the final period starts five years before maturity
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: BEFORE, amount: 1826, maturity_date: 2030-01-01}
    - {<<: *t2, instrument_id: FIRST, amount: 1826, maturity_date: 2029-12-31}
    - {<<: *t2, instrument_id: SECOND, amount: 1826, maturity_date: 2029-12-30}
    - {<<: *t2, instrument_id: LAST, amount: 1826, maturity_date: 2025-01-01}
  expect:
    BEFORE: {counts_as_t2: 1826, findings: [], amortisation_days: none}
    FIRST: {counts_as_t2: 1826, findings: [], amortisation_days: 1826, amortisation_days_left: 1826}
    SECOND: {counts_as_t2: 1825, findings: []}   # 1826 x 1825/1826
    LAST: {counts_as_t2: 1, findings: []}   # 1827 days with two leap days: 1826 x 1/1827 = 0.9995

- name: it amortises by calendar days
  date: 2024-12-31
  instruments:
    - {instrument_id: CORE, tier: t2, amount: 1000000, issue_date: 2017-06-30, maturity_date: 2027-06-30}
    - {<<: *t2, instrument_id: LEAPS, amount: 1827, maturity_date: 2028-12-31}
    - {<<: *t2, instrument_id: NIL, amount: 0, maturity_date: 2027-06-30}
  expect:
    CORE: {counts_as_t2: 498904.71, findings: [unanswered CRR 63]}   # 1000000 x 911/1826
    LEAPS: {counts_as_t2: 1461, findings: [], amortisation_days: 1827}   # 1827 x 1461/1827
    NIL: {counts_as_t2: 0, findings: []}

- name: a maturity on 29 February counts back to 28 February
  date: 2023-03-01
  instruments:
    - {<<: *t2, instrument_id: L, amount: 1827, maturity_date: 2028-02-29}
  expect:
    L: {counts_as_t2: 1826, findings: [], amortisation_days: 1827}   # one day into the period

- name: premium and parts taken out shrink at the same pace
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: PREMIUM, amount: 1826, maturity_date: 2027-06-30, share_premium: 182.60}
    - {<<: *t2, instrument_id: HALF, amount: 1826, maturity_date: 2027-06-30, paid_up: no, unpaid_amount: 913}
    - {<<: *t2, instrument_id: FAILED, amount: 1826, maturity_date: 2027-06-30, subordinated: no}
  expect:
    PREMIUM: {counts_as_t2: 1002.10, findings: []}   # (1826 + 182.60) x 911/1826
    HALF: {counts_as_t2: 455.50, findings: [breach CRR 63(a)]}   # 913 x 911/1826
    FAILED: {counts_as_t2: 0, findings: [breach CRR 63(d)]}

- name: until 26 June 2019 the base is the nominal amount
  date: 2019-06-26
  instruments:
    - {<<: *t2, instrument_id: GIVEN, amount: 2000, maturity_date: 2022-06-30, final_period_nominal: 1826, final_period_carrying_amount: 913}
    - {<<: *t2, instrument_id: PLAIN, amount: 2000, maturity_date: 2022-06-30}
    - {<<: *t2, instrument_id: LONG, maturity_date: 2024-06-27}
  expect:
    GIVEN: {counts_as_t2: 1100, findings: []}   # 1826 x 1100/1826
    PLAIN: {counts_as_t2: 1204.82, findings: []}   # 2000 x 1100/1826
    LONG: {counts_as_t2: 1000, findings: [], amortisation_days: none}

- name: from 27 June 2019 it is the carrying amount
  date: 2019-06-27
  instruments:
    - {<<: *t2, instrument_id: GIVEN, amount: 2000, maturity_date: 2022-06-30, final_period_nominal: 1826, final_period_carrying_amount: 913}
    - {<<: *t2, instrument_id: PLAIN, amount: 2000, maturity_date: 2022-06-30}
  expect:
    GIVEN: {counts_as_t2: 549.50, findings: []}   # 913 x 1099/1826
    PLAIN: {counts_as_t2: 1203.72, findings: []}   # 2000 x 1099/1826

- name: the principal never counts for more than is outstanding
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: CAPPED, amount: 900, maturity_date: 2027-06-30, final_period_carrying_amount: 1826}
    - {<<: *t2, instrument_id: UNDER, amount: 912, maturity_date: 2027-06-30, final_period_carrying_amount: 1826}
  expect:
    CAPPED: {counts_as_t2: 900, findings: []}   # 911 by days
    UNDER: {counts_as_t2: 911, findings: []}   # 1826 x 911/1826

- name: a matured instrument counts for nothing and is no breach
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: TODAY, maturity_date: 2024-12-31, share_premium: 50}
    - {<<: *t2, instrument_id: PAST, maturity_date: 2024-12-30}
    - {<<: *t2, instrument_id: FLAWED, issue_date: 2022-01-01, maturity_date: 2024-01-01, subordinated: no}
  expect:
    TODAY: {counts_as_t2: 0, findings: [info CRR 64]}
    PAST: {counts_as_t2: 0, findings: [info CRR 64]}
    FLAWED: {counts_as_t2: 0, findings: [info CRR 64], disqualified_amount: none}
    own_funds: {t2: 0}

- name: Tier 2 is the sum of the rounded rows
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: t2, amount: 1000, maturity_date: 2027-06-30}
    - {instrument_id: B, tier: t2, amount: 1000, maturity_date: 2027-06-30}
  expect:
    A: {counts_as_t2: 498.90}   # 1000 x 911/1826 = 498.9047
    own_funds: {t2: 997.80, unanswered: 997.80}   # 2 x 498.90

- name: the first day of the CRR
  date: 2014-01-01
  instruments:
    - {instrument_id: T, tier: t2, amount: 1826, maturity_date: 2015-01-01}
  expect:
    T: {counts_as_t2: 365}   # 1826 x 365/1826

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: amortisation meets a premium, a carrying amount and a part that the group holds
  date: 2025-03-31
  instruments:
    - {instrument_id: S, tier: t2, amount: 2000, share_premium: 100, group_held_amount: 500, final_period_carrying_amount: 1900,
       issue_date: 2017-03-31, maturity_date: 2027-03-31}
  expect: {t2: 599.67}   # 75% of (1900 + 100), times 730 / 1826

- name: a maturity on 29 February amortises from 28 February
  date: 2027-02-28
  instruments: [{instrument_id: S, tier: t2, amount: 1827, issue_date: 2020-03-02, maturity_date: 2028-02-29}]
  expect: {t2: 366}   # 366 of 1827 days
