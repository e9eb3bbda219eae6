- name: on the last day, an entity that funds the institution counts in full
  date: 2021-12-31
  capital: {retained_earnings: 5000}
  subsidiaries:
    - &v {subsidiary_id: V, kind: special_purpose_entity, at1: 100, t2: 50, third_party_at1: 100, third_party_t2: 50,
          fully_consolidated: yes, instruments_eligible: yes, investment_eligible: yes, other_assets: 0}
  expect:
    V: {subsidiary_at1: 100, subsidiary_t2: 50, findings: []}
    own_funds: {cet1: 5000, at1: 100, t2: 50}

- name: a day later it does not
  date: 2022-01-01
  subsidiaries: [*v]
  expect:
    V: {subsidiary_at1: 0, subsidiary_t2: 0, findings: [warning CRR 83(1)]}

- name: each condition
  date: 2020-12-31
  subsidiaries:
    - {<<: *v, subsidiary_id: A, fully_consolidated: no}
    - {<<: *v, subsidiary_id: B, instruments_eligible: no, third_party_t2: 0}
    - {<<: *v, subsidiary_id: C, instruments_eligible: no, third_party_at1: 0}
    - {<<: *v, subsidiary_id: D, investment_eligible: no}
    - {<<: *v, subsidiary_id: E, other_assets: 0.01}
    - {<<: *v, subsidiary_id: F, dedicated_cash: 5}
  expect:
    A: {subsidiary_own_funds: 0, findings: [warning CRR 83(1)(a)]}
    B: {subsidiary_own_funds: 0, findings: [warning CRR 83(1)(b)]}
    C: {subsidiary_own_funds: 0, findings: [warning CRR 83(1)(c)]}
    D: {subsidiary_own_funds: 0, findings: [warning CRR 83(1)(d)]}
    E: {subsidiary_own_funds: 0, findings: [warning CRR 83(1)(d)]}
    F: {subsidiary_own_funds: 0, findings: [warning CRR 83(1)(d)]}

- name: unanswered conditions still count
  date: 2020-12-31
  subsidiaries:
    - &silent {subsidiary_id: V, kind: special_purpose_entity, at1: 100, t2: 50, third_party_at1: 100, third_party_t2: 50}
  expect:
    V:
      subsidiary_own_funds: 150
      findings: [unanswered CRR 83(1)]
      says: "fully_consolidated, instruments_eligible, investment_eligible and other_assets"
    unanswered_capital: 150

- name: an entity that funds a subsidiary shares that subsidiary's surplus
  date: 2020-12-31
  subsidiaries:
    - {<<: *silent, parent_id: S}
    - &s {subsidiary_id: S, kind: institution, fully_consolidated: yes, cet1: 900, at1: 100, t2: 250, third_party_t2: 100,
          required_cet1: 500, required_tier1: 600, required_total: 750}
  expect:
    V: {subsidiary_own_funds: 0, findings: [info CRR 83(1), unanswered CRR 83(1)]}
    S:
      subsidiary_at1: 60     # 100 - 100/1000 of 400
      subsidiary_t2: 90      # 250 - 250/1250 of 500 = 150, less 60
    unanswered_capital: 90   # 150/250 of the 150

- name: capital rests on silence once, though both are silent
  date: 2020-12-31
  subsidiaries: [{<<: *silent, parent_id: S}, {<<: *s, kind: ""}]
  expect:
    unanswered_capital: 150

- name: the subsidiary must have the AT1 that the entity funds
  date: 2020-12-31
  subsidiaries: [{<<: *v, parent_id: S}, {<<: *s, third_party_at1: 1}]
  refused: they hold 101.00 of the AT1 of S

- name: and the Tier 2
  date: 2020-12-31
  subsidiaries: [{<<: *v, parent_id: S}, {<<: *s, third_party_t2: 201}]
  refused: they hold 251.00 of the Tier 2 of S

- name: the entity cannot be a parent
  date: 2020-12-31
  subsidiaries: [*v, {<<: *s, parent_id: V}]
  refused: cannot be a parent

- name: its columns need its kind
  date: 2020-12-31
  subsidiaries: [{<<: *s, asset_waiver: yes}]
  refused: expected special_purpose_entity

- name: an entity counts from the first day
  date: 2014-01-01
  subsidiaries: [*v]
  expect:
    V: {subsidiary_at1: 100, subsidiary_t2: 50}

- name: two entities that fund one subsidiary count as its own issue would
  date: 2021-12-31
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: S, kind: institution, fully_consolidated: yes, cet1: 300, at1: 100, required_cet1: 140, required_tier1: 200, required_total: 260}
    - {subsidiary_id: V1, parent_id: S, kind: special_purpose_entity, at1: 60, third_party_at1: 60, fully_consolidated: yes, instruments_eligible: yes, investment_eligible: yes, other_assets: 0}
    - {subsidiary_id: V2, parent_id: S, kind: special_purpose_entity, at1: 40, third_party_at1: 40, fully_consolidated: yes, instruments_eligible: yes, investment_eligible: yes, other_assets: 0}
  expect: {at1: 50, t2: 15}   # 100 x 200 / 400; 100 x 260 / 400 - 50

- name: cash set aside needs a waiver even where the other assets are not stated
  date: 2020-12-31
  subsidiaries:
    - {subsidiary_id: W, kind: special_purpose_entity, at1: 80, third_party_at1: 80, dedicated_cash: 3,
       fully_consolidated: yes, instruments_eligible: yes, investment_eligible: yes}
  expect:
    W: {subsidiary_own_funds: 0, findings: [warning CRR 83(1)(d)]}   # the cash of 3 is a second asset, so none of the 80 counts
