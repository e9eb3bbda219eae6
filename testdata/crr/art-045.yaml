- name: a short nets if it has a year to run, and not a day less
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, security_id: S, amount: 500}
    - {holding_id: A, tier: cet1, relation: non_significant, security_id: S, amount: 10, short_position: yes, maturity_date: 2027-01-01}
    - {holding_id: B, tier: cet1, relation: non_significant, security_id: S, amount: 20, short_position: yes, maturity_date: 2026-12-31}
    - {holding_id: C, tier: cet1, relation: non_significant, security_id: S, amount: 40, short_position: yes, maturity_date: 2026-12-30}
  expect:
    L: {net_long_position: 470, to_be_risk_weighted: 470}   # 500 - 10 - 20
    A: {short_netted: 10}
    B: {short_netted: 20}
    C: {short_netted: 0, findings: [info CRR 45(a)]}

- name: until 26 June 2019 a briefer short matches a long that it lasts out
  date: 2019-06-26
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, security_id: S, amount: 500, maturity_date: 2019-12-15}
    - {holding_id: A, tier: cet1, relation: non_significant, security_id: S, amount: 10, short_position: yes, maturity_date: 2019-12-14}
    - {holding_id: B, tier: cet1, relation: non_significant, security_id: S, amount: 20, short_position: yes, maturity_date: 2019-12-15}
    - {holding_id: C, tier: cet1, relation: non_significant, security_id: S, amount: 40, short_position: yes, maturity_date: 2019-12-16}
  expect:
    L: {to_be_risk_weighted: 440}   # 500 - 20 - 40; A ends a day too soon

- name: from 27 June 2019 the text says so
  date: 2019-06-27
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, security_id: S, amount: 500, maturity_date: 2019-12-15}
    - {holding_id: A, tier: cet1, relation: non_significant, security_id: S, amount: 10, short_position: yes, maturity_date: 2019-12-14}
    - {holding_id: B, tier: cet1, relation: non_significant, security_id: S, amount: 20, short_position: yes, maturity_date: 2019-12-15}
    - {holding_id: C, tier: cet1, relation: non_significant, security_id: S, amount: 40, short_position: yes, maturity_date: 2019-12-16}
  expect:
    L: {to_be_risk_weighted: 440}   # 500 - 20 - 40

- name: non-significant underwriting is left out for five working days
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: non_significant, amount: 10, underwriting_days: 4}
    - {holding_id: B, tier: cet1, relation: non_significant, amount: 20, underwriting_days: 5}
    - {holding_id: C, tier: cet1, relation: non_significant, amount: 40, underwriting_days: 6}
  expect:
    A: {not_deducted: 10}
    B: {not_deducted: 20}
    non_significant_holdings: 40   # C alone

- name: significant underwriting is left out for five working days
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: significant, amount: 10, underwriting_days: 4}
    - {holding_id: B, tier: cet1, relation: significant, amount: 20, underwriting_days: 5}
    - {holding_id: C, tier: cet1, relation: significant, amount: 40, underwriting_days: 6}
  expect:
    A: {not_deducted: 10}
    significant_holdings: 40   # C alone

- name: an index is looked through, and each constituent takes its own relation
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, issuer_id: E, tier: cet1, weight: 3%}
  holdings:
    - {holding_id: X, index_id: I, amount: 5000}
  expect:
    X/S: {holding_relation: non_significant, to_be_risk_weighted: 150}   # 3% of 5000

- name: a short does not cross books, instruments or issuers
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, issuer_id: E, security_id: S, amount: 500}
    - {holding_id: A, tier: cet1, relation: non_significant, issuer_id: E, security_id: S, amount: 10, short_position: yes, trading_book: yes}
    - {holding_id: B, tier: cet1, relation: non_significant, issuer_id: E, security_id: T, amount: 20, short_position: yes}
    - {holding_id: C, tier: cet1, relation: non_significant, issuer_id: F, security_id: S, amount: 40, short_position: yes}
  expect:
    L: {to_be_risk_weighted: 500}
    A: {short_netted: 0}
    B: {short_netted: 0}
    C: {short_netted: 0}

- name: a surplus of shorts never makes a position negative
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, security_id: S, amount: 500}
    - {holding_id: M, tier: cet1, relation: non_significant, amount: 70}
    - {holding_id: A, tier: cet1, relation: non_significant, security_id: S, amount: 800, short_position: yes}
  expect:
    non_significant_holdings: 70   # L nets to 0; M stays
    A: {short_netted: 500, says: "300.00 finds no long"}

- name: a short that fits any long leaves the others the longs that they need
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, security_id: S, amount: 100, maturity_date: 2026-03-31}
    - {holding_id: M, tier: cet1, relation: non_significant, security_id: S, amount: 100}
    - {holding_id: A, tier: cet1, relation: non_significant, security_id: S, amount: 100, short_position: yes}
    - {holding_id: B, tier: cet1, relation: non_significant, security_id: S, amount: 100, short_position: yes, maturity_date: 2026-03-31}
  expect:
    non_significant_holdings: 0   # B against L, A against M

- name: a short that has matured is not netted
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, security_id: S, amount: 500}
    - {holding_id: A, tier: cet1, relation: non_significant, security_id: S, amount: 10, short_position: yes, maturity_date: 2025-12-30}
  expect:
    L: {to_be_risk_weighted: 500}
    A: {findings: [warning CRR 45(a)]}

- name: the net position goes to the threshold
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, security_id: S, amount: 1500}
    - {holding_id: A, tier: cet1, relation: non_significant, security_id: S, amount: 300, short_position: yes}
  expect:
    L: {deductions: {CRR 36(1)(h): 200}, to_be_risk_weighted: 1000}   # 1500 - 300, less 10% of 10000

- name: a short must name its instrument
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: non_significant, amount: 10, short_position: yes}
  refused: "the instrument that the short position hedges"

- name: two positions cannot share a name
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 3%}
  holdings:
    - {holding_id: X, index_id: I, amount: 5000}
    - {holding_id: X/S, tier: cet1, relation: non_significant, amount: 1}
  refused: "two positions would be reported as X/S"

- name: until 26 June 2019, a short with a year to run ranks with one that never matures, by id
  date: 2019-06-26
  capital: {retained_earnings: 10000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, security_id: S, amount: 100, maturity_date: 2020-06-26}
    - {holding_id: A, tier: cet1, relation: non_significant, security_id: S, amount: 100, short_position: yes}
    - {holding_id: B, tier: cet1, relation: non_significant, security_id: S, amount: 100, short_position: yes, maturity_date: 2020-06-26}
  expect: {A: {short_netted: 100}, B: {short_netted: 0}}

- name: from 27 June 2019, a short with a year to run ranks with one that never matures, by id
  date: 2019-06-27
  capital: {retained_earnings: 10000}
  holdings:
    - {holding_id: L, tier: cet1, relation: non_significant, security_id: S, amount: 100, maturity_date: 2020-06-27}
    - {holding_id: A, tier: cet1, relation: non_significant, security_id: S, amount: 100, short_position: yes}
    - {holding_id: B, tier: cet1, relation: non_significant, security_id: S, amount: 100, short_position: yes, maturity_date: 2020-06-27}
  expect: {A: {short_netted: 100}, B: {short_netted: 0}}

- name: on the first day, a brief short nets against the longs that end no later, and no other
  date: 2014-01-01
  capital: {retained_earnings: 10000}
  holdings:
    - {holding_id: EARLY, tier: cet1, relation: non_significant, security_id: S, amount: 70, maturity_date: 2014-02-03}
    - {holding_id: LATE, tier: cet1, relation: non_significant, security_id: S, amount: 200, maturity_date: 2014-09-01}
    - {holding_id: HEDGE, tier: cet1, relation: non_significant, security_id: S, amount: 90, short_position: yes, maturity_date: 2014-05-05}
  expect: {HEDGE: {short_netted: 70}, non_significant_holdings: 200}   # 70 + 200 - 70

- name: a long-dated short leaves the early long to the brief short, whatever the ids
  date: 2017-06-30
  capital: {retained_earnings: 1000}
  holdings:
    - {holding_id: A, issuer_id: N, security_id: O, tier: cet1, relation: significant, amount: 250, short_position: yes, maturity_date: 2018-06-30}
    - {holding_id: B, issuer_id: N, security_id: O, tier: cet1, relation: significant, amount: 250, product: forward, maturity_date: 2017-09-29}
    - {holding_id: C, issuer_id: N, security_id: O, tier: cet1, relation: significant, amount: 380}
    - {holding_id: D, issuer_id: N, security_id: O, tier: cet1, relation: significant, amount: 250, short_position: yes, maturity_date: 2017-10-31}
  expect: {cet1: 970}   # D takes B and A takes 250 of C; 1000 - (130 - 100)

- name: a short one day under a year does not hedge shares, nor does one sold after the reporting date
  date: 2023-03-31
  capital: {retained_earnings: 1000}
  holdings:
    - {holding_id: L, issuer_id: N, security_id: O, tier: cet1, relation: non_significant, amount: 310}
    - {holding_id: S, issuer_id: N, security_id: O, tier: cet1, relation: non_significant, amount: 100, short_position: yes, maturity_date: 2024-03-30}
    - {holding_id: T, issuer_id: N, security_id: O, tier: cet1, relation: non_significant, amount: 100, short_position: yes, trade_date: 2023-04-03}
  expect: {cet1: 790}   # 1000 - (310 - 100)

- name: a short in the share nets against the same share in an index and in a fund
  date: 2023-03-31
  capital: {retained_earnings: 1000}
  indices: [{index_id: IX}]
  index_constituents: [{index_id: IX, security_id: O, issuer_id: N, tier: cet1, relation: non_significant, weight: 12%}]
  intermediates: [{intermediate_id: F, kind: investment_fund}]
  funding: [{funding_id: U, intermediate_id: F, amount: 500, tranche_total: 2000}]
  holdings:
    - {holding_id: I, index_id: IX, amount: 1500}
    - {holding_id: H, issuer_id: N, security_id: O, tier: cet1, relation: non_significant, held_by: F, amount: 600}
    - {holding_id: S, issuer_id: N, security_id: O, tier: cet1, relation: non_significant, amount: 200, short_position: yes}
  expect: {cet1: 970}   # 180 + 150 - 200 = 130, against 100

- name: a short that is bound to its index goes first and takes the earliest long
  date: 2023-03-31
  capital: {retained_earnings: 1000}
  indices: [{index_id: IX}]
  index_constituents: [{index_id: IX, security_id: O, issuer_id: N, tier: cet1, relation: significant, weight: 20%}]
  holdings:
    - {holding_id: NEAR, index_id: IX, amount: 1000, product: forward, maturity_date: 2023-06-30}
    - {holding_id: UNITS, index_id: IX, amount: 1000}
    - {holding_id: FAR, index_id: IX, amount: 1000, product: forward, short_position: yes, maturity_date: 2026-06-30}
    - {holding_id: S, issuer_id: N, security_id: O, tier: cet1, relation: significant, amount: 200, short_position: yes, maturity_date: 2023-06-30}
  expect: {cet1: 900}   # FAR takes NEAR, and S is too brief for UNITS; 1000 - (200 - 100)
