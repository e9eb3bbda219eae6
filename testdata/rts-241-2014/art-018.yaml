- name: with no assessment the features decide
  date: 2014-04-03
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: third_country_insurer}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, share_capital: yes, highest_quality: yes, subordinated: yes}
    - {holding_id: B, issuer_id: E, relation: significant, amount: 10, share_capital: yes, subordinated: yes, absorbs_losses: yes}
    - {holding_id: C, issuer_id: E, relation: significant, amount: 10, subordinated: yes, highest_quality: yes}
    - {holding_id: D, issuer_id: E, relation: significant, amount: 10}
  expect:
    A: {holding_tier: cet1}
    B: {holding_tier: at1}
    C: {holding_tier: t2}
    D: {holding_tier: cet1}

- name: an insurance item counts for nothing under a regime that is not equivalent
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: third_country_insurer, equivalent_regime: no}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, insurance_item: tier2}
  expect:
    A: {holding_tier: cet1}

- name: under an equivalent one it decides
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: third_country_insurer, equivalent_regime: yes}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, insurance_item: tier3}
  expect:
    A: {holding_tier: t2}

- name: before 3 April 2014 no tier is derived
  date: 2014-04-02
  issuers: [{issuer_id: E, kind: third_country_insurer}]
  holdings: [{holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes}]
  refused: "expected one of cet1, at1, t2"

- name: the insurance item of an insurer that is not assessed gives way to the features
  date: 2024-06-30
  capital: {retained_earnings: 1000, at1_instruments: 300, t2_instruments: 300}
  issuers: [{issuer_id: N, kind: third_country_insurer}]
  holdings:
    - {holding_id: A, issuer_id: N, relation: significant, amount: 65, insurance_item: tier2, subordinated: yes, absorbs_losses: yes}
    - {holding_id: B, issuer_id: N, relation: significant, amount: 125, insurance_item: tier3}
  expect: {cet1: 975, at1: 235, t2: 300}   # 125 - 100; 300 - 65
