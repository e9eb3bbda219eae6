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

- name: the article does not apply on 2 April 2014
  date: 2014-04-02
  instruments:
    - {<<: *at1, instrument_id: A, compensates_on_new_issue: yes}
  expect:
    A: {counts_as_at1: 1000, findings: []}

- name: from 3 April compensation disqualifies AT1, and only AT1
  date: 2014-04-03
  instruments:
    - {<<: *at1, instrument_id: A, compensates_on_new_issue: yes}
    - {<<: *t2, instrument_id: T, compensates_on_new_issue: yes}
  expect:
    A: {counts_as_at1: 0, findings: [breach RTS 23]}
    T: {counts_as_t2: 1000, findings: []}
