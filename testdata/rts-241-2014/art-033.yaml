- name: a waiver runs to its fifth anniversary
  date: 2027-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2028-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2022-01-01}
  expect:
    A: {deductions: none, not_deducted: 300}
    E: {waiver_expiry: 2027-01-01, findings: [warning RTS 33(1)]}

- name: and no further
  date: 2027-01-02
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2028-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2022-01-01}
  expect:
    A: {deductions: {CRR 56(d): 300}}

- name: it ends with the plan
  date: 2024-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2024-12-30, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2022-01-01}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {waiver_expiry: 2024-12-30}

- name: a holding from the day before the operation is not new
  date: 2024-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2021-12-31}
  expect:
    A: {deductions: {CRR 56(d): 300}, findings: [info RTS 33(2)]}

- name: the operation may have begun before the waiver
  date: 2024-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes, plan_start_date: 2021-12-31}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2021-12-31}
  expect:
    A: {deductions: none, not_deducted: 300}

- name: a holding with no date is not shown to be new
  date: 2024-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: {CRR 56(d): 300}, findings: [unanswered RTS 33(2)]}

- name: the plan must be approved
  date: 2024-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: no, plan_detailed: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2022-01-01}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: [breach RTS 33(3)]}

- name: silence on the plan is no waiver
  date: 2024-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E}
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2022-01-01, end_date: 2024-12-31, plan_end_date: 2030-12-31, plan_approved: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2022-01-01}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: [unanswered RTS 33(3)]}

- name: until 2 April 2014 a waiver covers old holdings too
  date: 2014-04-02
  issuers: &issuer [{issuer_id: E}]
  assistance_waivers: &waiver
    - {issuer_id: E, granted: yes, start_date: 2014-02-01, end_date: 2014-12-31, plan_end_date: 2014-12-31, plan_approved: yes, plan_detailed: yes}
  holdings: &old [{holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300, trade_date: 2014-01-31}]
  expect: {A: {deductions: none, not_deducted: 300}}

- name: from 3 April 2014 it does not
  date: 2014-04-03
  issuers: *issuer
  assistance_waivers: *waiver
  holdings: *old
  expect: {A: {deductions: {CRR 56(d): 300}}}

- name: a waiver that starts later says nothing of today's holdings
  date: 2025-12-31
  capital: {retained_earnings: 10000, t2_instruments: 400}
  issuers: [{issuer_id: E}]
  assistance_waivers:
    - {issuer_id: E, granted: yes, start_date: 2026-01-01, end_date: 2027-12-31, plan_end_date: 2027-12-31, plan_approved: yes, plan_detailed: yes}
  holdings:
    - {holding_id: DATED, issuer_id: E, tier: t2, relation: significant, amount: 30, trade_date: 2024-05-06}
    - {holding_id: UNDATED, issuer_id: E, tier: t2, relation: significant, amount: 50}
  expect: {t2: 320, findings: [info CRR 79(1)]}   # 400 - 30 - 50

- name: the day after five years the rescue holding is deducted again
  date: 2023-05-16
  capital: {retained_earnings: 1000}
  issuers: [{issuer_id: N, cet1_issued: 500}]
  assistance_waivers: [{issuer_id: N, granted: yes, start_date: 2018-05-15, end_date: 2024-12-31, plan_end_date: 2024-12-31, plan_approved: yes, plan_detailed: yes}]
  holdings: [{holding_id: NEW, issuer_id: N, tier: cet1, amount: 180, trade_date: 2018-06-01}]
  expect: {cet1: 920}   # 180 - 100
