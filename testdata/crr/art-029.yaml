# Redemption, capped distributions and claims in liquidation at a cooperative. Model-labelled.

- name: redemption can be refused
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
      may_refuse_redemption: yes
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200

- name: it cannot, though the law would allow it
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - <<: *share
      redeemable: yes
      redemption_in_law: yes
      refusal_is_default: no
      refusal_prohibited: no
      may_refuse_redemption: no
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 29(2)(a)]}

- name: nothing is said about refusal
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, redeemable: yes, redemption_in_law: yes, refusal_is_default: no}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: refusal_prohibited."}

- name: refusal is prohibited, and redemption can be limited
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
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200

- name: refusal is prohibited, and there is no limit
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - <<: *share
      redeemable: yes
      redemption_in_law: yes
      refusal_is_default: no
      refusal_prohibited: yes
      may_defer_redemption: no
      may_limit_redemption: no
      authority_may_limit: yes
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 29(2)(b)]}

- name: no refusal and no limit fails whatever national law says
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - <<: *share
      redeemable: yes
      redemption_in_law: yes
      refusal_is_default: no
      refusal_prohibited: ''
      may_defer_redemption: no
      may_limit_redemption: no
      authority_may_limit: yes
      may_refuse_redemption: no
  expect:
    A: {counts_as_cet1: 0, says: no right to put that off}

- name: the limits are open before the standard
  date: 2014-04-02
  institution: {legal_form: cooperative}
  instruments:
    - <<: *share
      redeemable: yes
      redemption_in_law: yes
      refusal_is_default: no
      refusal_prohibited: yes
      may_defer_redemption: ''
      may_limit_redemption: ''
      authority_may_limit: yes
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: may_defer_redemption and may_limit_redemption."}

- name: a refusal is a default
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, redeemable: yes, redemption_in_law: yes, refusal_is_default: yes, may_refuse_redemption: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 29(2)(c)]}

- name: a refusal both prohibited and allowed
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
      may_refuse_redemption: yes
  refused: cannot be yes where refusal_prohibited

- name: a cap in the statute
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200

- name: a cap in the contract alone
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 29(3)]}

- name: no word on a cap
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, distribution_capped: ''}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: distribution_capped."}

- name: all claims are limited to nominal value
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, claim_capped: yes, claim_limit: 100%}
    - {<<: *share, instrument_id: B, claim_capped: yes, claim_limit: 1}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    B: {counts_as_cet1: 1200}

- name: a voting claim beside it is not
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, claim_capped: yes, claim_limit: 100%}
    - {<<: *share, instrument_id: B}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 29(4)]}
    B: {counts_as_cet1: 1200}

- name: a proportionate claim with no votes may stand beside it
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, claim_capped: yes, claim_limit: 100%}
    - {<<: *share, instrument_id: B, voting: no}
  expect:
    A: {counts_as_cet1: 1200}
    B: {counts_as_cet1: 1200}

- name: the votes of that claim are not stated
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, claim_capped: yes, claim_limit: 100%}
    - {<<: *share, instrument_id: B, voting: ''}
  expect:
    A: {counts_as_cet1: 1200}
    B: {counts_as_cet1: 1200, says: " voting,"}

- name: that exception is not for other caps
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, claim_capped: yes, claim_limit: 150%}
    - {<<: *share, instrument_id: B, voting: no}
  expect:
    A: {counts_as_cet1: 0, says: another CET1 instrument has no limit}
    B: {counts_as_cet1: 1200}

- name: all claims share another cap
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, claim_capped: yes, claim_limit: 150%}
    - {<<: *share, instrument_id: B, claim_capped: yes, claim_limit: 150%}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    B: {counts_as_cet1: 1200}

- name: two different caps
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, claim_capped: yes, claim_limit: 100%}
    - {<<: *share, instrument_id: B, claim_capped: yes, claim_limit: 100.01%}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 29(5)]}
    B: {counts_as_cet1: 0}

- name: a cap of unstated size
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, claim_capped: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: claim_limit."}

- name: a cap of unstated size beside a voting claim with none
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, claim_capped: yes}
    - {<<: *share, instrument_id: B}
  expect:
    A: {counts_as_cet1: 0, says: has a capped claim}
    B: {counts_as_cet1: 1200}

- name: a limit on a claim that is not capped
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, claim_limit: 100%}
  refused: where claim_capped is no

- name: the first day of the CRR
  date: 2014-01-01
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 29(3)]}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: a claim with no limit does not matter on a row that is no CET1
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 600, voting: yes, claim_limit: 100%}
    - {instrument_id: X, tier: cet1, amount: 50, voting: yes, claim_capped: no, maturity_date: 2031-03-03}
  expect:
    cet1: 600

- name: nor does a different limit
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 600, voting: yes, claim_limit: 100%}
    - {instrument_id: X, tier: cet1, amount: 50, voting: yes, claim_limit: 150%, subordinated: no}
  expect:
    cet1: 600

- name: nor does a row of nothing
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 600, voting: yes, claim_limit: 120%}
    - {instrument_id: X, tier: cet1, amount: 0, voting: yes, claim_capped: no}
  expect:
    cet1: 600

- name: the claim of a row that must be paid first does not count against the members
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 800, count: 800, voting: yes, claim_limit: 100%}
    - {instrument_id: X, tier: cet1, amount: 100, count: 100, voting: no, claim_limit: 150%, must_be_paid_first: yes}
  expect:
    cet1: 800   # X is no CET1 under RTS 7d(c)

- name: nor does the claim of a row whose multiple is too high
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 800, count: 800, voting: yes, claim_limit: 100%}
    - {instrument_id: X, tier: cet1, amount: 100, count: 100, voting: no, claim_limit: 150%, dividend_multiple: 1.5}
  expect:
    cet1: 800   # X is no CET1 under RTS 7b(2)(e)

- name: nor does the claim of shares not yet issued
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 800, count: 800, voting: yes, claim_limit: 100%}
    - {instrument_id: X, tier: cet1, amount: 100, count: 100, voting: yes, claim_capped: no, issue_date: 2024-10-01}
  expect:
    cet1: 800   # X comes a day later

- name: the claim of a row with a lawful multiple counts against the members
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 800, count: 800, voting: yes, claim_limit: 100%}
    - {instrument_id: X, tier: cet1, amount: 100, count: 100, voting: no, claim_limit: 150%, dividend_multiple: 1.25}
  expect:
    cet1: 0   # 29(5): both are otherwise CET1, and their limits differ
