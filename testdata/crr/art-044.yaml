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

- name: a long position that is listed counts, and is reported from the day after it matures
  date: 2025-09-30
  capital: {retained_earnings: 10000, t2_instruments: 900}
  issuers: [{issuer_id: E, cet1_issued: 1000}]
  holdings:
    - {holding_id: DUE, tier: t2, relation: significant, amount: 10, maturity_date: 2025-09-30}
    - {holding_id: LATE, tier: t2, relation: significant, amount: 20, maturity_date: 2025-09-29}
    - {holding_id: NAMED-DUE, issuer_id: E, tier: t2, relation: own, amount: 40, maturity_date: 2025-09-30}
    - {holding_id: NAMED-LATE, issuer_id: E, tier: t2, relation: own, amount: 80, maturity_date: 2025-09-29}
    - {holding_id: SWAP, tier: t2, relation: own, amount: 160, product: total_return_swap, maturity_date: 2025-09-30}
    - {holding_id: EXPIRED, tier: t2, relation: own, amount: 320, product: total_return_swap, maturity_date: 2025-09-29}
  expect:
    t2: 270   # 900 - 10 - 20 - 40 - 80 - 160 - 320
    findings: [warning CRR 44(a), warning CRR 44(a), warning CRR 44(a)]
    EXPIRED: {says: "320.00"}

- name: a long that is listed after its maturity uses up a short, and gives a close link
  date: 2025-09-30
  capital: {retained_earnings: 10000}
  issuers: [{issuer_id: E, close_links: yes}]
  holdings:
    - {holding_id: OLD, issuer_id: E, tier: cet1, amount: 50, product: forward, maturity_date: 2025-03-31}
    - {holding_id: LATE, issuer_id: E, security_id: S, tier: t2, amount: 60, maturity_date: 2025-03-31}
    - {holding_id: BOND, issuer_id: E, security_id: S, tier: t2, amount: 100}
    - {holding_id: HEDGE, issuer_id: E, security_id: S, tier: t2, amount: 60, short_position: yes}
  expect: {BOND: {holding_relation: significant, net_long_position: 100}}   # the short of 60 goes to LATE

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

- name: a subordinated loan that is unpaid after its maturity is still deducted
  date: 2024-12-31
  capital: {retained_earnings: 3000, t2_instruments: 700}
  holdings: [{holding_id: L, tier: t2, relation: significant, amount: 260, maturity_date: 2024-11-30}]
  expect: {t2: 440, findings: [warning CRR 44(a)]}   # 700 - 260

- name: shares on the books stay deducted and significant whatever date their row carries
  date: 2024-12-31
  capital: {retained_earnings: 3000, at1_instruments: 200}
  issuers: [{issuer_id: N, cet1_issued: 2000}]
  holdings:
    - {holding_id: L, issuer_id: N, security_id: O, tier: cet1, amount: 380, maturity_date: 2024-06-28}
    - {holding_id: S, issuer_id: N, security_id: O, tier: cet1, amount: 380, product: forward, short_position: yes, maturity_date: 2024-06-28}
    - {holding_id: P, issuer_id: N, tier: at1, amount: 60}
  expect: {cet1: 2920, at1: 140}   # 19% is owned and the hedge is over; 3000 - (380 - 300); 200 - 60

- name: a forward purchase of own shares that is past its day and still listed is deducted
  date: 2024-12-31
  capital: {retained_earnings: 3000}
  holdings: [{holding_id: F, tier: cet1, relation: own, amount: 170, product: forward, maturity_date: 2024-12-30}]
  expect: {cet1: 2830, findings: [warning CRR 44(a)]}   # the shares are owed or delivered; 3000 - 170

- name: a reciprocal holding is gross and lowers the threshold for the others
  date: 2022-12-31
  capital: {retained_earnings: 3000}
  issuers: [{issuer_id: R, reciprocal: yes}]
  holdings:
    - {holding_id: L, issuer_id: R, security_id: O, tier: cet1, amount: 400}
    - {holding_id: S, issuer_id: R, security_id: O, tier: cet1, amount: 400, short_position: yes}
    - {holding_id: N, tier: cet1, relation: non_significant, amount: 290}
  expect: {cet1: 2570}   # 3000 - 400 - (290 - 260)
