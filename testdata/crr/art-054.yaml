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

- name: the trigger is at least 5.125%
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: BELOW, trigger_ratio: 5.124%}
    - {<<: *at1, instrument_id: EXACT, trigger_ratio: 0.05125}
    - {<<: *at1, instrument_id: ABOVE, trigger_ratio: 5.126%}
    - {<<: *at1, instrument_id: OPEN, trigger_ratio: null}
  expect:
    BELOW: {counts_as_at1: 0, findings: [breach CRR 54(1)(a)], says: "5.124%; the minimum is 5.125%"}
    EXACT: {counts_as_at1: 1000, findings: []}
    ABOVE: {counts_as_at1: 1000, findings: []}
    OPEN: {counts_as_at1: 1000, findings: [unanswered CRR 52(1)], says: "trigger_ratio"}

- name: a percentage without its sign is refused
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, trigger_ratio: 5.125}
  refused: at most 100%

- name: a write-down lowers every claim and creates CET1
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: A1, write_down_reduces_claims: no}
    - {<<: *at1, instrument_id: A2, on_trigger: temporary_write_down, write_down_reduces_claims: no}
    - {<<: *at1, instrument_id: A3, trigger_creates_cet1: no}
  expect:
    A1: {counts_as_at1: 0, findings: [breach CRR 54(1)(d)]}
    A2: {counts_as_at1: 0, findings: [breach CRR 54(1)(d)]}
    A3: {counts_as_at1: 0, findings: [breach CRR 54(2)]}

- name: a conversion needs its terms; a missed duty is a breach that leaves it counting
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: GOOD, on_trigger: conversion, conversion_terms_fixed: yes, conversion_authorised: yes, conversion_impeded: no}
    - {<<: *at1, instrument_id: LOOSE, on_trigger: conversion, conversion_terms_fixed: no, conversion_authorised: yes, conversion_impeded: no}
    - {<<: *at1, instrument_id: SHORT, on_trigger: conversion, conversion_terms_fixed: yes, conversion_authorised: no, conversion_impeded: no}
    - {<<: *at1, instrument_id: BLOCKED, on_trigger: conversion, conversion_terms_fixed: yes, conversion_authorised: yes, conversion_impeded: yes}
    - {<<: *at1, instrument_id: OPEN, on_trigger: conversion}
  expect:
    GOOD: {counts_as_at1: 1000, findings: []}
    LOOSE: {counts_as_at1: 0, findings: [breach CRR 54(1)(c)]}
    SHORT: {counts_as_at1: 1000, findings: [breach CRR 54(6)]}
    BLOCKED: {counts_as_at1: 1000, findings: [breach CRR 54(7)]}
    OPEN: {counts_as_at1: 1000, findings: [unanswered CRR 52(1)], says: "conversion_authorised, conversion_impeded and conversion_terms_fixed"}

- name: a foreign trigger has no exception before 27 June 2019
  date: 2019-06-26
  instruments:
    - {<<: *at1, instrument_id: F, domicile: third_country, trigger_measured_abroad: yes, foreign_trigger_accepted: yes}
    - {<<: *at1, instrument_id: SILENT, domicile: third_country, trigger_measured_abroad: yes}
  expect:
    F: {counts_as_at1: 0, findings: [breach CRR 54(1)(a)]}
    SILENT: {counts_as_at1: 0, findings: [breach CRR 54(1)(a)]}

- name: from then it needs an explicit acceptance
  date: 2019-06-27
  instruments:
    - {<<: *at1, instrument_id: F, domicile: third_country, trigger_measured_abroad: yes, foreign_trigger_accepted: yes}
    - {<<: *at1, instrument_id: SILENT, domicile: third_country, trigger_measured_abroad: yes}
  expect:
    F: {counts_as_at1: 1000, findings: []}
    SILENT: {counts_as_at1: 0, findings: [breach CRR 54(1)(e)]}

- name: a foreign trigger needs a foreign issuer
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, trigger_measured_abroad: yes}
  refused: domicile

- name: the principal counts up to the CET1 that it would create
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: BELOW, least_cet1_created: 999.99}
    - {<<: *at1, instrument_id: EXACT, least_cet1_created: 1000}
    - {<<: *at1, instrument_id: ABOVE, least_cet1_created: 1000.01}
    - {<<: *at1, instrument_id: NIL, least_cet1_created: 0}
    - {<<: *at1, instrument_id: TAXED, least_cet1_created: 750, share_premium: 40}
    - {<<: *at1, instrument_id: HELD, least_cet1_created: 375, share_premium: 40, held_by_group: yes, group_held_amount: 500}
    - {<<: *at1, instrument_id: FAILED, least_cet1_created: 750, subordinated: no}
  expect:
    BELOW: {counts_as_at1: 999.99, findings: [info CRR 54(3)]}
    EXACT: {counts_as_at1: 1000, findings: []}
    ABOVE: {counts_as_at1: 1000, findings: []}
    NIL: {counts_as_at1: 0, findings: [info CRR 54(3)]}
    TAXED: {counts_as_at1: 790, findings: [info CRR 54(3)]}   # 750 + 40
    HELD: {counts_as_at1: 395}   # 375 + half of 40
    FAILED: {counts_as_at1: 0, findings: [breach CRR 52(1)(d)]}

- name: the first day of the CRR
  date: 2014-01-01
  instruments:
    - {<<: *at1, trigger_ratio: 5%}
  expect:
    A: {counts_as_at1: 0, findings: [breach CRR 54(1)(a)]}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: the cap on principal meets a part that the group holds
  date: 2024-06-30
  instruments: [{instrument_id: P, tier: at1, amount: 400, share_premium: 40, group_held_amount: 100, least_cet1_created: 210}]
  expect: {at1: 240}   # 300 capped at 210, and three quarters of the premium

- name: a Tier 2 deduction that AT1 bears passes up as AT1 is written down
  date: 2025-09-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 950}
  instruments: [{instrument_id: COCO, tier: at1, amount: 300, trigger_ratio: 5.125%, on_trigger: conversion}]
  holdings: [{holding_id: NOTE, tier: t2, relation: significant, amount: 260}]
  expect: {minimum_write_down: 300}   # CET1 stops at 950 + 300 - 260 = 990, below 1025
