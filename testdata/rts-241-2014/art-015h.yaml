- name: indirect AT1 and Tier 2 come off their own tiers
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: A, held_by: F, tier: at1, relation: own, amount: 200}
    - {holding_id: B, held_by: F, tier: t2, relation: significant, amount: 300}
  expect:
    A: {deductions: {CRR 56(a): 20}}   # 10% of 200
    B: {deductions: {CRR 66(d): 30}}   # 10% of 300

- name: so do synthetic ones
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: at1, relation: own, product: forward, amount: 100}
    - {holding_id: B, tier: t2, relation: significant, product: guarantee, amount: 100}
  expect:
    A: {deductions: {CRR 56(a): 100}}
    B: {deductions: {CRR 66(d): 100}}
