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

- name: each condition, failed alone, disqualifies
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: A1, dividend_pusher: yes}
    - {<<: *at1, instrument_id: A2, dividend_stopper: yes}
    - {<<: *at1, instrument_id: A3, substitute_payment: yes}
  expect:
    A1: {counts_as_at1: 0, findings: [breach CRR 53(a)]}
    A2: {counts_as_at1: 0, findings: [breach CRR 53(b)]}
    A3: {counts_as_at1: 0, findings: [breach CRR 53(c)]}

- name: the first day of the CRR
  date: 2014-01-01
  instruments:
    - {<<: *at1, dividend_pusher: yes}
  expect:
    A: {counts_as_at1: 0, findings: [breach CRR 53(a)]}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies
