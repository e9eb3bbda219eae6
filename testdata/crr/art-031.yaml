# Emergency capital. The share does not rank last, so it counts only with the relief. Model-labelled.

- name: issued on 2 January 2014
  date: 2025-12-31
  instruments:
    - <<: &share {
        instrument_id: A, tier: cet1, amount: 1000, share_premium: 200, authority_permitted: yes, issued_directly: yes,
        owners_approved: yes, paid_up: yes, funded_by_institution: no, classified_as_equity: yes,
        disclosed_separately: yes, perpetual: yes, redeemable: no, redemption_indicated: no, preferential_rights: no,
        from_distributable_items: yes, distribution_capped: no, distribution_follows_price: no,
        distributions_discretionary: yes, non_payment_is_default: no, cancellation_restricts: no,
        absorbs_first_losses: yes, subordinated: yes, claim_capped: no, secured_or_guaranteed: no,
        seniority_enhanced: no, voting: yes}
      subordinated: no
      issue_date: 2014-01-02
  emergency_capital:
    - <<: &aid {
        instrument_id: A, permitted: yes, state_aid: yes, recapitalisation: yes, publicly_held: yes,
        absorbs_losses: yes, residual_claim: yes, exit_mechanism: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: [info CRR 31(1)]}   # 1000 + 200

- name: issued on 1 January 2014
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2014-01-01}
  emergency_capital:
    - {<<: *aid}
  expect:
    A: {counts_as_cet1: 0, findings: [warning CRR 31(1)(a), breach CRR 28(1)(j)]}

- name: issued in 2013
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2013-12-31}
  emergency_capital:
    - {<<: *aid}
  expect:
    A: {counts_as_cet1: 0, findings: [warning CRR 31(1)(a), breach CRR 28(1)(j)]}

- name: state_aid is no
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2014-01-02}
  emergency_capital:
    - {<<: *aid, state_aid: no}
  expect:
    A: {counts_as_cet1: 0, findings: [warning CRR 31(1)(b), breach CRR 28(1)(j)]}

- name: recapitalisation is no
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2014-01-02}
  emergency_capital:
    - {<<: *aid, recapitalisation: no}
  expect:
    A: {counts_as_cet1: 0, findings: [warning CRR 31(1)(c), breach CRR 28(1)(j)]}

- name: publicly_held is no
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2014-01-02}
  emergency_capital:
    - {<<: *aid, publicly_held: no}
  expect:
    A: {counts_as_cet1: 0, findings: [warning CRR 31(1)(d), breach CRR 28(1)(j)]}

- name: absorbs_losses is no
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2014-01-02}
  emergency_capital:
    - {<<: *aid, absorbs_losses: no}
  expect:
    A: {counts_as_cet1: 0, findings: [warning CRR 31(1)(e), breach CRR 28(1)(j)]}

- name: residual_claim is no
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2014-01-02}
  emergency_capital:
    - {<<: *aid, residual_claim: no}
  expect:
    A: {counts_as_cet1: 0, findings: [warning CRR 31(1)(f), breach CRR 28(1)(j)]}

- name: exit_mechanism is no
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2014-01-02}
  emergency_capital:
    - {<<: *aid, exit_mechanism: no}
  expect:
    A: {counts_as_cet1: 0, findings: [warning CRR 31(1)(g), breach CRR 28(1)(j)]}

- name: silence is no permission
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2014-01-02}
  emergency_capital:
    - {<<: *aid, permitted: ''}
  expect:
    A: {counts_as_cet1: 0, findings: [warning CRR 31(1)(h), breach CRR 28(1)(j)]}

- name: a cooperative needs no residual claim
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2014-01-02}
  emergency_capital:
    - {<<: *aid, residual_claim: no}
  expect:
    A: {counts_as_cet1: 1200, findings: [info CRR 31(1)]}   # 1000 + 200

- name: points (b) to (e) still bind
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: 2014-01-02, perpetual: no}
  emergency_capital:
    - {<<: *aid}
  expect:
    A: {counts_as_cet1: 0, findings: [info CRR 31(1), breach CRR 28(1)(e)]}

- name: open conditions are listed
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, issue_date: ''}
  emergency_capital:
    - {<<: *aid, exit_mechanism: ''}
  expect:
    A: {counts_as_cet1: 1200, says: "leaves open: exit_mechanism and issue_date."}

- name: another tier
  date: 2025-12-31
  instruments:
    - {instrument_id: A, tier: t2, amount: 1000}
  emergency_capital:
    - {instrument_id: A}
  refused: whose tier is cet1

- name: the first day of the CRR
  date: 2014-01-01
  emergency_capital: [{<<: *aid}]
  instruments:
    - {<<: *share, issue_date: 2014-01-01}
  expect:
    A: {counts_as_cet1: 1200, findings: [warning CRR 31(1)(a)]}   # 1000 + 200

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: emergency capital may be paid first and more, but not be funded
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: STATE, tier: cet1, amount: 500, count: 500, voting: no, issue_date: 2021-03-01, dividend_multiple: 2, must_be_paid_first: yes}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 1, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: STATE, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-04-19}
  emergency_capital:
    - {instrument_id: STATE, permitted: yes}
  instrument_funding:
    - {funding_id: L, instrument_id: STATE, amount: 60}
  expect:
    cet1: 1340   # 900 + 500 - 60: of 28(1) only points (b) to (e) apply
