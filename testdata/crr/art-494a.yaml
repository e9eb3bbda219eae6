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

- name: it is not needed before 27 June 2019
  date: 2019-06-26
  instruments:
    - {<<: *at1, instrument_id: A, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes}
    - {<<: *t2, instrument_id: T, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes}
  expect:
    A: {counts_as_at1: 1000, findings: []}
    T: {counts_as_t2: 1000, findings: []}

- name: an indirect issue keeps counting from 27 June 2019
  date: 2019-06-27
  instruments:
    - {<<: *at1, instrument_id: A, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes}
    - {<<: *t2, instrument_id: T, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes}
  expect:
    A: {counts_as_at1: 1000, findings: [warning CRR 494a]}
    T: {counts_as_t2: 1000, findings: [warning CRR 494a]}

- name: and on 31 December 2021
  date: 2021-12-31
  instruments:
    - {<<: *at1, instrument_id: A, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes}
    - {<<: *t2, instrument_id: T, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes}
  expect:
    A: {counts_as_at1: 1000, findings: [warning CRR 494a]}
    T: {counts_as_t2: 1000, findings: [warning CRR 494a]}

- name: but not on the next day
  date: 2022-01-01
  instruments:
    - {<<: *at1, instrument_id: A, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes}
    - {<<: *t2, instrument_id: T, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes}
    - {instrument_id: SILENT, tier: t2, amount: 1000}
  expect:
    A: {counts_as_at1: 0, findings: [breach CRR 52(1)(a)]}
    T: {counts_as_t2: 0, findings: [breach CRR 63(a)]}
    SILENT: {counts_as_t2: 1000, findings: [unanswered CRR 63]}

- name: its own conditions, and all the others, apply
  date: 2021-12-30
  instruments:
    - {<<: *at1, instrument_id: OUTSIDE, issued_directly: no, consolidated_issuer: no, proceeds_available: yes}
    - {<<: *t2, instrument_id: TRAPPED, issued_directly: no, consolidated_issuer: yes, proceeds_available: no}
    - {<<: *t2, instrument_id: SENIOR, issued_directly: no, consolidated_issuer: yes, proceeds_available: yes, subordinated: no}
    - {<<: *at1, instrument_id: OPEN, issued_directly: no}
  expect:
    OUTSIDE: {counts_as_at1: 0, findings: [breach CRR 494a(1)]}
    TRAPPED: {counts_as_t2: 0, findings: [breach CRR 494a(2)]}
    SENIOR: {counts_as_t2: 0, findings: [breach CRR 63(d)]}
    OPEN: {counts_as_at1: 1000, findings: [warning CRR 494a, unanswered CRR 52(1)]}

- name: a new indirect issue must still meet the resolution terms
  date: 2021-12-31
  instruments:
    - {instrument_id: NEW, tier: at1, amount: 500, issue_date: 2019-06-27, issued_directly: no, subject_to_set_off: yes}
    - {instrument_id: OLD, tier: at1, amount: 80, issue_date: 2019-06-26, issued_directly: no, subject_to_set_off: yes}
  expect: {at1: 80}
