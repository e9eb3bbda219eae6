- name: an action with no application is a breach
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000}
    capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
    buffers: {pillar2_rate: 2.5%, pillar2_cet1_share: 60%, pillar2_tier1_share: 80%, conservation_rate: 2%}   # to keep: CET1 800, Tier 1 1000, total 1250
  reductions:
    - <<: &plan {
          reduction_id: R, tier: t2, amount: 100, issue_date: 2008-01-01, margin: 0,
          application_date: 2024-01-15, permission_date: 2024-05-15, expiry_date: 2024-12-31,
          announcement_date: 2024-06-01, action_date: 2024-07-31, projection_years: 3,
          gives_rationale: yes, gives_legal_basis: yes, gives_justification: yes, gives_requirements: yes,
          gives_composition: yes, gives_impact: yes, gives_replacement: yes, gives_stress_tests: yes,
          gives_guidance: yes, gives_other_information: yes, gives_outstanding: yes}
      application_date: ''
      permission_date: ''
      announcement_date: ''
      action_date: 2024-06-30
  expect:
    R: {says: the competent authority must be asked first}

- name: an application on the day of the action is before it, and one a day later is not
  <<: *bank
  reductions:
    - <<: &general {<<: *plan, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      application_date: 2024-06-03
      permission_date: 2024-06-03
      shorter_notice: yes
    - {<<: *general, reduction_id: S, tier: at1, application_date: 2024-06-04, permission_date: 2024-06-04, shorter_notice: yes}
  expect:
    R: {findings: [info RTS 31(4)]}
    S: {findings: [info RTS 31(4), breach RTS 29(1), breach CRR 77]}

- name: market making in Tier 2 is limited to 10% of the issue and 3% of the tier
  <<: *bank
  date: 2022-06-30
  reductions:
    - <<: &earlier {<<: *plan, application_date: 2022-01-15, permission_date: 2022-05-15, expiry_date: 2022-12-31,
          announcement_date: 2022-06-01, action_date: 2022-07-31}
      permission: market_making
      amount: 9.99
      issue_amount: 100
    - {<<: *earlier, permission: market_making, reduction_id: S, amount: 10, issue_amount: 100}
    - {<<: *earlier, permission: market_making, reduction_id: T, amount: 10.01, issue_amount: 100}
    - {<<: *earlier, permission: market_making, reduction_id: U, tier: at1, amount: 30.01, issue_amount: 1000}
  expect:
    R: {limit_by_issue: 10, limit_by_tier: 30, findings: []}   # R, S and T are 30, which is 3% of 1000
    S: {findings: []}
    T: {findings: [breach RTS 29(3)(b)], says: 10% of the issue}
    U: {findings: [breach RTS 29(3)(b)], says: 3% of the outstanding AT1}

- name: market making in CET1 is limited to 3% of the issue and 10% of the surplus
  <<: *bank
  date: 2022-06-30
  reductions:
    - {<<: *earlier, permission: market_making, tier: cet1, amount: 39.99, issue_amount: 1334}
    - {<<: *earlier, permission: market_making, reduction_id: S, tier: cet1, amount: 50.01, issue_amount: 1667}
    - {<<: *earlier, permission: market_making, reduction_id: T, tier: cet1, amount: 30, issue_amount: 999.99}
  expect:
    R: {limit_by_issue: 40.02, limit_by_surplus: 120, findings: []}   # together 120, which is 10% of (2000 - 800)
    S: {limit_by_issue: 50.01, findings: []}
    T: {findings: [breach RTS 29(3)(a)]}   # 3% is 29.9997

- name: a cent above 10% of the surplus is too much
  <<: *bank
  date: 2022-06-30
  reductions:
    - {<<: *earlier, permission: market_making, tier: cet1, amount: 120.01, issue_amount: 9000}
  expect:
    R: {findings: [breach RTS 29(3)(a)], says: 10% of the CET1 surplus}

- name: shares for employees are deducted under this article on 8 May 2023
  <<: *bank
  date: 2023-05-08
  reductions:
    - {reduction_id: R, tier: cet1, amount: 50, for_employees: yes, held_amount: 12, expensed_amount: 5}
  expect:
    R: {deductions: {RTS 29(4): 7}, says: gives_purpose}   # 12 - 5

- name: an immaterial amount is shown against what stays
  <<: *bank
  date: 2023-05-08
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, permission: immaterial, issue_amount: 1010}
    - {reduction_id: S, tier: t2, amount: 10, permission: immaterial, issue_amount: 10}
    - {reduction_id: T, tier: t2, amount: 10, permission: immaterial}
  expect:
    R: {share_of_remaining_issue: 1%}   # 10 / (1010 - 10)
    S: {says: takes the whole issue}
    T: {says: issue_amount}

- name: from 9 May 2023 market making is a general permission
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, permission: market_making, permission_date: 2023-04-01}
  expect:
    R: {deductions: {RTS 28(3): 10}, says: treated as a general prior permission}

- name: shares for employees on 2 April 2014
  <<: *bank
  date: 2014-04-02
  reductions:
    - {reduction_id: R, tier: cet1, amount: 50, for_employees: yes, held_amount: 12}
  expect:
    R: {deductions: none}

- name: shares for employees on 3 April 2014
  <<: *bank
  date: 2014-04-03
  reductions:
    - {reduction_id: R, tier: cet1, amount: 50, for_employees: yes, held_amount: 12}
  expect:
    R: {deductions: {RTS 29(4): 12}}

- name: shares for employees on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: R, tier: cet1, amount: 50, for_employees: yes, held_amount: 12}
  expect:
    R: {deductions: {RTS 29(4): none, RTS 28(4): 12}}

- name: immaterial amounts of one issue are measured together, against what was not cancelled
  date: 2018-06-30
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: T, tier: t2, amount: 420}]
  holdings: [{holding_id: H, security_id: T, tier: t2, relation: own, amount: 8}]
  reductions:
    - {reduction_id: R, instrument_id: T, permission: immaterial, amount: 12, carried_out: 8, permission_date: 2018-05-02,
       action_date: 2018-06-01}
    - {reduction_id: S, instrument_id: T, permission: immaterial, amount: 8, permission_date: 2018-05-02}
  expect:
    R: {share_of_remaining_issue: 5%}   # 20 / (420 - 20)
    S: {share_of_remaining_issue: 5%}

- name: market making in 2017 is measured against the phased-in buffer
  date: 2017-12-31
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1575}
  buffers: {pillar2_rate: 0%}
  reductions: [{reduction_id: M, tier: cet1, permission: market_making, issue_amount: 2000, amount: 55, permission_date: 2017-06-01}]
  expect: {cet1: 1520, M: {limit_by_issue: 60, limit_by_surplus: 100}}   # 10% of (1575 - 450 - 125)

- name: an immaterial repurchase that is still held is not added to its issue
  date: 2018-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: N, tier: t2, amount: 1020, issue_date: 2012-03-01, maturity_date: 2032-03-01}]
  holdings: [{holding_id: L, security_id: N, tier: t2, relation: own, amount: 12}]
  reductions: [{reduction_id: I, instrument_id: N, permission: immaterial, amount: 20, carried_out: 12, permission_date: 2018-06-01, action_date: 2018-07-02}]
  expect: {t2: 1000, I: {share_of_remaining_issue: 2%}}   # 20 / 1000
