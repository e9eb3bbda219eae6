- name: a row with no detail counts as given
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: own, amount: 300}
  expect:
    L: {deductions: {CRR 36(1)(f): 300}, findings: []}

- name: only a short in the same book and with no counterparty risk is netted, however soon it matures
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: own, security_id: S, amount: 300}
    - {holding_id: A, tier: cet1, relation: own, security_id: S, amount: 100, short_position: yes, counterparty_risk: no, maturity_date: 2026-01-15}
    - {holding_id: B, tier: cet1, relation: own, security_id: S, amount: 10, short_position: yes, counterparty_risk: yes}
    - {holding_id: C, tier: cet1, relation: own, security_id: S, amount: 20, short_position: yes}
    - {holding_id: D, tier: cet1, relation: own, security_id: S, amount: 40, short_position: yes, counterparty_risk: no, trading_book: yes}
  expect:
    L: {deductions: {CRR 36(1)(f): 200}}   # 300 - 100
    A: {short_netted: 100, findings: []}
    B: {findings: [info CRR 42(a)(i)]}
    C: {findings: [unanswered CRR 42(a)(i)]}
    D: {short_netted: 0, findings: [info CRR 45(a)]}

- name: a short index with counterparty risk nets within that index only
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, tier: cet1, relation: own, security_id: S, weight: 2%}
  holdings:
    - {holding_id: L, tier: cet1, relation: own, security_id: S, amount: 300, fair_value: yes}
    - {holding_id: X, index_id: I, amount: 1000}
    - {holding_id: Y, index_id: I, amount: 3000, short_position: yes, counterparty_risk: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes}
  expect:
    X/S: {deductions: none, net_long_position: 0}   # 2% of 1000, less as much of the short
    Y/S: {short_netted: 20}                # of 2% of 3000
    L: {deductions: {CRR 36(1)(f): 300}}

- name: underwriting does not spare own instruments
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: own, security_id: S, amount: 300, underwriting_days: 1}
  expect:
    L: {deductions: {CRR 36(1)(f): 300}}

- name: own shares in two equal lots net against an index short only inside that index
  date: 2024-09-30
  capital: {retained_earnings: 8000}
  indices: [{index_id: IX}]
  index_constituents: [{index_id: IX, security_id: US, tier: cet1, relation: own, weight: 4%}]
  holdings:
    - {holding_id: D1, security_id: US, tier: cet1, relation: own, amount: 35}
    - {holding_id: D2, security_id: US, tier: cet1, relation: own, amount: 35}
    - {holding_id: IL, index_id: IX, amount: 500}
    - {holding_id: IS, index_id: IX, amount: 1500, short_position: yes, counterparty_risk: yes}
  expect: {cet1: 7930}   # the short of 60 takes the 20 in the index; 8000 - 35 - 35

- name: a short of a week without counterparty risk nets own shares in its book alone
  date: 2016-03-31
  capital: {retained_earnings: 8000}
  holdings:
    - {holding_id: T, security_id: US, tier: cet1, relation: own, amount: 40, trading_book: yes}
    - {holding_id: B, security_id: US, tier: cet1, relation: own, amount: 70}
    - {holding_id: S, security_id: US, tier: cet1, relation: own, amount: 90, trading_book: yes, short_position: yes, counterparty_risk: no, maturity_date: 2016-04-07}
  expect: {cet1: 7930}   # 40 is netted; 8000 - 70
