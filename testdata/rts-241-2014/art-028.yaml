- name: an announcement may come on the day of the permission, and not before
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
      permission_date: 2024-06-01
    - {<<: *plan, reduction_id: S, permission_date: 2024-06-02}
    - {<<: *plan, reduction_id: T, permission_date: ''}
    - {<<: *plan, reduction_id: U, announcement_date: 2024-07-01, permission_date: 2024-07-02}
  expect:
    R: {findings: []}
    S: {findings: [breach RTS 28(1)], deductions: {RTS 28(2): 100}}
    T: {findings: [breach RTS 28(1), info RTS 28(2)], deductions: none}
    U: {findings: [warning RTS 28(1), info RTS 28(2)], deductions: none}

- name: a permitted call is deducted, unless it is said to be uncertain and is not announced
  <<: *bank
  reductions:
    - {<<: *plan, announcement_date: 2024-06-30, certain: no}
    - {<<: *plan, reduction_id: S, announcement_date: 2024-07-01, certain: no}
    - {<<: *plan, reduction_id: V, announcement_date: 2024-07-01}
    - {<<: *plan, reduction_id: T, announcement_date: 2024-07-01, certain: yes}
    - {<<: *plan, reduction_id: U, announcement_date: 2024-07-01, certain: yes, permission_date: 2024-07-01}
  expect:
    R: {deductions: {RTS 28(2): 100}}
    S: {deductions: none, says: neither announced nor certain}
    T: {deductions: {RTS 28(2): 100}}
    U: {deductions: none, says: not yet permitted}
    V: {deductions: {RTS 28(2): 100}, findings: []}
    t2: 700   # 1000 less R, T and V

- name: a buyback under way is deducted for what is left
  <<: *bank
  reductions:
    - {<<: *plan, tier: cet1, action_date: 2024-06-10, carried_out: 35}
  expect:
    R: {deductions: {RTS 28(2): 65}}   # 100 - 35
    cet1: 1935

- name: a general permission is deducted from the day it is granted, and once
  <<: *bank
  reductions:
    - <<: &general {<<: *plan, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      amount: 10
      permission_date: 2024-06-30
      action_date: 2024-07-01
      certain: yes
    - {<<: *general, amount: 10, reduction_id: S, permission_date: 2024-07-01, action_date: 2024-07-01}
  expect:
    R: {deductions: {RTS 28(3): 10, RTS 28(2): none}}
    S: {deductions: none}

- name: on 8 May 2023 a general permission is deducted too, even if it is said to be uncertain
  <<: *bank
  date: 2023-05-08
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, permission: general, permission_date: 2023-04-01}
    - {reduction_id: S, tier: t2, amount: 10, permission: general, permission_date: 2023-04-01, certain: no}
  expect:
    R: {deductions: {RTS 28(2): 10}}
    S: {deductions: {RTS 28(2): 10}}

- name: on 9 May 2023 it is under a paragraph of its own
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, permission: general, permission_date: 2023-04-01}
  expect:
    R: {deductions: {RTS 28(3): 10}}

- name: on 2 April 2014 only a purchase for employees is not deducted
  <<: *bank
  date: 2014-04-02
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, permission_date: 2014-03-01, certain: yes}
    - {reduction_id: S, tier: t2, amount: 10, permission_date: 2014-03-01, for_employees: yes, held_amount: 4}
  expect:
    R: {deductions: {RTS 28(2): 10}}
    S: {deductions: none, says: only from 3 April 2014}

- name: a permitted call is deducted on 3 April 2014
  <<: *bank
  date: 2014-04-03
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, permission_date: 2014-03-01, certain: yes}
  expect:
    R: {deductions: {RTS 28(2): 10}, findings: [unanswered CRR 77]}

- name: without capital nothing is deducted
  <<: *bank
  capital: []
  reductions:
    - {<<: *plan}
  expect:
    R: {deductions: none, says: The input has no capital}
    own_funds: none

- name: shares for employees are deducted while held and not expensed, whatever the permission
  <<: *bank
  reductions:
    - {<<: *general, tier: cet1, for_employees: yes, gives_purpose: no, carried_out: 20, held_amount: 12, expensed_amount: 5}
  expect:
    R: {findings: [breach RTS 28(4)], deductions: {RTS 28(4): 7, RTS 28(3): none}}   # 12 - 5
    cet1: 1993
    cet1_after_reductions: 1983   # 10 is still to be bought

- name: a single permission may run for a year, and not a day more
  <<: *bank
  reductions:
    - {<<: *plan, expiry_date: 2025-05-15}
    - {<<: *plan, reduction_id: S, expiry_date: 2025-05-16}
  expect:
    R: {findings: []}
    S: {findings: [breach RTS 28(5)]}

- name: a permission is deducted on the first day of the CRR
  <<: *bank
  date: 2014-01-01
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, permission_date: 2014-01-01}
    - {reduction_id: S, tier: t2, amount: 10, permission_date: 2014-01-02}
  expect:
    S: {says: is not yet permitted}
    t2: 990   # 1000 - 10

- name: on 9 May 2023 a general permission that is certain is deducted once
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, permission: general, permission_date: 2023-04-01, certain: yes}
  expect:
    R: {deductions: {RTS 28(3): 10, RTS 28(2): none}}

- name: what is held for employees is not still to be bought
  <<: *bank
  date: 2024-06-30
  reductions:
    - {<<: *general, tier: cet1, for_employees: yes, held_amount: 12}
  expect:
    cet1: 1988                    # 2000 - 12
    cet1_after_reductions: 1970   # 2000 - 30

- name: every permission in advance is deducted from its grant
  <<: *bank
  date: 2017-09-30
  reductions:
    - {reduction_id: R, tier: at1, amount: 14, permission: market_making, permission_date: 2017-09-30, certain: no}
    - {reduction_id: S, tier: t2, amount: 6, permission: immaterial, permission_date: 2017-03-01}
    - {reduction_id: T, tier: t2, amount: 9, permission: market_making, permission_date: 2017-10-01}
  expect:
    own_funds: {at1: 986, t2: 994}   # 1000 - 14, and 1000 - 6

- name: a permission to buy for employees is not deducted while nothing is held
  <<: *bank
  reductions:
    - {<<: *general, tier: cet1, for_employees: yes}
  expect: {cet1: 2000, cet1_after_reductions: 1970}   # 2000 - 30

- name: an announcement after the reporting date does not make an uncertain call certain
  date: 2021-12-31
  capital: {retained_earnings: 4000, at1_instruments: 700}
  reductions:
    - {reduction_id: A, tier: at1, amount: 100, certain: no, permission_date: 2021-11-02, announcement_date: 2022-01-01}
    - {reduction_id: B, tier: at1, amount: 30, certain: no, permission_date: 2021-11-02, announcement_date: 2021-12-31}
    - {reduction_id: C, tier: at1, amount: 7, certain: yes, permission_date: 2022-01-01}
  expect: {at1: 670}   # B alone

- name: a no to certainty holds back no permission in advance
  date: 2020-12-31
  capital: {retained_earnings: 4000, t2_instruments: 2000}
  reductions:
    - {reduction_id: G, tier: t2, permission: general, amount: 40, certain: no, permission_date: 2020-06-02, expiry_date: 2020-12-31}
    - {reduction_id: I, tier: t2, permission: immaterial, amount: 5, certain: no, permission_date: 2020-06-02}
    - {reduction_id: M, tier: t2, permission: market_making, amount: 11, permission_date: 2020-01-02, expiry_date: 2020-12-30}
  expect: {t2: 1955}   # G on its last day, and I; M has expired

- name: a zero carried out leaves a buyback that has opened wholly to come
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  reductions: [{reduction_id: BUY, tier: cet1, amount: 250, carried_out: 0, permission_date: 2024-11-04, action_date: 2024-12-30}]
  expect: {cet1: 3750}

- name: shares for employees come off as held, and afterwards as bought
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  reductions:
    - {reduction_id: E, tier: cet1, permission: general, amount: 90, for_employees: yes, held_amount: 35, expensed_amount: 10,
       permission_date: 2024-06-03, expiry_date: 2025-06-02, action_date: 2024-07-01}
  expect: {cet1: 3975, cet1_after_reductions: 3920}   # 35 - 10; then the other 55

- name: a renewal for another purpose is deducted in full beside a permission for employees
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  reductions:
    - {reduction_id: E, tier: cet1, permission: general, amount: 90, for_employees: yes, permission_date: 2024-02-01, expiry_date: 2025-01-31}
    - {reduction_id: G, tier: cet1, permission: general, amount: 70, renews: E, same_rationale: no, permission_date: 2024-12-02, expiry_date: 2026-01-31}
  expect: {cet1: 3930}   # nothing is deducted for E, so nothing overlaps
