- name: a short nets if it has a year to run, and not a day less
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: t2, relation: non_significant, security_id: S, amount: 500}
    - {holding_id: A, tier: t2, relation: non_significant, security_id: S, amount: 10, short_position: yes, maturity_date: 2027-01-01}
    - {holding_id: B, tier: t2, relation: non_significant, security_id: S, amount: 20, short_position: yes, maturity_date: 2026-12-31}
    - {holding_id: C, tier: t2, relation: non_significant, security_id: S, amount: 40, short_position: yes, maturity_date: 2026-12-30}
  expect:
    L: {net_long_position: 470, to_be_risk_weighted: 470}   # 500 - 10 - 20
    A: {short_netted: 10}
    B: {short_netted: 20}
    C: {short_netted: 0, findings: [info CRR 45(a)]}

- name: until 26 June 2019 a briefer short matches a long that it lasts out
  date: 2019-06-26
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: t2, relation: non_significant, security_id: S, amount: 500, maturity_date: 2019-12-15}
    - {holding_id: A, tier: t2, relation: non_significant, security_id: S, amount: 10, short_position: yes, maturity_date: 2019-12-14}
    - {holding_id: B, tier: t2, relation: non_significant, security_id: S, amount: 20, short_position: yes, maturity_date: 2019-12-15}
    - {holding_id: C, tier: t2, relation: non_significant, security_id: S, amount: 40, short_position: yes, maturity_date: 2019-12-16}
  expect:
    L: {to_be_risk_weighted: 440}   # 500 - 20 - 40; A ends a day too soon

- name: from 27 June 2019 the text says so
  date: 2019-06-27
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: t2, relation: non_significant, security_id: S, amount: 500, maturity_date: 2019-12-15}
    - {holding_id: A, tier: t2, relation: non_significant, security_id: S, amount: 10, short_position: yes, maturity_date: 2019-12-14}
    - {holding_id: B, tier: t2, relation: non_significant, security_id: S, amount: 20, short_position: yes, maturity_date: 2019-12-15}
    - {holding_id: C, tier: t2, relation: non_significant, security_id: S, amount: 40, short_position: yes, maturity_date: 2019-12-16}
  expect:
    L: {to_be_risk_weighted: 440}   # 500 - 20 - 40

- name: non-significant underwriting is left out for five working days
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: t2, relation: non_significant, amount: 10, underwriting_days: 4}
    - {holding_id: B, tier: t2, relation: non_significant, amount: 20, underwriting_days: 5}
    - {holding_id: C, tier: t2, relation: non_significant, amount: 40, underwriting_days: 6}
  expect:
    A: {not_deducted: 10}
    B: {not_deducted: 20}
    non_significant_holdings: 40   # C alone

- name: significant underwriting is left out for fewer than five working days
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: t2, relation: significant, amount: 10, underwriting_days: 4}
    - {holding_id: B, tier: t2, relation: significant, amount: 20, underwriting_days: 5}
    - {holding_id: C, tier: t2, relation: significant, amount: 40, underwriting_days: 6}
  expect:
    A: {not_deducted: 10}
    deductions: {CRR 66(d): 60}   # 20 + 40

- name: an index is looked through, and each constituent takes its own relation
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, issuer_id: E, tier: t2, weight: 3%}
  holdings:
    - {holding_id: X, index_id: I, amount: 5000}
  expect:
    X/S: {holding_relation: non_significant, to_be_risk_weighted: 150}   # 3% of 5000

- name: until 26 June 2019, a short with a year to run ranks with one that never matures, by id
  date: 2019-06-26
  capital: {retained_earnings: 10000}
  holdings:
    - {holding_id: L, tier: t2, relation: non_significant, security_id: S, amount: 100, maturity_date: 2020-06-26}
    - {holding_id: A, tier: t2, relation: non_significant, security_id: S, amount: 100, short_position: yes}
    - {holding_id: B, tier: t2, relation: non_significant, security_id: S, amount: 100, short_position: yes, maturity_date: 2020-06-26}
  expect: {A: {short_netted: 100}, B: {short_netted: 0}}

- name: from 27 June 2019, a short with a year to run ranks with one that never matures, by id
  date: 2019-06-27
  capital: {retained_earnings: 10000}
  holdings:
    - {holding_id: L, tier: t2, relation: non_significant, security_id: S, amount: 100, maturity_date: 2020-06-27}
    - {holding_id: A, tier: t2, relation: non_significant, security_id: S, amount: 100, short_position: yes}
    - {holding_id: B, tier: t2, relation: non_significant, security_id: S, amount: 100, short_position: yes, maturity_date: 2020-06-27}
  expect: {A: {short_netted: 100}, B: {short_netted: 0}}

- name: on the first day, a brief short nets against the longs that end no later, and no other
  date: 2014-01-01
  capital: {retained_earnings: 10000}
  holdings:
    - {holding_id: EARLY, tier: t2, relation: non_significant, security_id: S, amount: 70, maturity_date: 2014-02-03}
    - {holding_id: LATE, tier: t2, relation: non_significant, security_id: S, amount: 200, maturity_date: 2014-09-01}
    - {holding_id: HEDGE, tier: t2, relation: non_significant, security_id: S, amount: 90, short_position: yes, maturity_date: 2014-05-05}
  expect: {HEDGE: {short_netted: 70}, non_significant_holdings: 200}   # 70 + 200 - 70

- name: in 2014 a brief short nets a bond that matures before it
  date: 2014-03-31
  capital: {retained_earnings: 1000, t2_instruments: 500}
  holdings:
    - {holding_id: A, issuer_id: N, security_id: SUB, tier: t2, relation: significant, amount: 210, maturity_date: 2014-08-15}
    - {holding_id: S, issuer_id: N, security_id: SUB, tier: t2, relation: significant, amount: 160, short_position: yes, maturity_date: 2014-09-30}
  expect: {t2: 450}   # 500 - (210 - 160)
