- name: an action with no application is a breach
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
      application_date: ''
      permission_date: ''
      announcement_date: ''
      action_date: 2024-06-30
  expect:
    R: {says: the resolution authority must be asked first}

- name: an application on the day of the action is before it, and one a day later is not
  <<: *bank
  reductions:
    - <<: &general {<<: *plan, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      application_date: 2024-06-03
      permission_date: 2024-06-03
      shorter_notice: yes
    - {<<: *general, reduction_id: S, application_date: 2024-06-04, permission_date: 2024-06-04, shorter_notice: yes}
  expect:
    R: {findings: [info RTS 32g(4)]}
    S: {findings: [info RTS 32g(4), breach RTS 32c(1), breach CRR 77]}

- name: an action without an application on 8 May 2023
  <<: *bank
  date: 2023-05-08
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, action_date: 2023-05-08}
  expect:
    R: {findings: [breach CRR 77, info CRR 77]}

- name: an action without an application on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, action_date: 2023-05-08}
  expect:
    R: {says: the resolution authority must be asked first}
