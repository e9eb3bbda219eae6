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

- name: only an issue before 27 June 2019 is excused
  date: 2019-06-27
  instruments:
    - {<<: *at1, instrument_id: A1, absorbs_in_resolution: no, issue_date: 2019-06-26}
    - {<<: *at1, instrument_id: A2, absorbs_in_resolution: no, issue_date: 2019-06-27}
    - {<<: *t2, instrument_id: T1, absorbs_in_resolution: no, issue_date: 2019-06-26}
    - {<<: *t2, instrument_id: T2, absorbs_in_resolution: no, issue_date: 2019-06-27}
  expect:
    A1: {counts_as_at1: 1000, findings: [warning CRR 494b]}
    A2: {counts_as_at1: 0, findings: [breach CRR 52(1)(p)]}
    T1: {counts_as_t2: 1000, findings: [warning CRR 494b]}
    T2: {counts_as_t2: 0, findings: [breach CRR 63(n)]}

- name: it is excused all three conditions
  date: 2025-06-27
  instruments:
    - {<<: *at1, instrument_id: A1, absorbs_in_resolution: no}
    - {<<: *at1, instrument_id: A2, third_country_law: yes, resolution_enforceable: no}
    - {<<: *t2, instrument_id: T1, subject_to_set_off: yes}
    - {<<: *t2, instrument_id: SILENT, absorbs_in_resolution: null, subject_to_set_off: null}
  expect:
    A1: {counts_as_at1: 1000, findings: [warning CRR 494b]}
    A2: {counts_as_at1: 1000, findings: [warning CRR 494b]}
    T1: {counts_as_t2: 1000, findings: [warning CRR 494b]}
    SILENT: {counts_as_t2: 1000, findings: []}

- name: up to and including 28 June 2025
  date: 2025-06-28
  instruments:
    - {<<: *at1, instrument_id: A1, absorbs_in_resolution: no}
    - {<<: *at1, instrument_id: A2, third_country_law: yes, resolution_enforceable: no}
    - {<<: *t2, instrument_id: T1, subject_to_set_off: yes}
    - {<<: *t2, instrument_id: SILENT, absorbs_in_resolution: null, subject_to_set_off: null}
  expect:
    A1: {counts_as_at1: 1000, findings: [warning CRR 494b]}
    A2: {counts_as_at1: 1000, findings: [warning CRR 494b]}
    T1: {counts_as_t2: 1000, findings: [warning CRR 494b]}
    SILENT: {counts_as_t2: 1000, findings: []}

- name: on the next day a no disqualifies, and silence does not
  date: 2025-06-29
  instruments:
    - {<<: *at1, instrument_id: A1, absorbs_in_resolution: no}
    - {<<: *at1, instrument_id: A2, third_country_law: yes, resolution_enforceable: no}
    - {<<: *t2, instrument_id: T1, subject_to_set_off: yes}
    - {<<: *t2, instrument_id: SILENT, absorbs_in_resolution: null, subject_to_set_off: null}
  expect:
    A1: {counts_as_at1: 0, findings: [breach CRR 52(1)(p)]}
    A2: {counts_as_at1: 0, findings: [breach CRR 52(1)(q)]}
    T1: {counts_as_t2: 0, findings: [breach CRR 63(p)]}
    SILENT: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "absorbs_in_resolution and subject_to_set_off"}

- name: no other condition is excused
  date: 2024-12-31
  instruments:
    - {<<: *t2, instrument_id: T, subject_to_set_off: yes, subordinated: no}
  expect:
    T: {counts_as_t2: 0, findings: [breach CRR 63(d)]}

- name: without a day of issue the question stays open
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: A, absorbs_in_resolution: no, issue_date: null}
  expect:
    A: {counts_as_at1: 1000, findings: [warning CRR 494b, unanswered CRR 52(1)], says: "leaves open: issue_date"}

- name: until the day of issue no longer matters
  date: 2025-06-29
  instruments:
    - {<<: *at1, instrument_id: A, absorbs_in_resolution: no, issue_date: null}
  expect:
    A: {counts_as_at1: 0, findings: [breach CRR 52(1)(p)]}

- name: there is nothing to excuse on 26 June 2019
  date: 2019-06-26
  instruments:
    - {<<: *at1, absorbs_in_resolution: no}
  expect:
    A: {counts_as_at1: 1000, findings: []}

- name: an old indirect issue is not saved by the relief for resolution terms
  date: 2022-01-01
  instruments:
    - {instrument_id: S, tier: t2, amount: 500, issue_date: 2018-05-02, maturity_date: 2038-05-02, issued_directly: no,
       consolidated_issuer: yes, proceeds_available: yes, absorbs_in_resolution: no}
  expect: {t2: 0}   # 494a ended the day before, and 494b spares only points (n) to (p)
