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

- name: a row with only the core columns counts, with one open finding
  date: 2024-12-31
  instruments:
    - {instrument_id: BARE, tier: t2, amount: 1000}
    - {instrument_id: DATED, tier: t2, amount: 500, issue_date: 2020-01-15, first_call_date: 2025-01-15, maturity_date: 2030-01-15}
  expect:
    BARE: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: ["paid_up", "maturity_date"]}
    DATED: {counts_as_t2: 500, findings: [unanswered CRR 63]}
    unanswered_capital: 1500   # 1000 + 500

- name: so it does under the first wording
  date: 2016-12-31
  instruments:
    - {instrument_id: BARE, tier: t2, amount: 1000}
  expect:
    BARE: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "issued_directly"}

- name: parts that are unpaid or held by the group are taken out
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: UNPAID, paid_up: no, unpaid_amount: 400, share_premium: 100}
    - {<<: *t2, instrument_id: EMPTY, paid_up: no, unpaid_amount: 1000, share_premium: 100}
    - {<<: *t2, instrument_id: HELD, held_by_group: yes, group_held_amount: 250, share_premium: 100}
  expect:
    UNPAID: {counts_as_t2: 700, findings: [breach CRR 63(a)]}   # 1000 - 400 + 100
    EMPTY: {counts_as_t2: 0, findings: [breach CRR 63(a)]}
    HELD: {counts_as_t2: 825, findings: [breach CRR 63(b)]}   # 75% of 1100

- name: a partly paid instrument on the last day of the first wording
  date: 2019-06-26
  instruments:
    - {<<: *t2, instrument_id: UNPAID, paid_up: no, unpaid_amount: 400}
    - {<<: *t2, instrument_id: SENIOR, subordinated: no}
  expect:
    UNPAID: {counts_as_t2: 0, findings: [breach CRR 63(a)]}
    SENIOR: {counts_as_t2: 0, findings: [breach CRR 63(d)], says: "unsubordinated creditors"}

- name: and on the first day of the second
  date: 2019-06-27
  instruments:
    - {<<: *t2, instrument_id: UNPAID, paid_up: no, unpaid_amount: 400}
    - {<<: *t2, instrument_id: SENIOR, subordinated: no}
  expect:
    UNPAID: {counts_as_t2: 600, findings: [breach CRR 63(a)]}   # 1000 - 400
    SENIOR: {counts_as_t2: 0, findings: [breach CRR 63(d)], says: "eligible liabilities"}

- name: the first call may fall on the fifth anniversary
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: BEFORE, issue_date: 2020-01-15, first_call_date: 2025-01-14}
    - {<<: *t2, instrument_id: EXACT, issue_date: 2020-01-15, first_call_date: 2025-01-15}
    - {<<: *t2, instrument_id: AFTER, issue_date: 2020-01-15, first_call_date: 2025-01-16}
    - {<<: *t2, instrument_id: LEAP, issue_date: 2020-02-29, first_call_date: 2025-02-28}
    - {<<: *t2, instrument_id: TAX, issue_date: 2020-01-15, first_call_date: 2021-01-15, early_call_exceptional: yes}
    - {<<: *t2, instrument_id: UNDATED, issue_date: null, first_call_date: 2025-01-14}
    - {<<: *t2, instrument_id: SOMEDAY, callable: yes}
  expect:
    BEFORE: {counts_as_t2: 0, findings: [breach CRR 63(j)]}
    EXACT: {counts_as_t2: 1000, findings: []}
    AFTER: {counts_as_t2: 1000, findings: []}
    LEAP: {counts_as_t2: 1000, findings: []}   # the anniversary of 29 February
    TAX: {counts_as_t2: 1000, findings: []}
    UNDATED: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "issue_date"}
    SOMEDAY: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "first_call_date"}

- name: until 26 June 2019 an indirect issue has two conditions, and resolution none
  date: 2019-06-26
  instruments:
    - {<<: *t2, instrument_id: GOOD, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes}
    - {<<: *t2, instrument_id: OUTSIDE, issued_directly: no, consolidated_issuer: no, proceeds_available: yes}
    - {<<: *t2, instrument_id: TRAPPED, issued_directly: no, consolidated_issuer: yes, proceeds_available: no}
    - {<<: *t2, instrument_id: OPEN, issued_directly: no}
    - {<<: *t2, instrument_id: EARLY, absorbs_in_resolution: no, subject_to_set_off: yes}
  expect:
    GOOD: {counts_as_t2: 1000, findings: []}
    OUTSIDE: {counts_as_t2: 0, findings: [breach CRR 63(n)]}
    TRAPPED: {counts_as_t2: 0, findings: [breach CRR 63(n)]}
    OPEN: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "consolidated_issuer and proceeds_available"}
    EARLY: {counts_as_t2: 1000, findings: []}

- name: the conditions added in 2019
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: INDIRECT, issued_directly: no}
    - {<<: *t2, instrument_id: WHO, issued_directly: null}
    - {<<: *t2, instrument_id: IMMUNE, issue_date: 2020-01-15, absorbs_in_resolution: no}
    - {<<: *t2, instrument_id: FOREIGN, issue_date: 2020-01-15, third_country_law: yes, resolution_enforceable: no}
    - {<<: *t2, instrument_id: GROUP, issue_date: 2020-01-15, third_country_law: yes, resolution_enforceable: no, domicile: third_country_in_eu_group}
    - {<<: *t2, instrument_id: ABROAD, issue_date: 2020-01-15, third_country_law: yes, resolution_enforceable: no, domicile: third_country}
    - {<<: *t2, instrument_id: ENFORCED, issue_date: 2020-01-15, third_country_law: yes, resolution_enforceable: yes}
    - {<<: *t2, instrument_id: NETTED, issue_date: 2020-01-15, subject_to_set_off: yes}
  expect:
    INDIRECT: {counts_as_t2: 0, findings: [breach CRR 63(a)]}
    WHO: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "issued_directly"}
    IMMUNE: {counts_as_t2: 0, findings: [breach CRR 63(n)]}
    FOREIGN: {counts_as_t2: 0, findings: [breach CRR 63(o)]}
    GROUP: {counts_as_t2: 0, findings: [breach CRR 63(o)]}
    ABROAD: {counts_as_t2: 1000, findings: []}
    ENFORCED: {counts_as_t2: 1000, findings: []}
    NETTED: {counts_as_t2: 0, findings: [breach CRR 63(p)]}

- name: each condition, failed alone, disqualifies
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: T1, paid_up: no}
    - {<<: *t2, instrument_id: T2, held_by_group: yes}
    - {<<: *t2, instrument_id: T3, subordinated: no}
    - {<<: *t2, instrument_id: T4, secured_or_guaranteed: yes}
    - {<<: *t2, instrument_id: T5, seniority_enhanced: yes}
    - {<<: *t2, instrument_id: T6, incentive_to_redeem: yes}
    - {<<: *t2, instrument_id: T7, holder_can_redeem: yes}
    - {<<: *t2, instrument_id: T8, redemption_needs_permission: no}
    - {<<: *t2, instrument_id: T9, redemption_indicated: yes}
    - {<<: *t2, instrument_id: T10, holder_can_accelerate: yes}
    - {<<: *t2, instrument_id: T11, credit_sensitive: yes}
  expect:
    T1: {counts_as_t2: 0, findings: [breach CRR 63(a)]}
    T2: {counts_as_t2: 0, findings: [breach CRR 63(b)]}
    T3: {counts_as_t2: 0, findings: [breach CRR 63(d)]}
    T4: {counts_as_t2: 0, findings: [breach CRR 63(e)]}
    T5: {counts_as_t2: 0, findings: [breach CRR 63(f)]}
    T6: {counts_as_t2: 0, findings: [breach CRR 63(h)]}
    T7: {counts_as_t2: 0, findings: [breach CRR 63(i)]}
    T8: {counts_as_t2: 0, findings: [breach CRR 63(j)]}
    T9: {counts_as_t2: 0, findings: [breach CRR 63(k)]}
    T10: {counts_as_t2: 0, findings: [breach CRR 63(l)]}
    T11: {counts_as_t2: 0, findings: [breach CRR 63(m)]}

- name: the original maturity is reached on the fifth anniversary
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: BEFORE, issue_date: 2024-12-31, maturity_date: 2029-12-30}
    - {<<: *t2, instrument_id: EXACT, issue_date: 2024-12-31, maturity_date: 2029-12-31}
    - {<<: *t2, instrument_id: AFTER, issue_date: 2024-12-31, maturity_date: 2030-01-01}
    - {<<: *t2, instrument_id: PERPETUAL, maturity_date: null, perpetual: yes}
    - {<<: *t2, instrument_id: ENDLESS, maturity_date: null}
    - {<<: *t2, instrument_id: UNDATED, issue_date: null}
  expect:
    BEFORE: {counts_as_t2: 0, findings: [breach CRR 63(g)]}
    EXACT: {counts_as_t2: 1000, findings: []}   # 1826 of 1826 days
    AFTER: {counts_as_t2: 1000, findings: []}
    PERPETUAL: {counts_as_t2: 1000, findings: []}
    ENDLESS: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "maturity_date"}
    UNDATED: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "issue_date"}

- name: on 27 June 2019 resolution takes the place of the conditions on an indirect issue
  date: 2019-06-27
  instruments:
    - {<<: *t2, instrument_id: IMMUNE, issue_date: 2019-06-27, absorbs_in_resolution: no}
    - {<<: *t2, instrument_id: OUTSIDE, issued_directly: no, consolidated_issuer: no, proceeds_available: yes}
  expect:
    IMMUNE: {counts_as_t2: 0, findings: [breach CRR 63(n)]}
    OUTSIDE: {counts_as_t2: 0, findings: [breach CRR 494a(2)]}

- name: the first day of the CRR
  date: 2014-01-01
  instruments:
    - {<<: *t2, instrument_id: FUNDED, funded_by_institution: yes}
  expect:
    FUNDED: {counts_as_t2: 0, findings: [breach CRR 63(c)]}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: the contract's columns alone decide maturity and first call
  date: 2020-02-29
  instruments:
    - {instrument_id: LEAP, tier: t2, amount: 1827, issue_date: 2020-02-29, maturity_date: 2025-02-28}
    - {instrument_id: SHORT, tier: t2, amount: 1827, issue_date: 2020-02-29, maturity_date: 2025-02-27}
    - {instrument_id: CALL, tier: t2, amount: 1827, issue_date: 2020-02-29, first_call_date: 2025-02-27}
  expect:
    LEAP: {counts_as_t2: 1826, findings: [unanswered CRR 63]}   # 1827 x 1826/1827: the final period began on 28 February
    SHORT: {counts_as_t2: 0, findings: [breach CRR 63(g), unanswered CRR 63], says: "does not count as Tier 2, and also"}
    CALL: {counts_as_t2: 0, findings: [breach CRR 63(j), unanswered CRR 63]}

- name: only an issue under a third country's law is asked whether resolution can be enforced
  date: 2024-06-30
  instruments: [{instrument_id: T, tier: t2, amount: 340, issue_date: 2021-02-01, third_country_law: yes}]
  expect:
    T: {says: resolution_enforceable}

- name: Tier 2 that the group holds and that holdings deducts comes off once
  date: 2024-06-30
  capital: {retained_earnings: 900}
  instruments: [{instrument_id: S, tier: t2, amount: 400, held_by_group: yes, issue_date: 2022-01-10, maturity_date: 2032-01-10}]
  holdings: [{holding_id: H, security_id: S, tier: t2, relation: own, amount: 60}]
  expect: {t2: 340, cet1: 900}   # 400 - 60

- name: the paid part of Tier 2 amortises
  date: 2024-12-31
  instruments: [{instrument_id: S, tier: t2, amount: 3000, unpaid_amount: 1174, issue_date: 2019-12-31, maturity_date: 2026-12-31}]
  expect: {t2: 730}   # 1826 paid, times 730 / 1826
