- name: own, reciprocal and significant holdings and foreseeable tax come off AT1 in full
  date: 2014-01-01
  capital: {retained_earnings: 1000, at1_instruments: 100, at1_foreseeable_tax: 8}
  holdings:
    - {holding_id: O, tier: at1, relation: own, amount: 1}
    - {holding_id: R, tier: at1, relation: reciprocal, amount: 2}
    - {holding_id: S, tier: at1, relation: significant, amount: 4}
  expect:
    deductions: {CRR 56(a): 1, CRR 56(b): 2, CRR 56(d): 4, CRR 56(f): 8}
    own_funds: {cet1: 1000, at1: 85}   # 100 - 15

- name: what Tier 2 cannot absorb comes off AT1
  date: 2025-12-31
  capital: {retained_earnings: 1000, at1_instruments: 100, t2_instruments: 20}
  holdings: [{holding_id: T, tier: t2, relation: significant, amount: 50}]
  expect:
    deductions: {CRR 56(e): 30}   # 50 - 20
    own_funds: {cet1: 1000, at1: 70, t2: 0}

- name: each kind of AT1 holding and the foreseeable tax overflow together
  date: 2020-12-31
  capital: {retained_earnings: 1000, at1_instruments: 100, at1_foreseeable_tax: 7}
  holdings:
    - {holding_id: A, tier: at1, relation: own, amount: 20}
    - {holding_id: B, tier: at1, relation: reciprocal, amount: 30}
    - {holding_id: C, tier: at1, relation: significant, amount: 40}
    - {holding_id: D, tier: at1, relation: non_significant, amount: 150}
  expect: {at1: 0, cet1: 953}   # 7 + 20 + 30 + 40 + 50 - 100 = 47
