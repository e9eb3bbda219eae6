# Limits on redemption at a cooperative. Model-labelled.

- name: both rights, with no limit of time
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
      authority_may_limit: yes
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200

- name: redemption with no basis in law
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - <<: *share
      redeemable: yes
      redemption_in_law: no
      refusal_is_default: no
      refusal_prohibited: yes
      may_defer_redemption: yes
      may_limit_redemption: yes
      authority_may_limit: yes
  expect:
    A: {counts_as_cet1: 0, findings: [breach RTS 10(1)]}

- name: no word on redemption
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, redeemable: '', may_refuse_redemption: yes, refusal_is_default: no}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: redeemable."}

- name: no right to defer
  date: 2014-04-03
  institution: {legal_form: cooperative}
  instruments:
    - <<: *share
      redeemable: yes
      redemption_in_law: yes
      refusal_is_default: no
      refusal_prohibited: yes
      may_defer_redemption: no
      may_limit_redemption: yes
      authority_may_limit: yes
  expect:
    A: {counts_as_cet1: 0, findings: [breach RTS 10(2)]}

- name: one right is enough before the standard
  date: 2014-04-02
  institution: {legal_form: cooperative}
  instruments:
    - <<: *share
      redeemable: yes
      redemption_in_law: yes
      refusal_is_default: no
      refusal_prohibited: yes
      may_defer_redemption: no
      may_limit_redemption: yes
      authority_may_limit: yes
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200

- name: no right to limit the amount
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - <<: *share
      redeemable: yes
      redemption_in_law: yes
      refusal_is_default: no
      refusal_prohibited: yes
      may_defer_redemption: yes
      may_limit_redemption: no
      authority_may_limit: yes
  expect:
    A: {counts_as_cet1: 0, findings: [breach RTS 10(2)]}

- name: a limit of time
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
      redemption_limit_months: 120
  expect:
    A: {counts_as_cet1: 0, findings: [breach RTS 10(2)]}

- name: a decision on the reporting date
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - <<: &decision {
        decision_id: D, instrument_id: A, decided_date: 2025-06-30, requested: 300, redeemed: 100,
        situation_weighed: yes, capital_weighed: yes, documented: yes, reported: yes}
      decided_date: 2025-12-31
  expect:
    D: {redemption_withheld: 200, findings: []}   # 300 - 100
    A: {counts_as_cet1: 1200}

- name: a decision the day after
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - {<<: *decision, decided_date: 2026-01-01}
  expect:
    D: {redemption_withheld: none, findings: [info RTS 10(3)]}

- name: a decision before the standard
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - {<<: *decision, decided_date: 2014-04-02}
  expect:
    D: {redemption_withheld: none, findings: [info RTS 10(3)]}

- name: all is redeemed
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - {<<: *decision, redeemed: 300}
  expect:
    D: {redemption_withheld: none, findings: [info RTS 10(3)]}

- name: liquidity was not weighed
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - {<<: *decision, situation_weighed: no}
  expect:
    D: {findings: [breach RTS 10(3)(a)]}

- name: capital was not weighed
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - {<<: *decision, capital_weighed: no}
  expect:
    D: {findings: [breach RTS 10(3)(b)]}

- name: more is redeemed than asked
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  redemption_limits:
    - {<<: *decision, redeemed: 301}
  refused: no more than requested

- name: another tier
  date: 2025-12-31
  instruments:
    - {instrument_id: A, tier: t2, amount: 1000}
  redemption_limits:
    - {<<: *decision}
  refused: whose tier is cet1

- name: a decision on the first day of the standard
  date: 2014-04-03
  redemption_limits: [{decision_id: D, instrument_id: A, decided_date: 2014-04-03, requested: 100, redeemed: 40}]
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000}
  expect:
    D: {redemption_withheld: 60, findings: [unanswered RTS 11(3)]}   # 100 - 40

- name: the first day of the CRR
  date: 2014-01-01
  redemption_limits: [{decision_id: D, instrument_id: A, decided_date: 2014-01-01, requested: 100, redeemed: 40}]
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000}
  expect:
    D: {redemption_withheld: none, findings: [info RTS 10(3)]}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: a limit of no months is a limit of time
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: S, tier: cet1, amount: 900, redeemable: yes, refusal_prohibited: yes, may_defer_redemption: yes, may_limit_redemption: yes, redemption_limit_months: 0}
  expect:
    cet1: 0   # 10(2) asks for an unlimited time
