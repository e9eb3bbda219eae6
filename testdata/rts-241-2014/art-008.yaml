# Direct funding. The share is 1000 with a premium of 200. Model-labelled.

- name: a loan to buy the share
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
    - {funding_id: F, instrument_id: A, amount: 300}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 8(2)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: with the amount listed, a yes takes out no more
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: yes}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 8(2)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: no more than the investor holds
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, holding: 120}
  expect:
    A: {counts_as_cet1: 1080, findings: [breach RTS 8(2)]}   # 1200 - 120
    F: {funded_amount: 120}

- name: two loans above the whole instrument
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300}
    - {funding_id: G, instrument_id: A, amount: 1000}
  expect:
    A: {counts_as_cet1: 0}   # 300 + 1000 is more than 1200

- name: granted on the reporting date
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, granted_date: 2025-12-31}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 8(2)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: granted the day after
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, granted_date: 2026-01-01}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 8(1)]}

- name: an instrument that is not yet issued
  date: 2025-12-31
  instruments:
    - {<<: *share, issue_date: 2026-01-01}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300}
  expect:
    F: {funded_amount: none, findings: [info RTS 8(1)]}

- name: before the standard, impairment is not netted
  date: 2014-04-02
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, impairment: 50}
  expect:
    A: {counts_as_cet1: 900, findings: [breach CRR 28(1)(b)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: on its first day it is
  date: 2014-04-03
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, impairment: 50}
  expect:
    A: {counts_as_cet1: 950, findings: [breach RTS 8(2)]}   # 1200 - (300 - 50)
    F: {funded_amount: 250}

- name: a related holder, off market terms
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: no, serviced_independently: yes, use_monitored: yes}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 8(3)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: a related holder who relies on the dividend
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: yes, serviced_independently: no, use_monitored: yes}
  expect:
    A: {counts_as_cet1: 900, findings: [breach RTS 8(3)]}   # 1200 - 300
    F: {funded_amount: 300}

- name: a related holder, with both shown
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: yes, serviced_independently: yes, use_monitored: yes}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 8(1)]}
    unanswered_capital: none

- name: a related holder, with neither answered
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes, holding: 500,
       market_terms: '', serviced_independently: '', use_monitored: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: market_terms of F and serviced_independently of F."}

- name: any other holder may borrow on any terms
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes,
       market_terms: no, serviced_independently: no, use_monitored: yes}
  expect:
    A: {counts_as_cet1: 1200}
    F: {funded_amount: none, findings: [info RTS 8(1)]}

- name: harmless rows leave the question open
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, use_monitored: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: funded_by_institution."}

- name: harmless rows beside a yes
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: yes}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, use_monitored: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: [warning RTS 8(1)]}

- name: AT1 loses the funded amount
  date: 2025-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300}
  expect:
    A: {counts_as_at1: 700}   # 1000 - 300

- name: AT1 that is funded, with no amount listed
  date: 2025-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, funded_by_institution: yes}
  expect:
    A: {counts_as_at1: 0, says: bought with funding from the institution}

- name: Tier 2 loses the funded amount
  date: 2025-12-31
  instruments:
    - {instrument_id: A, tier: t2, amount: 1000}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300}
  expect:
    A: {counts_as_t2: 700}   # 1000 - 300

- name: Tier 2 that is funded, with no amount listed
  date: 2025-12-31
  instruments:
    - {instrument_id: A, tier: t2, amount: 1000, funded_by_institution: yes}
  expect:
    A: {counts_as_t2: 0, says: bought with funding from the institution}

- name: a no beside a funded purchase
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: no}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300}
  refused: F funded its purchase

- name: a related holder with no holding
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: A, amount: 300, other_purpose: yes, related_party: yes}
  refused: needed where a related party

- name: an unknown instrument
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: ''}
  instrument_funding:
    - {funding_id: F, instrument_id: Z, amount: 1}
  refused: instrument_id

- name: funding no longer matters once Tier 2 has matured
  date: 2025-12-31
  instruments:
    - {instrument_id: BARE, tier: t2, amount: 1000, maturity_date: 2025-12-31}
    - {instrument_id: SAID, tier: t2, amount: 1000, maturity_date: 2025-12-31, funded_by_institution: yes}
    - {instrument_id: LISTED, tier: t2, amount: 1000, maturity_date: 2025-12-31}
  instrument_funding:
    - {funding_id: F, instrument_id: LISTED, amount: 300}
    - {funding_id: G, instrument_id: LISTED, amount: 300, route: group_entity}
  expect:
    BARE: {findings: [info CRR 64]}
    SAID: {findings: [info CRR 64]}
    LISTED: {findings: [info CRR 64]}
    F: {funded_amount: none, findings: [info RTS 8(1)]}
    G: {funded_amount: none, findings: [info RTS 8(1)]}

- name: the first day of the CRR
  date: 2014-01-01
  instrument_funding: [{funding_id: F, instrument_id: A, amount: 300}]
  instruments:
    - {<<: *share, funded_by_institution: ''}
  expect:
    A: {counts_as_cet1: 900, findings: [breach CRR 28(1)(b)]}   # 1200 - 300

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: a loan that has been repaid can stand beside a no
  date: 2024-09-30
  instruments:
    - {instrument_id: S, tier: cet1, amount: 900, funded_by_institution: no}
  instrument_funding:
    - {funding_id: L, instrument_id: S, amount: 0}
  expect:
    cet1: 900   # nothing is outstanding

- name: an investor who has sold takes nothing out
  date: 2024-09-30
  instruments:
    - {instrument_id: S, tier: cet1, amount: 900}
  instrument_funding:
    - {funding_id: L, instrument_id: S, amount: 200, holding: 0}
  expect:
    cet1: 900   # the lesser of 200 and a holding of 0
