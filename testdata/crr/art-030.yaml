# An instrument that fails takes its share premium with it. Model-labelled.

- name: one of two instruments fails two conditions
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
      perpetual: no
    - {<<: *share, instrument_id: B}
  expect:
    A: {counts_as_cet1: 0, disqualified_amount: 1000, disqualified_premium: 200}
    B: {disqualified_amount: none, disqualified_premium: none}
    cet1: 1200   # B alone: 1000 + 200

- name: there is no premium to lose
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no, share_premium: 0}
  expect:
    A: {disqualified_amount: 1000, disqualified_premium: none}

- name: the first day of the CRR
  date: 2014-01-01
  instruments:
    - {<<: *share, subordinated: no}
  expect:
    A: {disqualified_amount: 1000, disqualified_premium: 200}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: two failures take the premium out once
  date: 2024-09-30
  instruments:
    - {instrument_id: S, tier: cet1, amount: 400, share_premium: 70, perpetual: no, paid_up: no}
    - {instrument_id: U, tier: cet1, amount: 90}
  expect:
    S: {disqualified_amount: 400, disqualified_premium: 70}
    cet1: 90   # U alone
