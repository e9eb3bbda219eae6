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
