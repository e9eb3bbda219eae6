- name: a reciprocal holding counts gross, even as underwriting
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: at1, relation: reciprocal, security_id: S, amount: 300, underwriting_days: 1}
    - {holding_id: A, tier: at1, relation: reciprocal, security_id: S, amount: 100, short_position: yes}
  expect:
    L: {deductions: {CRR 56(b): 300}}
    A: {findings: [info CRR 58(a)]}

- name: the insurance item additional_tier1 is at1
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: insurer}
  holdings:
    - {holding_id: L, issuer_id: E, insurance_item: additional_tier1, relation: reciprocal, amount: 300}
  expect:
    L: {holding_tier: at1, deductions: {CRR 56(b): 300}}
