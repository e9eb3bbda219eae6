- name: only significant holdings of CET1 go to the thresholds
  date: 2014-01-01
  capital: {retained_earnings: 1000, at1_instruments: 100}
  holdings:
    - {holding_id: A, tier: cet1, relation: significant, amount: 30}
    - {holding_id: B, tier: cet1, relation: significant, amount: 45}
    - {holding_id: C, tier: at1, relation: significant, amount: 20}
    - {holding_id: D, tier: cet1, relation: non_significant, amount: 10}
  expect: {significant_holdings: 75}   # 30 + 45

- name: without capital a significant holding gets a warning
  date: 2025-12-31
  holdings: [{holding_id: H, tier: cet1, relation: significant, amount: 40}]
  expect: {H: {deductions: none, findings: [warning CRR 47]}}

- name: underwriting makes the investment significant and is itself spared on its fifth day
  date: 2021-12-31
  capital: {retained_earnings: 1000, at1_instruments: 90}
  issuers: [{issuer_id: N, cet1_issued: 4000}]
  holdings:
    - {holding_id: U, issuer_id: N, tier: cet1, amount: 500, underwriting_days: 5}
    - {holding_id: V, issuer_id: N, tier: cet1, amount: 125, underwriting_days: 6}
    - {holding_id: W, issuer_id: N, tier: cet1, amount: 70, underwriting_days: 0}
    - {holding_id: P, issuer_id: N, tier: at1, amount: 30}
  expect: {cet1: 975, at1: 60}   # 125 - 100; 90 - 30
