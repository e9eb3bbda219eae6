# Which institutions have the conditions of the mutual sector. A capped share counts only there. Model-labelled.

- name: a joint-stock company cannot cap its dividend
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
      distribution_capped: yes
      cap_in_law: yes
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(iii)]}
    recognised_form: none

- name: a legal_form alone is taken at its word, with one finding
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    recognised_form: cooperative
    findings: [unanswered CRR 27(1)(a)]
    says: national_form

- name: nothing is asked where no instrument depends on it
  date: 2025-12-31
  institution: {legal_form: savings}
  expect:
    recognised_form: savings
    findings: []

- name: the national form alone makes a cooperative
  date: 2025-12-31
  institution: {country: DE, national_form: eG, form_accepted: yes, only_sector_shares: yes, hand_back_restricted: yes}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    recognised_form: cooperative
    findings: [info RTS 4(2)(h)]

- name: the authority does not agree
  date: 2025-12-31
  institution: {country: DE, national_form: eG, form_accepted: no}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(iii)]}
    recognised_form: none
    says: not accepted by its authority

- name: a form that is not listed
  date: 2025-12-31
  institution: {legal_form: savings, country: DE, national_form: Aktiengesellschaft}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(iii)]}
    recognised_form: none
    says: the list has Sparkasse

- name: a country with no list
  date: 2025-12-31
  institution: {legal_form: cooperative, country: MT, national_form: eG}
  expect:
    recognised_form: none
    findings: [warning CRR 27(1)(a)]
    says: there is none

- name: a joint-stock company may name its form
  date: 2025-12-31
  institution: {country: DE, national_form: Aktiengesellschaft}
  expect:
    recognised_form: none
    findings: []

- name: the day before the lists apply
  date: 2014-04-02
  institution: {legal_form: cooperative, country: MT, national_form: eG}
  expect:
    recognised_form: cooperative
    findings: []

- name: the day they apply
  date: 2014-04-03
  institution: {legal_form: cooperative, country: MT, national_form: eG}
  expect:
    recognised_form: none
    findings: [warning CRR 27(1)(a)]

- name: recognition before the end of 2012 needs no list
  date: 2025-12-31
  institution: {legal_form: savings, country: NO, national_form: sparebank, long_recognised: yes}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    recognised_form: savings
    findings: []

- name: a wholly owned subsidiary with approval
  date: 2025-12-31
  institution: {sector_parent_share: 100%, sector_rules_approved: yes}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    recognised_form: subsidiary
    findings: []

- name: a subsidiary owned just short of wholly
  date: 2025-12-31
  institution: {sector_parent_share: 99.99%, sector_rules_approved: yes}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(iii)]}
    recognised_form: none
    says: sector_parent_share

- name: a subsidiary with no stated approval
  date: 2025-12-31
  institution: {sector_parent_share: 100%}
  instruments:
    - {<<: *share, distribution_capped: yes, cap_in_law: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(iii)]}
    recognised_form: none
    says: sector_rules_approved

- name: two kinds at once
  date: 2025-12-31
  institution: {legal_form: savings, country: DE, national_form: eG}
  refused: the form of a cooperative

- name: a form with no country
  date: 2025-12-31
  institution: {national_form: eG}
  refused: needs its country

- name: a country that is not a code
  date: 2025-12-31
  institution: {country: Germany}
  refused: two-letter code

- name: more than all the shares
  date: 2025-12-31
  institution: {sector_parent_share: 101%}
  refused: at most 100%

- name: earlier recognition is not for similar institutions
  date: 2025-12-31
  institution: {legal_form: similar, long_recognised: yes}
  refused: cooperative, savings or mutual

- name: the first day of the CRR
  date: 2014-01-01
  institution: {legal_form: cooperative}
  expect: {recognised_form: cooperative}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: a subsidiary that is not wholly owned may not cap its dividend
  date: 2024-09-30
  institution: {sector_parent_share: 99.9%, sector_rules_approved: yes}
  instruments:
    - {instrument_id: S, tier: cet1, amount: 400, distribution_capped: yes, cap_in_law: yes}
  expect:
    cet1: 0   # 99.9% is not 100%, so 28(1)(h)(iii) applies

- name: a listed cooperative cannot also claim to be a subsidiary
  date: 2025-12-31
  institution: {country: AT, national_form: eingetragene Genossenschaft, sector_parent_share: 100%}
  refused: which sector_parent_share contradicts
