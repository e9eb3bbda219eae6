- name: exactly 2%, 5% and 10% of 10000 are low materiality
  date: 2014-04-03
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes, mandate_limit: 10%}
    - {index_id: J, estimate_permitted: yes, mandate_limit: 10%}
    - {index_id: K, estimate_permitted: yes, mandate_limit: 10%}
  holdings:
    - {holding_id: XI, index_id: I, amount: 200, relation: non_significant}
    - {holding_id: XJ, index_id: J, amount: 150, relation: non_significant}
    - {holding_id: XK, index_id: K, amount: 150, relation: non_significant}
    - {holding_id: O, tier: cet1, relation: non_significant, amount: 500}
  expect:
    I: {low_materiality: "yes", findings: []}
    all_indices_net_exposure: 500      # 200 + 150 + 150
    indices_and_other_holdings: 1000   # 500 + 500

- name: one index above 2% is not
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes, mandate_limit: 10%}
    - {index_id: J, estimate_permitted: yes, mandate_limit: 10%}
    - {index_id: K, estimate_permitted: yes, mandate_limit: 10%}
  holdings:
    - {holding_id: XI, index_id: I, amount: 200.01, relation: non_significant}
    - {holding_id: XJ, index_id: J, amount: 150, relation: non_significant}
    - {holding_id: XK, index_id: K, amount: 100, relation: non_significant}
    - {holding_id: O, tier: cet1, relation: non_significant, amount: 100}
  expect:
    I: {low_materiality: "no", findings: [warning RTS 26(2)(a)]}
    J: {low_materiality: "yes"}

- name: nor is any when all are above 5%
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes, mandate_limit: 10%}
    - {index_id: J, estimate_permitted: yes, mandate_limit: 10%}
    - {index_id: K, estimate_permitted: yes, mandate_limit: 10%}
  holdings:
    - {holding_id: XI, index_id: I, amount: 200, relation: non_significant}
    - {holding_id: XJ, index_id: J, amount: 150, relation: non_significant}
    - {holding_id: XK, index_id: K, amount: 150.01, relation: non_significant}
    - {holding_id: O, tier: cet1, relation: non_significant, amount: 100}
  expect:
    I: {low_materiality: "no", findings: [warning RTS 26(2)(b)]}

- name: nor when other holdings take them above 10%
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes, mandate_limit: 10%}
    - {index_id: J, estimate_permitted: yes, mandate_limit: 10%}
    - {index_id: K, estimate_permitted: yes, mandate_limit: 10%}
  holdings:
    - {holding_id: XI, index_id: I, amount: 200, relation: non_significant}
    - {holding_id: XJ, index_id: J, amount: 150, relation: non_significant}
    - {holding_id: XK, index_id: K, amount: 150, relation: non_significant}
    - {holding_id: O, tier: cet1, relation: non_significant, amount: 500.01}
  expect:
    I: {low_materiality: "no", findings: [warning RTS 26(2)(c)]}

- name: the exposure is net of shorts in the index
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes}
  holdings:
    - {holding_id: XI, index_id: I, amount: 400, relation: non_significant}
    - {holding_id: Y, index_id: I, amount: 250, short_position: yes}
  expect:
    I: {index_net_exposure: 150, low_materiality: "yes"}   # 400 - 250

- name: a short holding period needs a liquid index
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  indices:
    - {index_id: I, estimate_permitted: yes, held_briefly: yes, strongly_liquid: no}
    - {index_id: J, estimate_permitted: yes, held_briefly: yes}
    - {index_id: K, estimate_permitted: yes, held_briefly: yes, strongly_liquid: yes}
  holdings:
    - {holding_id: XI, index_id: I, amount: 10, relation: non_significant}
    - {holding_id: XJ, index_id: J, amount: 10, relation: non_significant}
    - {holding_id: XK, index_id: K, amount: 10, relation: non_significant}
  expect:
    I: {findings: [warning RTS 26(1)]}
    J: {findings: [unanswered RTS 26(1)]}
    K: {findings: []}

- name: two lots of exactly 2% and other holdings up to exactly 10% are of low materiality
  date: 2024-06-30
  capital: {retained_earnings: 5500, goodwill: 500}
  indices: [{index_id: X, estimate_permitted: yes, mandate_limit: 30%}]
  holdings:
    - {holding_id: A, index_id: X, relation: non_significant, amount: 50}
    - {holding_id: B, index_id: X, relation: non_significant, amount: 50}
    - {holding_id: C, tier: cet1, relation: non_significant, amount: 400}
  expect: {X: {low_materiality: "yes"}, indices_and_other_holdings: 500}   # 100 and 500, on a base of 5000
