# Indirect funding. The share is 1000 with a premium of 200. Model-labelled.

- name: the route group_entity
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
      funded_by_institution: ''
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: group_entity}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 9(1)(a)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: the route group_entity, to an investor in the group
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: group_entity, investor_in_group: yes}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 9(2)(a)]}

- name: the route protected_lender
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: protected_lender}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 9(1)(b)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: the route protected_lender, to an investor in the group
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: protected_lender, investor_in_group: yes}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 9(2)(a)]}

- name: the route passed_on
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: passed_on}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 9(1)(c)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: the route passed_on, to an investor in the group
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: passed_on, investor_in_group: yes}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 9(2)(a)]}

- name: direct funding has no exception for the group
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, investor_in_group: yes}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 8(2)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: a lender in the scheme deducts it
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: group_entity, deducted_in_scheme: yes}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 9(2)(a)]}

- name: circular funding on 8 May 2023
  date: 2023-05-08
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: circular, investor_in_group: yes}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 8(1)]}

- name: circular funding on 9 May 2023
  date: 2023-05-09
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: circular, investor_in_group: yes}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 9(2a)(a)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: circular funding for another purpose, off market terms
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: circular, other_purpose: yes, holding: 500,
       market_terms: no, serviced_independently: yes, use_monitored: yes}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 9(2a)(b)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: the same on 8 May 2023
  date: 2023-05-08
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: circular, other_purpose: yes, holding: 500,
       market_terms: no, serviced_independently: yes, use_monitored: yes}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 8(1)]}

- name: the same with both shown
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: circular, other_purpose: yes, holding: 500,
       market_terms: yes, serviced_independently: yes, use_monitored: yes}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 8(1)]}

- name: the same with one open
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: circular, other_purpose: yes, holding: 500,
       market_terms: yes, serviced_independently: '', use_monitored: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: serviced_independently of F."}

- name: impairment is netted before the holding caps it
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, impairment: 100, holding: 250}
  expect:
    A: {counts_as_cet1: 1000, findings: [breach RTS 8(2)]}   # 1200 - min(300 - 100, 250)
    F: {funded_amount: 200}

- name: more impairment than funding
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, impairment: 301}
  refused: no more than amount

- name: a related holder who is not watched
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: yes, serviced_independently: yes, use_monitored: no}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 9(4)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: two grounds take it out once
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: no, serviced_independently: no, use_monitored: no}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 9(4)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: no word on the watch
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: yes, serviced_independently: yes, use_monitored: ''}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: use_monitored of F."}

- name: another holder who is not watched
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, use_monitored: no}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    F: {findings: [breach RTS 9(4), info RTS 8(1)]}

- name: a membership share at a cooperative
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: no, serviced_independently: yes, use_monitored: yes, for_membership: yes,
       subscription_immaterial: yes}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 9(5)]}

- name: the authority has not called it immaterial
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: no, serviced_independently: yes, use_monitored: yes, for_membership: yes}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 8(3)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: a loan whose purpose is the share
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, for_membership: yes,
       subscription_immaterial: yes}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 8(2)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: a savings institution is not named
  date: 2025-12-31
  institution: {legal_form: savings}
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: no, serviced_independently: yes, use_monitored: yes, for_membership: yes,
       subscription_immaterial: yes}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 8(3)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: nor is a joint-stock company
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: no, serviced_independently: yes, use_monitored: yes, for_membership: yes,
       subscription_immaterial: yes}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 8(3)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: the day before the standard
  date: 2014-04-02
  instrument_funding: [{funding_id: F, instrument_id: A, amount: 300, impairment: 50, route: group_entity}]
  instruments:
    - {<<: *share, funded_by_institution: ''}
  expect:
    A: {counts_as_cet1: 900, findings: [breach CRR 28(1)(b)]}   # 1200 - 300

- name: its first day
  date: 2014-04-03
  instrument_funding: [{funding_id: F, instrument_id: A, amount: 300, impairment: 50, route: group_entity}]
  instruments:
    - {<<: *share, funded_by_institution: ''}
  expect:
    A: {counts_as_cet1: 950, findings: [breach RTS 9(1)(a)]}   # 1200 - (300 - 50)

- name: an unwatched loan to a related investor inside the group is spared
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 800}
  instrument_funding:
    - {funding_id: L, instrument_id: A, amount: 250, holding: 400, other_purpose: yes, use_monitored: no,
       related_party: yes, route: passed_on, investor_in_group: yes}
  expect:
    cet1: 800
    L: {findings: [info RTS 9(2)(a)]}

- name: so is one that a lender in the protection scheme deducts
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 800}
  instrument_funding:
    - {funding_id: L, instrument_id: A, amount: 250, holding: 400, other_purpose: yes, use_monitored: no,
       related_party: yes, route: group_entity, deducted_in_scheme: yes}
  expect:
    cet1: 800

- name: an unwatched direct loan is not, even inside the group
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 800}
  instrument_funding:
    - {funding_id: L, instrument_id: A, amount: 250, holding: 400, other_purpose: yes, use_monitored: no,
       related_party: yes, investor_in_group: yes}
  expect:
    cet1: 550   # 800 - 250

- name: a spared loan to an unrelated investor need not be watched
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 800}
  instrument_funding:
    - {funding_id: L, instrument_id: A, amount: 250, holding: 400, other_purpose: yes, use_monitored: no,
       route: group_entity, investor_in_group: yes}
  expect:
    L: {findings: [info RTS 9(2)(a)]}

- name: unwatched circular funding stays in until it is named
  date: 2023-05-08
  instruments:
    - {instrument_id: A, tier: cet1, amount: 800}
  instrument_funding:
    - {funding_id: L, instrument_id: A, amount: 250, holding: 400, other_purpose: yes, use_monitored: no,
       related_party: yes, route: circular}
  expect:
    cet1: 800

- name: from that day it is taken out
  date: 2023-05-09
  instruments:
    - {instrument_id: A, tier: cet1, amount: 800}
  instrument_funding:
    - {funding_id: L, instrument_id: A, amount: 250, holding: 400, other_purpose: yes, use_monitored: no,
       related_party: yes, route: circular}
  expect:
    cet1: 550   # 800 - 250

- name: an unwatched loan off market terms comes off once
  date: 2024-09-30
  instruments:
    - {instrument_id: S, tier: cet1, amount: 900}
  instrument_funding:
    - {funding_id: L, instrument_id: S, amount: 200, impairment: 30, holding: 400, other_purpose: yes, related_party: yes, market_terms: no, use_monitored: no}
  expect:
    cet1: 730   # 900 - (200 - 30)

- name: an unwatched membership loan of a related party is spared
  date: 2024-09-30
  institution: {legal_form: mutual}
  instruments:
    - {instrument_id: S, tier: cet1, amount: 900}
  instrument_funding:
    - {funding_id: L, instrument_id: S, amount: 200, holding: 20, other_purpose: yes, related_party: yes, use_monitored: no, for_membership: yes, subscription_immaterial: yes}
  expect:
    cet1: 900   # 9(5): neither direct nor indirect funding

- name: circular funding that does not say whether it is on market terms
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, route: circular, other_purpose: yes, holding: 500,
       market_terms: '', serviced_independently: yes, use_monitored: yes}
  expect:
    A: {counts_as_cet1: 1200, says: "leaves open: market_terms of F."}   # 1000 + 200
