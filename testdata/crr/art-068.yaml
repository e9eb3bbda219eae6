- name: a reciprocal holding counts gross, even as underwriting
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: L, tier: t2, relation: reciprocal, security_id: S, amount: 300, underwriting_days: 1}
    - {holding_id: A, tier: t2, relation: reciprocal, security_id: S, amount: 100, short_position: yes}
  expect:
    L: {deductions: {CRR 66(b): 300}}
    A: {findings: [info CRR 68(a)]}

- name: the insurance item tier2 is t2
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: insurer}
  holdings:
    - {holding_id: L, issuer_id: E, insurance_item: tier2, relation: reciprocal, amount: 300}
  expect:
    L: {holding_tier: t2, deductions: {CRR 66(b): 300}}

- name: the insurance item tier3 is t2
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: insurer}
  holdings:
    - {holding_id: L, issuer_id: E, insurance_item: tier3, relation: reciprocal, amount: 300}
  expect:
    L: {holding_tier: t2, deductions: {CRR 66(b): 300}}
