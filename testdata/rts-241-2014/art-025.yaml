- name: the estimate is the mandate's maximum, in the tier given
  date: 2014-04-03
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes, mandate_limit: 20%}
  holdings:
    - {holding_id: X, index_id: I, amount: 1000, tier: t2, relation: significant}
  expect:
    X: {index_estimate: 200, deductions: {CRR 66(d): 200}}   # 20% of 1000

- name: with no maximum and no tier, all of it is CET1
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes}
  holdings:
    - {holding_id: X, index_id: I, amount: 1000, relation: own}
  expect:
    X: {deductions: {CRR 36(1)(f): 1000}}

- name: a short is not estimated
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes, mandate_limit: 20%}
  holdings:
    - {holding_id: X, index_id: I, amount: 100, relation: non_significant}
    - {holding_id: Y, index_id: I, amount: 50, short_position: yes}
  expect:
    X: {to_be_risk_weighted: 20}   # 20% of 100
    Y: {findings: [info RTS 25(1)]}

- name: an estimate needs its relation
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes}
  holdings:
    - {holding_id: X, index_id: I, amount: 1000}
  refused: "expected one of own, reciprocal"

- name: a mandate's limit of zero is a limit, and a call on an index is estimated at its delta
  date: 2024-06-30
  capital: {retained_earnings: 1000}
  indices:
    - {index_id: X, estimate_permitted: yes, mandate_limit: 0}
    - {index_id: Y, estimate_permitted: yes, mandate_limit: 30%}
  holdings:
    - {holding_id: A, index_id: X, relation: non_significant, amount: 5000}
    - {holding_id: B, index_id: Y, relation: non_significant, amount: 1000, product: call_bought, trading_book: yes, delta: 0.6}
  expect: {cet1: 920}   # 30% of 600, against 100
