- name: a waiver holds on its first day
  date: 2022-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2022-01-01}
  expect:
    A: {deductions: none, not_deducted: 300}

- name: and on its last
  date: 2024-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2022-01-01}
  expect:
    A: {deductions: none, not_deducted: 300}
    E: {waiver_expiry: 2024-12-31, findings: []}

- name: the day after, the holding is deducted
  date: 2025-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2022-01-01}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: [warning CRR 79(1)]}

- name: so it is the day before
  date: 2021-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes, plan_start_date: 2021-06-01}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2021-07-01}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: [info CRR 79(1)]}

- name: a waiver that is refused has no effect
  date: 2024-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: no, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2022-01-01}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: [info CRR 79(1)]}

- name: nor has one with no answer
  date: 2024-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2022-01-01}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: [unanswered CRR 79(1)]}

- name: a waiver for an unknown issuer is refused
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes}
  refused: "table issuers"

- name: a waiver can run from the first day of the CRR
  date: 2014-01-01
  issuers: [{issuer_id: E}]
  assistance_waivers: [{issuer_id: E, granted: yes, start_date: 2014-01-01, end_date: 2014-12-31, plan_end_date: 2014-12-31}]
  holdings: [{holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}]
  expect: {A: {deductions: none, not_deducted: 300}}

- name: a waived lot still makes the older lots significant
  date: 2023-12-31
  capital: {retained_earnings: 1000, t2_instruments: 200}
  issuers: [{issuer_id: N, cet1_issued: 2000}]
  assistance_waivers: [{issuer_id: N, granted: yes, start_date: 2022-03-01, end_date: 2023-12-31, plan_end_date: 2025-01-31, plan_approved: yes, plan_detailed: yes}]
  holdings:
    - {holding_id: NEW, issuer_id: N, tier: cet1, amount: 700, trade_date: 2022-03-01}
    - {holding_id: OLD, issuer_id: N, tier: t2, amount: 45, trade_date: 2022-02-28}
  expect: {cet1: 1000, t2: 155}   # the last day is covered; 200 - 45
