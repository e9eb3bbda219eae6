- name: a reciprocal holding counts gross, even as underwriting
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: cet1, relation: reciprocal, security_id: S, amount: 300, underwriting_days: 1}
    - {holding_id: A, tier: cet1, relation: reciprocal, security_id: S, amount: 100, short_position: yes}
  expect:
    L: {deductions: {CRR 36(1)(g): 300}}
    A: {findings: [info CRR 44(a)]}

- name: the insurance item tier1 is cet1
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: insurer}
  holdings:
    - {holding_id: L, issuer_id: E, insurance_item: tier1, relation: reciprocal, amount: 300}
  expect:
    L: {holding_tier: cet1, deductions: {CRR 36(1)(g): 300}}

- name: an artificial cross holding makes the holdings in that issuer reciprocal
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, reciprocal: yes}
  holdings:
    - {holding_id: L, issuer_id: E, tier: cet1, amount: 300}
  expect:
    L: {holding_relation: reciprocal, deductions: {CRR 36(1)(g): 300}}

- name: no row may call such a holding non-significant
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, reciprocal: yes}
  holdings:
    - {holding_id: L, issuer_id: E, tier: cet1, relation: non_significant, amount: 300}
  refused: "expected reciprocal"

- name: a holding counts from the day on which it is traded
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: own, amount: 10, trade_date: 2025-12-31}
    - {holding_id: B, tier: cet1, relation: own, amount: 20, trade_date: 2026-01-01}
  expect:
    A: {deductions: {CRR 36(1)(f): 10}}
    B: {deductions: none, findings: [info CRR 44(a)]}

- name: a tier that nothing settles is refused
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, relation: own, amount: 300}
  refused: "expected one of cet1, at1, t2"

- name: an insurer's instrument needs its item
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: insurer}
  holdings:
    - {holding_id: L, issuer_id: E, relation: significant, amount: 300}
  refused: "insurance_item"

- name: a tier that contradicts the features is refused
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: insurer}
  holdings:
    - {holding_id: L, issuer_id: E, tier: t2, insurance_item: tier1, relation: significant, amount: 300}
  refused: "expected cet1, which follows"

- name: a row that needs no working is pooled with one that does, whatever its issuer's id
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  issuers: [{issuer_id: E, cet1_issued: 1000}]
  holdings:
    - {holding_id: A, tier: cet1, relation: non_significant, amount: 20}
    - {holding_id: B, issuer_id: F, tier: cet1, relation: non_significant, amount: 40}
    - {holding_id: C, issuer_id: E, tier: cet1, relation: non_significant, amount: 60}
    - {holding_id: D, issuer_id: F, tier: cet1, relation: non_significant, amount: 80, security_id: S}
  expect:
    non_significant_holdings: 200
    E: {cet1_share_owned: 6%}             # 60 / 1000
    B: {deductions: {CRR 36(1)(h): 20}}   # (200 - 100) x 40/200
    cet1: 900

- name: a long position counts on the day it matures, and not after
  date: 2025-09-30
  capital: {retained_earnings: 10000, t2_instruments: 900}
  issuers: [{issuer_id: E, cet1_issued: 1000}]
  holdings:
    - {holding_id: DUE, tier: t2, relation: significant, amount: 10, maturity_date: 2025-09-30}
    - {holding_id: REPAID, tier: t2, relation: significant, amount: 20, maturity_date: 2025-09-29}
    - {holding_id: NAMED-DUE, issuer_id: E, tier: t2, relation: own, amount: 40, maturity_date: 2025-09-30}
    - {holding_id: NAMED-REPAID, issuer_id: E, tier: t2, relation: own, amount: 80, maturity_date: 2025-09-29}
    - {holding_id: SWAP, tier: t2, relation: own, amount: 160, product: total_return_swap, maturity_date: 2025-09-30}
    - {holding_id: EXPIRED, tier: t2, relation: own, amount: 320, product: total_return_swap, maturity_date: 2025-09-29}
  expect:
    t2: 690   # 900 - 10 - 40 - 160
    findings: [warning CRR 44(a), warning CRR 44(a), warning CRR 44(a)]
    EXPIRED: {says: "320.00"}

- name: a long that has matured uses up no short, and gives no close link
  date: 2025-09-30
  capital: {retained_earnings: 10000}
  issuers: [{issuer_id: E, close_links: yes}]
  holdings:
    - {holding_id: OLD, issuer_id: E, tier: cet1, amount: 50, product: forward, maturity_date: 2025-03-31}
    - {holding_id: GONE, issuer_id: E, security_id: S, tier: t2, amount: 60, maturity_date: 2025-03-31}
    - {holding_id: BOND, issuer_id: E, security_id: S, tier: t2, amount: 100}
    - {holding_id: HEDGE, issuer_id: E, security_id: S, tier: t2, amount: 60, short_position: yes}
  expect: {BOND: {holding_relation: non_significant, net_long_position: 40}}   # 100 - 60

- name: an insurance item that no issuer backs does not overrule the tier, and is reported where it differs
  date: 2025-12-31
  capital: {retained_earnings: 10000, t2_instruments: 500}
  holdings:
    - {holding_id: ODD, tier: t2, relation: significant, amount: 30, insurance_item: tier1}
    - {holding_id: SOUND, tier: t2, relation: significant, amount: 50, insurance_item: tier3}
  expect:
    t2: 420   # 500 - 30 - 50
    ODD: {findings: [warning CRR 44(b)]}
    SOUND: {findings: []}
