- name: an announcement may come on the day of the permission, and not before
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000}
    capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
    buffers: {pillar2_rate: 2.5%, pillar2_cet1_share: 60%, pillar2_tier1_share: 80%, conservation_rate: 2%}   # to keep: CET1 800, Tier 1 1000, total 1250
    eligible_liabilities: {outstanding: 1000, requirement: 4000}
  reductions:
    - <<: &plan {
          reduction_id: R, tier: eligible_liabilities, amount: 100, issue_date: 2008-01-01, margin: 0,
          application_date: 2024-01-15, permission_date: 2024-05-15, expiry_date: 2024-12-31,
          announcement_date: 2024-06-01, action_date: 2024-07-31, projection_years: 3,
          gives_rationale: yes, gives_legal_basis: yes, gives_justification: yes, gives_requirements: yes,
          gives_composition: yes, gives_impact: yes, gives_replacement: yes, gives_stress_tests: yes,
          gives_guidance: yes, gives_other_information: yes, gives_outstanding: yes}
      permission_date: 2024-06-01
    - {<<: *plan, reduction_id: S, permission_date: 2024-06-02}
  expect:
    R: {findings: []}
    S: {findings: [breach RTS 32b(1)]}

- name: a permitted call comes off eligible liabilities unless it is said to be uncertain and is not announced
  <<: *bank
  reductions:
    - {<<: *plan, announcement_date: 2024-06-30, certain: no}
    - {<<: *plan, reduction_id: S, announcement_date: 2024-07-01, certain: no}
    - {<<: *plan, reduction_id: T, announcement_date: 2024-07-01}
  expect:
    R: {liabilities_deducted: 100, deductions: none}
    S: {liabilities_deducted: none, findings: [info RTS 32b(2)]}
    T: {liabilities_deducted: 100}
    eligible_liabilities: 800
    total: 4000
    headroom_after_reductions: 700   # 4000 + 1000 - 300 - 4000

- name: a general permission is deducted on 8 May 2023
  <<: *bank
  date: 2023-05-08
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 50, permission: general, permission_date: 2023-04-01}
  expect: {eligible_liabilities: 950}   # 1000 - 50

- name: so it is on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 50, permission: general, permission_date: 2023-04-01}
  expect: {eligible_liabilities: 950}

- name: a single permission may run for a year, and not a day more
  <<: *bank
  reductions:
    - {<<: *plan, expiry_date: 2025-05-15}
    - {<<: *plan, reduction_id: S, expiry_date: 2025-05-16}
  expect:
    R: {findings: []}
    S: {findings: [breach RTS 32b(4)]}

- name: a general permission may cover just under 10%
  <<: *bank
  reductions:
    - <<: &general {<<: *plan, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      amount: 99.99
  expect:
    R: {findings: []}

- name: or exactly 10%, of what was outstanding before it was used
  <<: *bank
  eligible_liabilities: {outstanding: 960, requirement: 4000}
  reductions:
    - {<<: *general, amount: 100, carried_out: 40}
  expect:
    R: {limit_by_tier: 100, liabilities_deducted: 60, findings: []}   # 10% of (960 + 40)

- name: but no more
  <<: *bank
  reductions:
    - {<<: *general, amount: 100.01}
  expect:
    R: {findings: [breach RTS 32b(5)]}

- name: the limit needs the amount outstanding
  <<: *bank
  eligible_liabilities: []
  reductions:
    - {<<: *general}
  expect:
    R: {limit_by_tier: none, says: eligible_liabilities.outstanding}

- name: liabilities that are not deducted on 26 June 2019
  <<: *bank
  date: 2019-06-26
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10}
  expect:
    R: {findings: [info CRR 77(2)]}

- name: liabilities that are not deducted on 27 June 2019
  <<: *bank
  date: 2019-06-27
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10}
  expect:
    R: {findings: [info RTS 32b(2), unanswered CRR 77]}

- name: a planned renewal does not hide an excess on eligible liabilities
  date: 2024-12-31
  eligible_liabilities: {outstanding: 1900}
  reductions:
    - {reduction_id: G1, tier: eligible_liabilities, permission: general, amount: 260, carried_out: 100, permission_date: 2024-05-02, expiry_date: 2025-05-01, action_date: 2024-06-03}
    - {reduction_id: G2, tier: eligible_liabilities, permission: general, amount: 150, renews: G1, application_date: 2025-01-15}
  expect:
    eligible_liabilities: 1740   # 1900 - 160
    G1: {limit_by_tier: 200, says: "60.00 needs a permission"}   # 10% of 2000
    G2: {limit_by_tier: 190}
