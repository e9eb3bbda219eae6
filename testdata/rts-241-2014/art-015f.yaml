- name: in the trading book options count at their delta, and the rest at notional
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: own, product: call_bought, amount: 100, trading_book: yes, delta: 0.4, market_value: 7}
    - {holding_id: B, tier: cet1, relation: own, product: put_sold, amount: 100, trading_book: yes, delta: 0.25}
    - {holding_id: C, tier: cet1, relation: own, product: forward, amount: 100, trading_book: yes}
  expect:
    A: {synthetic_amount: 40}   # 0.4 of 100
    B: {synthetic_amount: 25}   # 0.25 of 100
    C: {synthetic_amount: 100}
    cet1: 9835                  # 10000 - 165

- name: outside it a call counts at market value, and a sold put at notional
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: own, product: call_bought, amount: 100, delta: 0.4, market_value: 7}
    - {holding_id: B, tier: cet1, relation: own, product: put_sold, amount: 100, delta: 0.25}
  expect:
    A: {synthetic_amount: 7}
    B: {synthetic_amount: 100}

- name: a short option nets at its delta in either book
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, product: forward, amount: 100, security_id: S}
    - {holding_id: A, tier: cet1, relation: non_significant, product: other_option, amount: 100, security_id: S, short_position: yes, delta: 0.3}
  expect:
    L: {to_be_risk_weighted: 70}   # 100 - 0.3 of 100

- name: a contract counts from the day of its signature
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: own, product: forward, amount: 100, trade_date: 2025-12-31}
    - {holding_id: B, tier: cet1, relation: own, product: forward, amount: 100, trade_date: 2026-01-01}
  expect:
    A: {deductions: {CRR 36(1)(f): 100}}
    B: {deductions: none, findings: [info RTS 15f(2)]}

- name: a traded option needs its delta
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: own, product: put_sold, amount: 100, trading_book: yes}
  refused: "expected the delta"

- name: a call outside the trading book needs its market value
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: own, product: call_bought, amount: 100}
  refused: "expected the market value"

- name: a delta and a market value of zero are amounts
  date: 2024-06-30
  capital: {retained_earnings: 4000}
  holdings:
    - {holding_id: A, tier: cet1, relation: own, amount: 900, product: call_bought, trading_book: yes, delta: 0}
    - {holding_id: B, tier: cet1, relation: own, amount: 900, product: call_bought, market_value: 0, delta: 0.5}
    - {holding_id: C, tier: cet1, relation: own, amount: 140, product: put_sold, delta: 0.1, market_value: 3}
    - {holding_id: D, tier: cet1, relation: own, amount: 200, product: put_sold, delta: 0.15, trading_book: yes, trade_date: 2024-06-30}
  expect: {cet1: 3830}   # 0 + 0 + 140 + 30
