- name: a row with no detail counts as given
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: at1, relation: own, amount: 300}
  expect:
    L: {deductions: {CRR 56(a): 300}, findings: []}

- name: only a short in the same book and with no counterparty risk is netted, however soon it matures
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: at1, relation: own, security_id: S, amount: 300}
    - {holding_id: A, tier: at1, relation: own, security_id: S, amount: 100, short_position: yes, counterparty_risk: no, maturity_date: 2026-01-15}
    - {holding_id: B, tier: at1, relation: own, security_id: S, amount: 10, short_position: yes, counterparty_risk: yes}
    - {holding_id: C, tier: at1, relation: own, security_id: S, amount: 20, short_position: yes}
    - {holding_id: D, tier: at1, relation: own, security_id: S, amount: 40, short_position: yes, counterparty_risk: no, trading_book: yes}
  expect:
    L: {deductions: {CRR 56(a): 200}}   # 300 - 100
    A: {short_netted: 100, findings: []}
    B: {findings: [info CRR 57(a)(i)]}
    C: {findings: [unanswered CRR 57(a)(i)]}
    D: {short_netted: 0, findings: [info CRR 45(a)]}

- name: a short index with counterparty risk nets within that index only
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, tier: at1, relation: own, security_id: S, weight: 2%}
  holdings:
    - {holding_id: L, tier: at1, relation: own, security_id: S, amount: 300, fair_value: yes}
    - {holding_id: X, index_id: I, amount: 1000}
    - {holding_id: Y, index_id: I, amount: 3000, short_position: yes, counterparty_risk: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes}
  expect:
    X/S: {deductions: none, net_long_position: 0}   # 2% of 1000, less as much of the short
    Y/S: {short_netted: 20}                # of 2% of 3000
    L: {deductions: {CRR 56(a): 300}}

- name: underwriting does not spare own instruments
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: at1, relation: own, security_id: S, amount: 300, underwriting_days: 1}
  expect:
    L: {deductions: {CRR 56(a): 300}}

- name: own AT1 is not spared as underwriting, and an unanswered short does not reduce it
  date: 2020-12-31
  capital: {retained_earnings: 1000, at1_instruments: 400}
  holdings:
    - {holding_id: A, security_id: P, tier: at1, relation: own, amount: 90, underwriting_days: 1}
    - {holding_id: B, security_id: P, tier: at1, relation: own, amount: 30, short_position: yes}
    - {holding_id: C, security_id: P, tier: at1, relation: own, amount: 25, short_position: yes, counterparty_risk: no}
  expect: {at1: 335}   # 400 - (90 - 25)
