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
