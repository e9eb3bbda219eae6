# The authority's part in limits on redemption, and the record of decisions. Model-labelled.

- name: the terms bind the authority
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - <<: &share {
        instrument_id: A, tier: cet1, amount: 1000, share_premium: 200, authority_permitted: yes, issued_directly: yes,
        owners_approved: yes, paid_up: yes, funded_by_institution: no, classified_as_equity: yes,
        disclosed_separately: yes, perpetual: yes, redeemable: no, redemption_indicated: no, preferential_rights: no,
        from_distributable_items: yes, distribution_capped: no, distribution_follows_price: no,
        distributions_discretionary: yes, non_payment_is_default: no, cancellation_restricts: no,
        absorbs_first_losses: yes, subordinated: yes, claim_capped: no, secured_or_guaranteed: no,
        seniority_enhanced: no, voting: yes}
      redeemable: yes
      redemption_in_law: yes
      refusal_is_default: no
      refusal_prohibited: yes
      may_defer_redemption: yes
      may_limit_redemption: yes
      authority_may_limit: no
  expect:
    A: {counts_as_cet1: 0, findings: [breach RTS 11(1)]}

- name: the authority rejects the limits
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - <<: *share
      redeemable: yes
      redemption_in_law: yes
      refusal_is_default: no
      refusal_prohibited: yes
      may_defer_redemption: yes
      may_limit_redemption: yes
      authority_may_limit: yes
      limits_rejected: yes
  expect:
    A: {counts_as_cet1: 1200, findings: [warning RTS 11(2)]}

- name: documented and reported
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - <<: &decision {
        decision_id: D, instrument_id: A, decided_date: 2025-06-30, requested: 300, redeemed: 100,
        situation_weighed: yes, capital_weighed: yes, documented: yes, reported: yes}
  expect:
    D: {findings: []}

- name: not documented
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - {<<: *decision, documented: no}
  expect:
    D: {findings: [breach RTS 11(3)], says: not documented}

- name: not reported
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - {<<: *decision, reported: no}
  expect:
    D: {findings: [breach RTS 11(3)], says: not reported}
    A: {counts_as_cet1: 1200}

- name: one finding lists what is open
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - {<<: *decision, capital_weighed: '', reported: ''}
  expect:
    D: {findings: [unanswered RTS 11(3)], says: "leaves open: capital_weighed and reported."}

- name: rejected limits on the day before the standard
  date: 2014-04-02
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, limits_rejected: yes}
  expect:
    A: {findings: []}

- name: rejected limits on its first day
  date: 2014-04-03
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, limits_rejected: yes}
  expect:
    A: {findings: [warning RTS 11(2)]}
