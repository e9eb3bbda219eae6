- name: each product is a holding of its underlying
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: own, product: put_sold, amount: 100}
    - {holding_id: B, tier: cet1, relation: own, product: other_option, amount: 100}
    - {holding_id: C, tier: cet1, relation: own, product: total_return_swap, amount: 100}
    - {holding_id: D, tier: cet1, relation: own, product: forward, amount: 100}
    - {holding_id: E, tier: cet1, relation: own, product: purchase_obligation, amount: 100}
    - {holding_id: F, tier: cet1, relation: own, product: other_derivative, amount: 100}
    - {holding_id: G, tier: cet1, relation: own, product: guarantee, amount: 100}
    - {holding_id: H, tier: cet1, relation: own, product: call_bought, amount: 100, market_value: 5}
  expect:
    deductions: {CRR 36(1)(f): 705}   # seven at 100, and the call at 5

- name: a contract on an index is looked through
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: X, index_id: I, product: call_bought, trading_book: yes, delta: 0.5, amount: 1000}
  expect:
    X/S: {to_be_risk_weighted: 25}   # 5% of half of 1000

- name: before 7 July 2015 there is no method
  date: 2015-07-06
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: own, product: forward, amount: 100}
  refused: "applies from 7 July 2015"

- name: a sold put cannot be a short
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: own, product: put_sold, amount: 100, short_position: yes, security_id: S}
  refused: "this product is a long position"

- name: there is no method on the first day of the CRR
  date: 2014-01-01
  holdings: [{holding_id: A, tier: cet1, relation: own, product: forward, amount: 100}]
  refused: "applies from 7 July 2015"

- name: before the method, a contract that is signed later is passed over
  date: 2015-07-06
  capital: {retained_earnings: 700}
  holdings: &later [{holding_id: F, tier: cet1, relation: own, amount: 90, product: forward, trade_date: 2015-07-07}]
  expect: {cet1: 700, F: {findings: [info RTS 15b]}}

- name: so it is on the first day of the CRR
  date: 2014-01-01
  capital: {retained_earnings: 700}
  holdings: *later
  expect: {cet1: 700, F: {findings: [info RTS 15b]}}
