- name: more than 10% is significant, and exactly 10% is not
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, cet1_issued: 1000}
    - {issuer_id: F, cet1_issued: 1000}
    - {issuer_id: G, cet1_issued: 1000}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, amount: 99.99}
    - {holding_id: B, issuer_id: F, tier: cet1, amount: 100}
    - {holding_id: C, issuer_id: G, tier: cet1, amount: 100.01}
  expect:
    A: {holding_relation: non_significant}
    B: {holding_relation: non_significant}
    C: {holding_relation: significant}
    F: {cet1_share_owned: 10%}   # 100 / 1000

- name: the test is on gross longs, and its outcome reaches every tier
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, cet1_issued: 1000}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, amount: 60, security_id: S}
    - {holding_id: B, issuer_id: E, tier: cet1, amount: 60}
    - {holding_id: C, issuer_id: E, tier: cet1, amount: 50, security_id: S, short_position: yes}
    - {holding_id: T, issuer_id: E, tier: t2, amount: 30}
  expect:
    E: {cet1_share_owned: 12%}   # (60 + 60) / 1000
    significant_holdings: 70   # 120 - 50
    T: {deductions: {CRR 66(d): 30}}

- name: close links make any CET1 significant, but not Tier 2 alone
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, close_links: yes}
    - {issuer_id: F, close_links: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, amount: 1}
    - {holding_id: B, issuer_id: F, tier: t2, amount: 500}
  expect:
    A: {holding_relation: significant}
    B: {holding_relation: non_significant}

- name: consolidation in the accounts alone makes any CET1 significant, but not Tier 2 alone
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, accounting_group_only: yes}
    - {issuer_id: F, accounting_group_only: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, amount: 1}
    - {holding_id: B, issuer_id: F, tier: t2, amount: 500}
  expect:
    A: {holding_relation: significant}
    B: {holding_relation: non_significant}

- name: a row that says significant speaks for the issuer
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, cet1_issued: 1000}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, relation: significant, amount: 1}
    - {holding_id: B, issuer_id: E, tier: at1, amount: 30}
  expect:
    B: {deductions: {CRR 56(d): 30}}

- name: without the table issuers each given relation stands
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, relation: significant, amount: 1}
    - {holding_id: B, issuer_id: E, tier: at1, relation: non_significant, amount: 30}
  expect:
    A: {findings: []}
    B: {to_be_risk_weighted: 30, findings: []}
    significant_holdings: 1

- name: a significant investment cannot be called non-significant
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, cet1_issued: 1000}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, relation: non_significant, amount: 200}
  refused: "expected significant or nothing"

- name: an unknown issuer settles no relation
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, amount: 200}
  refused: "expected one of own, reciprocal"

- name: CET1 in an issuer of unknown size settles none either
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, amount: 200}
  refused: "cet1_issued"

- name: more than was issued cannot be held
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, cet1_issued: 100}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, amount: 200}
  refused: "expected no less than the 200.00"

- name: equal lots each count towards the share owned
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  issuers: [{issuer_id: E, cet1_issued: 1000}]
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, amount: 55}
    - {holding_id: B, issuer_id: E, tier: cet1, amount: 55}
  expect: {E: {cet1_share_owned: 11%}, significant_holdings: 110}   # 55 + 55 of 1000

- name: a row of zero does not speak for its issuer
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  issuers: [{issuer_id: E, cet1_issued: 1000}]
  holdings:
    - {holding_id: HELD, issuer_id: E, tier: cet1, amount: 40}
    - {holding_id: SOLD, issuer_id: E, tier: cet1, relation: significant, amount: 0}
  expect: {HELD: {holding_relation: non_significant}}   # 4%

- name: a small stake is significant in the accounting group, and reciprocal in a cross holding
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  issuers:
    - {issuer_id: KIN, cet1_issued: 5000, accounting_group_only: yes}
    - {issuer_id: MATE, cet1_issued: 5000, reciprocal: yes}
  holdings:
    - {holding_id: A, issuer_id: KIN, tier: cet1, amount: 25}
    - {holding_id: B, issuer_id: MATE, tier: cet1, amount: 35}
  expect: {significant_holdings: 25, cet1: 9965}   # each is under 1% of its issuer; 10000 - 35

- name: three equal lots pass 10% of the issuer together
  date: 2023-06-30
  capital: {retained_earnings: 900, t2_instruments: 300}
  issuers: [{issuer_id: N, cet1_issued: 1100}]
  holdings:
    - {holding_id: A, issuer_id: N, tier: cet1, amount: 40}
    - {holding_id: B, issuer_id: N, tier: cet1, amount: 40}
    - {holding_id: C, issuer_id: N, tier: cet1, amount: 40}
    - {holding_id: D, issuer_id: N, tier: t2, amount: 25}
  expect: {cet1: 870, t2: 275}   # 120 > 110; 900 - (120 - 90), and the Tier 2 in full

- name: a purchase after the reporting date does not make the investment significant
  date: 2023-06-30
  capital: {retained_earnings: 2000, t2_instruments: 300}
  issuers: [{issuer_id: N, cet1_issued: 1100}]
  holdings:
    - {holding_id: A, issuer_id: N, tier: cet1, amount: 110}
    - {holding_id: B, issuer_id: N, tier: cet1, amount: 400, trade_date: 2023-07-01}
    - {holding_id: D, issuer_id: N, tier: t2, amount: 25}
  expect: {cet1: 2000, t2: 300}   # exactly 10% is owned; 135 is under 200

- name: close links with a short and a row of zero own no shares
  date: 2023-06-30
  capital: {retained_earnings: 2000, at1_instruments: 300}
  issuers: [{issuer_id: N, close_links: yes}]
  holdings:
    - {holding_id: Z, issuer_id: N, tier: cet1, amount: 0}
    - {holding_id: S, issuer_id: N, security_id: O, tier: cet1, amount: 50, short_position: yes}
    - {holding_id: D, issuer_id: N, tier: at1, amount: 150}
  expect: {at1: 300}   # not significant, and 150 is under 200

- name: the share owned compares a holding and an issue in different currencies
  date: 2024-06-30
  capital: {retained_earnings: 5000, at1_instruments: 300}
  rates: [{currency: USD, rate: 0.8}]
  issuers: [{issuer_id: N, cet1_issued: 1000, currency: USD}]
  holdings:
    - {holding_id: A, issuer_id: N, tier: cet1, amount: 88}
    - {holding_id: D, issuer_id: N, tier: at1, amount: 50, currency: USD}
  expect: {at1: 260}   # 88 of 800 is 11%; 300 - 40
