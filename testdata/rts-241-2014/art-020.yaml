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
    - &t2
      {instrument_id: T, tier: t2, amount: 1000, issue_date: 2014-01-01, issued_directly: yes, paid_up: yes,
       held_by_group: no, funded_by_institution: no, subordinated: yes, secured_or_guaranteed: no,
       seniority_enhanced: no, incentive_to_redeem: no, holder_can_redeem: no, redemption_needs_permission: yes,
       redemption_indicated: no, credit_sensitive: no, absorbs_in_resolution: yes, subject_to_set_off: no,
       maturity_date: 2040-01-01, holder_can_accelerate: no}
  expect:
    A: {counts_as_at1: 1000, findings: []}
    T: {counts_as_t2: 1000, findings: []}

- name: any step-up beside a call is an incentive
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: FLAT, first_call_date: 2030-01-01, step_up_bps: 0}
    - {<<: *at1, instrument_id: A1, first_call_date: 2030-01-01, step_up_bps: 1}
    - {<<: *t2, instrument_id: PASSED, first_call_date: 2019-01-01, step_up_bps: 100}
    - {<<: *t2, instrument_id: UNDATED, callable: yes, step_up_bps: 100}
    - {<<: *t2, instrument_id: BULLET, callable: no, step_up_bps: 100}
    - {<<: *t2, instrument_id: OPEN, step_up_bps: 1}
  expect:
    FLAT: {counts_as_at1: 1000, findings: []}
    A1: {counts_as_at1: 0, findings: [breach RTS 20(2)(a)]}
    PASSED: {counts_as_t2: 0, findings: [breach RTS 20(2)(a)]}   # the call date has gone by
    UNDATED: {counts_as_t2: 0, findings: [breach RTS 20(2)(a), unanswered CRR 63]}
    BULLET: {counts_as_t2: 1000, findings: []}
    OPEN: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "callable"}

- name: the article does not apply on 2 April 2014
  date: 2014-04-02
  instruments:
    - {<<: *t2, instrument_id: T, first_call_date: 2030-01-01, step_up_bps: 100}
  expect:
    T: {counts_as_t2: 1000, findings: []}

- name: it does on 3 April
  date: 2014-04-03
  instruments:
    - {<<: *t2, instrument_id: T, first_call_date: 2030-01-01, step_up_bps: 100}
  expect:
    T: {counts_as_t2: 0, findings: [breach RTS 20(2)(a)]}

- name: a reset may keep the initial spread
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: BELOW, first_call_date: 2030-01-01, initial_coupon: 6%, initial_swap_rate: 1.5%, reset_spread: 4.499%}
    - {<<: *at1, instrument_id: EXACT, first_call_date: 2030-01-01, initial_coupon: 6%, initial_swap_rate: 1.5%, reset_spread: 4.5%}
    - {<<: *at1, instrument_id: ABOVE, first_call_date: 2030-01-01, initial_coupon: 6%, initial_swap_rate: 1.5%, reset_spread: 4.501%}
    - {<<: *t2, instrument_id: NEGATIVE, first_call_date: 2030-01-01, initial_coupon: 2%, initial_swap_rate: -0.3%, reset_spread: 2.3%}
    - {<<: *t2, instrument_id: OPEN, first_call_date: 2030-01-01, reset_spread: 4%}
  expect:
    BELOW: {counts_as_at1: 1000, findings: [], initial_spread: 4.5%}   # 6% - 1.5%
    EXACT: {counts_as_at1: 1000, findings: []}
    ABOVE: {counts_as_at1: 0, findings: [breach RTS 20(2)(c)]}
    NEGATIVE: {counts_as_t2: 1000, findings: [], initial_spread: 2.3%}   # 2% + 0.3%
    OPEN: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "initial_coupon and initial_swap_rate"}

- name: the redemption amount may not rise
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: FALLS, first_call_date: 2030-01-01, first_call_price: 102%, later_redemption_price: 101%}
    - {<<: *t2, instrument_id: LEVEL, first_call_date: 2030-01-01, later_redemption_price: 100%}
    - {<<: *t2, instrument_id: RISES, first_call_date: 2030-01-01, later_redemption_price: 100.01%}
  expect:
    FALLS: {counts_as_t2: 1000, findings: []}
    LEVEL: {counts_as_t2: 1000, findings: []}
    RISES: {counts_as_t2: 0, findings: [breach RTS 20(2)(d)]}

- name: conversion, remarketing and marketing
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: CONVERTS, first_call_date: 2030-01-01, converts_if_not_called: yes}
    - {<<: *t2, instrument_id: PLAIN, callable: no, remarketing_option: yes}
    - {<<: *t2, instrument_id: STEP, callable: no, remarketing_option: yes, step_up_bps: 1}
    - {<<: *t2, instrument_id: LEVEL, callable: no, remarketing_option: yes, initial_coupon: 6%, initial_swap_rate: 1.5%, reset_spread: 4.5%}
    - {<<: *t2, instrument_id: RESET, callable: no, remarketing_option: yes, initial_coupon: 6%, initial_swap_rate: 1.5%, reset_spread: 4.501%}
    - {<<: *at1, instrument_id: SOLD, marketed_to_be_called: yes}
  expect:
    CONVERTS: {counts_as_at1: 0, findings: [breach RTS 20(2)(b)]}
    PLAIN: {counts_as_t2: 1000, findings: []}
    STEP: {counts_as_t2: 0, findings: [breach RTS 20(2)(e)]}
    LEVEL: {counts_as_t2: 1000, findings: []}
    RESET: {counts_as_t2: 0, findings: [breach RTS 20(2)(e)]}
    SOLD: {counts_as_at1: 0, findings: [breach RTS 20(2)(f)]}

- name: a negative swap rate widens the initial spread
  date: 2024-06-30
  instruments:
    - {instrument_id: ON, tier: at1, amount: 500, issue_date: 2020-09-01, first_call_date: 2026-09-01, initial_coupon: 4%, initial_swap_rate: -0.4%, reset_spread: 4.4%}
    - {instrument_id: UP, tier: at1, amount: 90, issue_date: 2020-09-01, first_call_date: 2026-09-01, initial_coupon: 4%, initial_swap_rate: 0%, reset_spread: 4.01%}
  expect: {at1: 500, ON: {initial_spread: 4.4%}}
