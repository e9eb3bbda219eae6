- name: a short index hedges a long by its share of the index
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: L, security_id: S, tier: cet1, relation: non_significant, amount: 500, fair_value: yes}
    - {holding_id: Y, index_id: I, amount: 2000, short_position: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes}
  expect:
    L: {to_be_risk_weighted: 400}   # 500 - 5% of 2000

- name: the long must be at fair value
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: L, security_id: S, tier: cet1, relation: non_significant, amount: 500, fair_value: no}
    - {holding_id: Y, index_id: I, amount: 2000, short_position: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes}
  expect:
    L: {to_be_risk_weighted: 500}

- name: so must the short
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: L, security_id: S, tier: cet1, relation: non_significant, amount: 500, fair_value: yes}
    - {holding_id: Y, index_id: I, amount: 2000, short_position: yes, fair_value: no, effective_hedge: yes, controls_approved: yes}
  expect:
    L: {to_be_risk_weighted: 500}

- name: the hedge must be effective
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: L, security_id: S, tier: cet1, relation: non_significant, amount: 500, fair_value: yes}
    - {holding_id: Y, index_id: I, amount: 2000, short_position: yes, fair_value: yes, effective_hedge: no, controls_approved: yes}
  expect:
    L: {to_be_risk_weighted: 500}

- name: the controls must be approved
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: L, security_id: S, tier: cet1, relation: non_significant, amount: 500, fair_value: yes}
    - {holding_id: Y, index_id: I, amount: 2000, short_position: yes, fair_value: yes, effective_hedge: yes, controls_approved: no}
  expect:
    L: {to_be_risk_weighted: 500}

- name: both must be in one book
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: L, security_id: S, tier: cet1, relation: non_significant, amount: 500, fair_value: yes, trading_book: yes}
    - {holding_id: Y, index_id: I, amount: 2000, short_position: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes}
  expect:
    L: {to_be_risk_weighted: 500}

- name: the short must still last long enough
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: L, security_id: S, tier: cet1, relation: non_significant, amount: 500, fair_value: yes}
    - {holding_id: Y, index_id: I, amount: 2000, short_position: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes, maturity_date: 2026-06-30}
  expect:
    L: {to_be_risk_weighted: 500}

- name: silence on the controls is no hedge
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: L, security_id: S, tier: cet1, relation: non_significant, amount: 500, fair_value: yes}
    - {holding_id: Y, index_id: I, amount: 2000, short_position: yes, fair_value: yes, effective_hedge: yes}
  expect:
    L: {to_be_risk_weighted: 500}
    Y: {findings: [unanswered CRR 76(1)]}

- name: within one index no such condition applies
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: X, index_id: I, amount: 3000}
    - {holding_id: Y, index_id: I, amount: 2000, short_position: yes}
  expect:
    X/S: {to_be_risk_weighted: 50}   # 5% of (3000 - 2000)

- name: one short is used once, across its index and other longs
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: L, security_id: S, tier: cet1, relation: non_significant, amount: 500, fair_value: yes}
    - {holding_id: Y, index_id: I, amount: 2000, short_position: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes}
    - {holding_id: X, index_id: I, amount: 1000}
  expect:
    non_significant_holdings: 450   # 500 + 5% of 1000 - 5% of 2000

- name: an estimate needs permission
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  holdings:
    - {holding_id: X, index_id: I, amount: 100, relation: non_significant}
  refused: "expected yes, or rows for I"

- name: there was no standard for an estimate before 3 April 2014
  date: 2014-04-02
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes}
  holdings:
    - {holding_id: X, index_id: I, amount: 100, relation: non_significant}
  refused: "applies from 3 April 2014"

- name: a position that is looked through has no relation of its own
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: X, index_id: I, amount: 100, relation: non_significant}
  refused: "each have their own"

- name: nor may its holding give a tier
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  holdings:
    - {holding_id: X, index_id: I, amount: 100, tier: cet1}
  refused: "each have their own"

- name: weights cannot pass the whole
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
    - {index_id: I, security_id: T, tier: cet1, relation: non_significant, weight: 96%}
  holdings:
    - {holding_id: X, index_id: I, amount: 100}
  refused: "add up to 101%"

- name: an index that is not held has no effect
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I}
  index_constituents:
    - {index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 5%}
  expect:
    I: {findings: [warning CRR 76(2)]}

- name: an unknown index is refused
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: X, index_id: I, amount: 100, relation: non_significant}
  refused: "table indices"

- name: on the first day of the CRR an estimate is refused
  date: 2014-01-01
  indices: &estimated [{index_id: I, estimate_permitted: yes}]
  holdings: &position [{holding_id: X, index_id: I, amount: 100, relation: own}]
  refused: "applies from 3 April 2014"

- name: from 3 April 2014 it counts
  date: 2014-04-03
  indices: *estimated
  holdings: *position
  expect: {X: {deductions: {CRR 36(1)(f): 100}}}

- name: whatever their ids, the short that can hedge nothing else takes the long in its index
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  indices: [{index_id: I}]
  index_constituents: [{index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 10%}]
  holdings:
    - {holding_id: SHARES, security_id: S, tier: cet1, relation: non_significant, amount: 70, fair_value: yes}
    - {holding_id: FUND, index_id: I, amount: 500}
    - {holding_id: A, index_id: I, amount: 500, short_position: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes}
    - {holding_id: B, index_id: I, amount: 500, short_position: yes}
  expect: {non_significant_holdings: 20}   # B nets the 50 of FUND, and A 50 of the 70

- name: a short in an index that is not yet traded raises no question
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  indices: [{index_id: I}]
  index_constituents: [{index_id: I, security_id: S, tier: cet1, relation: non_significant, weight: 10%}]
  holdings: [{holding_id: A, index_id: I, amount: 500, short_position: yes, fair_value: yes, trade_date: 2026-01-02}]
  expect: {A: {findings: [info CRR 44(a)]}, I: {findings: [warning CRR 76(2)]}}

- name: a constituent nets against a short that names its issuer and security
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  indices: [{index_id: I}]
  index_constituents: [{index_id: I, issuer_id: E, security_id: S, tier: cet1, relation: non_significant, weight: 10%}]
  holdings:
    - {holding_id: FUND, index_id: I, amount: 900}
    - {holding_id: HEDGE, issuer_id: E, security_id: S, tier: cet1, relation: non_significant, amount: 35, short_position: yes}
  expect: {non_significant_holdings: 55}   # 10% of 900, less 35

- name: an index that may be estimated is measured even while nothing is held in it
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  indices: [{index_id: I, estimate_permitted: yes}]
  expect: {I: {index_net_exposure: 0, low_materiality: yes, findings: [warning CRR 76(2)]}}

- name: an approved short in one index hedges the same share in another
  date: 2022-06-30
  capital: {retained_earnings: 1000}
  indices: [{index_id: X}, {index_id: Y}]
  index_constituents:
    - {index_id: X, security_id: O, issuer_id: N, tier: cet1, relation: significant, weight: 10%}
    - {index_id: Y, security_id: O, issuer_id: N, tier: cet1, relation: significant, weight: 4%}
  holdings:
    - {holding_id: L, index_id: X, amount: 2500, fair_value: yes}
    - {holding_id: S, index_id: Y, amount: 3000, short_position: yes, fair_value: yes, effective_hedge: yes, controls_approved: yes}
  expect: {cet1: 970}   # 250 - 120 = 130, against 100

- name: an approved hedge leaves its own index to a short that can hedge nothing else
  date: 2022-06-30
  capital: {retained_earnings: 1000, at1_instruments: 500}
  indices: [{index_id: X}]
  index_constituents: [{index_id: X, security_id: P, issuer_id: N, tier: at1, relation: significant, weight: 10%}]
  holdings:
    - {holding_id: UNITS, index_id: X, amount: 900, fair_value: yes, product: forward, maturity_date: 2022-09-30}
    - {holding_id: NOTE, issuer_id: N, security_id: P, tier: at1, relation: significant, amount: 90, fair_value: yes}
    - {holding_id: PLAIN, index_id: X, amount: 900, short_position: yes}
    - {holding_id: GOOD, index_id: X, amount: 900, short_position: yes, maturity_date: 2025-06-30, fair_value: yes, effective_hedge: yes, controls_approved: yes}
  expect: {at1: 500}   # PLAIN takes the 90 in UNITS, and GOOD takes NOTE
