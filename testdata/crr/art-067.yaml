- name: a row with no detail counts as given
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: t2, relation: own, amount: 300}
  expect:
    L: {deductions: {CRR 66(a): 300}, findings: []}

- name: only a short in the same book and with no counterparty risk is netted, however soon it matures
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: t2, relation: own, security_id: S, amount: 300}
    - {holding_id: A, tier: t2, relation: own, security_id: S, amount: 100, short_position: yes, counterparty_risk: no, maturity_date: 2026-01-15}
    - {holding_id: B, tier: t2, relation: own, security_id: S, amount: 10, short_position: yes, counterparty_risk: yes}
    - {holding_id: C, tier: t2, relation: own, security_id: S, amount: 20, short_position: yes}
    - {holding_id: D, tier: t2, relation: own, security_id: S, amount: 40, short_position: yes, counterparty_risk: no, trading_book: yes}
  expect:
    L: {deductions: {CRR 66(a): 200}}   # 300 - 100
    A: {short_netted: 100, findings: []}
    B: {findings: [info CRR 67(a)(i)]}
    C: {findings: [unanswered CRR 67(a)(i)]}
    D: {short_netted: 0, findings: [info CRR 45(a)]}

- name: a short index with counterparty risk nets within that index only
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, tier: t2, relation: own, security_id: S, weight: 2%}
  holdings:
    - {holding_id: L, tier: t2, relation: own, security_id: S, amount: 300, fair_value: yes}
    - {holding_id: X, index_id: I, amount: 1000}
    - {holding_id: Y, index_id: I, amount: 3000, short_position: yes, counterparty_risk: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes}
  expect:
    X/S: {deductions: none, net_long_position: 0}   # 2% of 1000, less as much of the short
    Y/S: {short_netted: 20}                # of 2% of 3000
    L: {deductions: {CRR 66(a): 300}}

- name: underwriting does not spare own instruments
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: t2, relation: own, security_id: S, amount: 300, underwriting_days: 1}
  expect:
    L: {deductions: {CRR 66(a): 300}}

- name: an approved index hedge without counterparty risk nets own Tier 2 at fair value only
  date: 2022-06-30
  capital: {retained_earnings: 1000, t2_instruments: 500}
  indices: [{index_id: IX}]
  index_constituents: [{index_id: IX, security_id: SUB, tier: t2, relation: own, weight: 5%}]
  holdings:
    - {holding_id: A, security_id: SUB, tier: t2, relation: own, amount: 30, fair_value: yes}
    - {holding_id: B, security_id: SUB, tier: t2, relation: own, amount: 55}
    - {holding_id: S, index_id: IX, amount: 2000, short_position: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes, counterparty_risk: no}
  expect: {t2: 445}   # the short of 100 takes the 30; 500 - 55
