- name: with every condition answered and met, an instrument counts in full
  date: 2024-12-31
  instruments:
    - &at1
      {instrument_id: A, tier: at1, amount: 1000, issue_date: 2014-01-01, issued_directly: yes, paid_up: yes,
       held_by_group: no, funded_by_institution: no, subordinated: yes, secured_or_guaranteed: no,
       seniority_enhanced: no, incentive_to_redeem: no, holder_can_redeem: no, redemption_needs_permission: yes,
       redemption_indicated: no, credit_sensitive: no, absorbs_in_resolution: yes, subject_to_set_off: no,
       perpetual: yes, consent_indicated: no, from_distributable_items: yes, distributions_discretionary: yes,
       cumulative: no, non_payment_is_default: no, cancellation_restricts: no, liability_in_insolvency_test: no,
       hinders_recapitalisation: no, dividend_pusher: no, dividend_stopper: no, substitute_payment: no,
       trigger_ratio: 7%, on_trigger: permanent_write_down, write_down_reduces_claims: yes, trigger_creates_cet1: yes}
  expect:
    A: {counts_as_at1: 1000, findings: []}

- name: a row with only the core columns counts, with one open finding
  date: 2024-12-31
  instruments:
    - {instrument_id: BARE, tier: at1, amount: 1000}
    - {instrument_id: DATED, tier: at1, amount: 500, issue_date: 2020-01-15, first_call_date: 2025-01-15, trigger_ratio: 5.125%}
  expect:
    BARE: {counts_as_at1: 1000, findings: [unanswered CRR 52(1)], says: ["paid_up", "trigger_ratio"]}
    DATED: {counts_as_at1: 500, findings: [unanswered CRR 52(1)]}
    unanswered_capital: 1500   # 1000 + 500

- name: so it does under the first wording
  date: 2016-12-31
  instruments:
    - {instrument_id: BARE, tier: at1, amount: 1000}
  expect:
    BARE: {counts_as_at1: 1000, findings: [unanswered CRR 52(1)], says: "issued_directly"}

- name: parts that are unpaid or held by the group are taken out
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: UNPAID, paid_up: no, unpaid_amount: 400, share_premium: 100}
    - {<<: *at1, instrument_id: EMPTY, paid_up: no, unpaid_amount: 1000, share_premium: 100}
    - {<<: *at1, instrument_id: HELD, held_by_group: yes, group_held_amount: 250, share_premium: 100}
  expect:
    UNPAID: {counts_as_at1: 700, findings: [breach CRR 52(1)(a)]}   # 1000 - 400 + 100
    EMPTY: {counts_as_at1: 0, findings: [breach CRR 52(1)(a)]}
    HELD: {counts_as_at1: 825, findings: [breach CRR 52(1)(b)]}   # 75% of 1100

- name: a partly paid instrument on the last day of the first wording
  date: 2019-06-26
  instruments:
    - {<<: *at1, instrument_id: UNPAID, paid_up: no, unpaid_amount: 400}
    - {<<: *at1, instrument_id: SENIOR, subordinated: no}
  expect:
    UNPAID: {counts_as_at1: 600, findings: [breach CRR 52(1)(a)]}   # 1000 - 400
    SENIOR: {counts_as_at1: 0, findings: [breach CRR 52(1)(d)], says: "Tier 2 in insolvency"}

- name: and on the first day of the second
  date: 2019-06-27
  instruments:
    - {<<: *at1, instrument_id: UNPAID, paid_up: no, unpaid_amount: 400}
    - {<<: *at1, instrument_id: SENIOR, subordinated: no}
  expect:
    UNPAID: {counts_as_at1: 600, findings: [breach CRR 52(1)(a)]}   # 1000 - 400
    SENIOR: {counts_as_at1: 0, findings: [breach CRR 52(1)(d)], says: "Tier 2 in insolvency"}

- name: the first call may fall on the fifth anniversary
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: BEFORE, issue_date: 2020-01-15, first_call_date: 2025-01-14}
    - {<<: *at1, instrument_id: EXACT, issue_date: 2020-01-15, first_call_date: 2025-01-15}
    - {<<: *at1, instrument_id: AFTER, issue_date: 2020-01-15, first_call_date: 2025-01-16}
    - {<<: *at1, instrument_id: LEAP, issue_date: 2020-02-29, first_call_date: 2025-02-28}
    - {<<: *at1, instrument_id: TAX, issue_date: 2020-01-15, first_call_date: 2021-01-15, early_call_exceptional: yes}
    - {<<: *at1, instrument_id: UNDATED, issue_date: null, first_call_date: 2025-01-14}
    - {<<: *at1, instrument_id: SOMEDAY, callable: yes}
  expect:
    BEFORE: {counts_as_at1: 0, findings: [breach CRR 52(1)(i)]}
    EXACT: {counts_as_at1: 1000, findings: []}
    AFTER: {counts_as_at1: 1000, findings: []}
    LEAP: {counts_as_at1: 1000, findings: []}   # the anniversary of 29 February
    TAX: {counts_as_at1: 1000, findings: []}
    UNDATED: {counts_as_at1: 1000, findings: [unanswered CRR 52(1)], says: "issue_date"}
    SOMEDAY: {counts_as_at1: 1000, findings: [unanswered CRR 52(1)], says: "first_call_date"}

- name: until 26 June 2019 an indirect issue has two conditions, and resolution none
  date: 2019-06-26
  instruments:
    - {<<: *at1, instrument_id: GOOD, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes}
    - {<<: *at1, instrument_id: OUTSIDE, issued_directly: no, consolidated_issuer: no, proceeds_available: yes}
    - {<<: *at1, instrument_id: TRAPPED, issued_directly: no, consolidated_issuer: yes, proceeds_available: no}
    - {<<: *at1, instrument_id: OPEN, issued_directly: no}
    - {<<: *at1, instrument_id: EARLY, absorbs_in_resolution: no, subject_to_set_off: yes}
  expect:
    GOOD: {counts_as_at1: 1000, findings: []}
    OUTSIDE: {counts_as_at1: 0, findings: [breach CRR 52(1)(p)]}
    TRAPPED: {counts_as_at1: 0, findings: [breach CRR 52(1)(p)]}
    OPEN: {counts_as_at1: 1000, findings: [unanswered CRR 52(1)], says: "consolidated_issuer and proceeds_available"}
    EARLY: {counts_as_at1: 1000, findings: []}

- name: the conditions added in 2019
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: INDIRECT, issued_directly: no}
    - {<<: *at1, instrument_id: WHO, issued_directly: null}
    - {<<: *at1, instrument_id: IMMUNE, issue_date: 2020-01-15, absorbs_in_resolution: no}
    - {<<: *at1, instrument_id: FOREIGN, issue_date: 2020-01-15, third_country_law: yes, resolution_enforceable: no}
    - {<<: *at1, instrument_id: GROUP, issue_date: 2020-01-15, third_country_law: yes, resolution_enforceable: no, domicile: third_country_in_eu_group}
    - {<<: *at1, instrument_id: ABROAD, issue_date: 2020-01-15, third_country_law: yes, resolution_enforceable: no, domicile: third_country}
    - {<<: *at1, instrument_id: ENFORCED, issue_date: 2020-01-15, third_country_law: yes, resolution_enforceable: yes}
    - {<<: *at1, instrument_id: NETTED, issue_date: 2020-01-15, subject_to_set_off: yes}
  expect:
    INDIRECT: {counts_as_at1: 0, findings: [breach CRR 52(1)(a)]}
    WHO: {counts_as_at1: 1000, findings: [unanswered CRR 52(1)], says: "issued_directly"}
    IMMUNE: {counts_as_at1: 0, findings: [breach CRR 52(1)(p)]}
    FOREIGN: {counts_as_at1: 0, findings: [breach CRR 52(1)(q)]}
    GROUP: {counts_as_at1: 0, findings: [breach CRR 52(1)(q)]}
    ABROAD: {counts_as_at1: 1000, findings: []}
    ENFORCED: {counts_as_at1: 1000, findings: []}
    NETTED: {counts_as_at1: 0, findings: [breach CRR 52(1)(r)]}

- name: each condition, failed alone, disqualifies
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: A1, paid_up: no}
    - {<<: *at1, instrument_id: A2, held_by_group: yes}
    - {<<: *at1, instrument_id: A3, subordinated: no}
    - {<<: *at1, instrument_id: A4, secured_or_guaranteed: yes}
    - {<<: *at1, instrument_id: A5, seniority_enhanced: yes}
    - {<<: *at1, instrument_id: A6, perpetual: no}
    - {<<: *at1, instrument_id: A7, perpetual: null, maturity_date: 2099-01-01}
    - {<<: *at1, instrument_id: A8, incentive_to_redeem: yes}
    - {<<: *at1, instrument_id: A9, holder_can_redeem: yes}
    - {<<: *at1, instrument_id: A10, redemption_needs_permission: no}
    - {<<: *at1, instrument_id: A11, redemption_indicated: yes}
    - {<<: *at1, instrument_id: A12, consent_indicated: yes}
    - {<<: *at1, instrument_id: A13, from_distributable_items: no}
    - {<<: *at1, instrument_id: A14, credit_sensitive: yes}
    - {<<: *at1, instrument_id: A15, distributions_discretionary: no}
    - {<<: *at1, instrument_id: A16, cumulative: yes}
    - {<<: *at1, instrument_id: A17, non_payment_is_default: yes}
    - {<<: *at1, instrument_id: A18, cancellation_restricts: yes}
    - {<<: *at1, instrument_id: A19, liability_in_insolvency_test: yes}
    - {<<: *at1, instrument_id: A20, on_trigger: nothing}
    - {<<: *at1, instrument_id: A21, hinders_recapitalisation: yes}
  expect:
    A1: {counts_as_at1: 0, findings: [breach CRR 52(1)(a)]}
    A2: {counts_as_at1: 0, findings: [breach CRR 52(1)(b)]}
    A3: {counts_as_at1: 0, findings: [breach CRR 52(1)(d)]}
    A4: {counts_as_at1: 0, findings: [breach CRR 52(1)(e)]}
    A5: {counts_as_at1: 0, findings: [breach CRR 52(1)(f)]}
    A6: {counts_as_at1: 0, findings: [breach CRR 52(1)(g)]}
    A7: {counts_as_at1: 0, findings: [breach CRR 52(1)(g)]}
    A8: {counts_as_at1: 0, findings: [breach CRR 52(1)(g)]}
    A9: {counts_as_at1: 0, findings: [breach CRR 52(1)(h)]}
    A10: {counts_as_at1: 0, findings: [breach CRR 52(1)(i)]}
    A11: {counts_as_at1: 0, findings: [breach CRR 52(1)(j)]}
    A12: {counts_as_at1: 0, findings: [breach CRR 52(1)(k)]}
    A13: {counts_as_at1: 0, findings: [breach CRR 52(1)(l)(i)]}
    A14: {counts_as_at1: 0, findings: [breach CRR 52(1)(l)(ii)]}
    A15: {counts_as_at1: 0, findings: [breach CRR 52(1)(l)(iii)]}
    A16: {counts_as_at1: 0, findings: [breach CRR 52(1)(l)(iii)]}
    A17: {counts_as_at1: 0, findings: [breach CRR 52(1)(l)(iv)]}
    A18: {counts_as_at1: 0, findings: [breach CRR 52(1)(l)(v)]}
    A19: {counts_as_at1: 0, findings: [breach CRR 52(1)(m)]}
    A20: {counts_as_at1: 0, findings: [breach CRR 52(1)(n)]}
    A21: {counts_as_at1: 0, findings: [breach CRR 52(1)(o)]}

- name: what a trigger does is a question
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: OPEN, on_trigger: null}
  expect:
    OPEN: {counts_as_at1: 1000, findings: [unanswered CRR 52(1)], says: "on_trigger"}

- name: the group cannot hold more than there is
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, group_held_amount: 1000.01}
  refused: group_held_amount

- name: a held amount contradicts a no
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, held_by_group: no, group_held_amount: 1}
  refused: group_held_amount

- name: a first call date contradicts a no
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, callable: no, first_call_date: 2030-01-01}
  refused: callable

- name: a failure under foreign law needs that law
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, resolution_enforceable: no}
  refused: third_country_law

- name: a failure of an indirect issue needs that issue
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, issued_directly: yes, proceeds_available: no}
  refused: issued_directly

- name: on 27 June 2019 resolution takes the place of the conditions on an indirect issue
  date: 2019-06-27
  instruments:
    - {<<: *at1, instrument_id: IMMUNE, issue_date: 2019-06-27, absorbs_in_resolution: no}
    - {<<: *at1, instrument_id: OUTSIDE, issued_directly: no, consolidated_issuer: no, proceeds_available: yes}
  expect:
    IMMUNE: {counts_as_at1: 0, findings: [breach CRR 52(1)(p)]}
    OUTSIDE: {counts_as_at1: 0, findings: [breach CRR 494a(1)]}

- name: the first day of the CRR
  date: 2014-01-01
  instruments:
    - {<<: *at1, instrument_id: FUNDED, funded_by_institution: yes}
  expect:
    FUNDED: {counts_as_at1: 0, findings: [breach CRR 52(1)(c)]}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: only a third country's law raises the question of enforcement
  date: 2024-12-31
  instruments: [{instrument_id: ABROAD, tier: at1, amount: 400, third_country_law: yes}]
  expect:
    ABROAD: {counts_as_at1: 400, says: resolution_enforceable}

- name: a part that the group holds and that holdings deducts comes off once
  date: 2024-06-30
  capital: {retained_earnings: 900}
  instruments: [{instrument_id: P, tier: at1, amount: 400, held_by_group: yes}]
  holdings: [{holding_id: H, security_id: P, tier: at1, relation: own, amount: 60}]
  expect: {at1: 340, cet1: 900}   # 400 - 60

- name: an issue of 29 February may be called on 28 February five years on
  date: 2024-06-30
  instruments:
    - {instrument_id: ON, tier: at1, amount: 400, issue_date: 2020-02-29, first_call_date: 2025-02-28}
    - {instrument_id: BEFORE, tier: at1, amount: 70, share_premium: 5, issue_date: 2020-02-29, first_call_date: 2025-02-27}
  expect: {at1: 400, BEFORE: {disqualified_amount: 70, disqualified_premium: 5}}
