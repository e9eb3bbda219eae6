- name: two items make a simplified application, and the 10% limit is lifted
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000}
    capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
    buffers: {pillar2_rate: 2.5%, pillar2_cet1_share: 60%, pillar2_tier1_share: 80%, conservation_rate: 2%}   # to keep: CET1 800, Tier 1 1000, total 1250
    eligible_liabilities: {outstanding: 1000, requirement: 4000, loss_absorption_only: yes}
  reductions:
    - <<: &general {<<: &plan {
          reduction_id: R, tier: eligible_liabilities, amount: 100, issue_date: 2008-01-01, margin: 0,
          application_date: 2024-01-15, permission_date: 2024-05-15, expiry_date: 2024-12-31,
          announcement_date: 2024-06-01, action_date: 2024-07-31, projection_years: 3,
          gives_rationale: yes, gives_legal_basis: yes, gives_justification: yes, gives_requirements: yes,
          gives_composition: yes, gives_impact: yes, gives_replacement: yes, gives_stress_tests: yes,
          gives_guidance: yes, gives_other_information: yes, gives_outstanding: yes}, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      amount: 500
      gives_stress_tests: no
      gives_outstanding: no
      gives_impact: no
    - {<<: *plan, reduction_id: S, gives_legal_basis: no}
  expect:
    R: {application: complete, limit_by_tier: none, liabilities_deducted: 500, findings: []}
    S: {application: incomplete, findings: [breach RTS 32h(1)]}

- name: the notice is three months, and cannot be shortened
  <<: *bank
  reductions:
    - {<<: *plan, application_date: 2024-02-29}
    - {<<: *plan, reduction_id: S, application_date: 2024-03-01}
    - {<<: *plan, reduction_id: T, application_date: 2024-03-02, shorter_notice: yes}
    - {<<: *general, reduction_id: U, application_date: 2024-03-03}
    - {<<: *general, reduction_id: V, application_date: 2024-03-04}
  expect:
    R: {application_due: 2024-03-01, findings: []}
    S: {findings: []}
    T: {findings: [breach RTS 32h(3)]}
    U: {application_due: 2024-03-03, findings: []}
    V: {findings: [breach RTS 32h(3)]}

- name: three months without opposition are a permission
  <<: *bank
  reductions:
    - {<<: *general, permission_date: '', action_date: 2024-07-01, application_date: 2024-03-30, opposed: no}
    - {<<: *general, reduction_id: S, permission_date: '', action_date: 2024-07-01, application_date: 2024-04-01, opposed: no}
    - {<<: *general, reduction_id: T, permission_date: '', action_date: 2024-07-01, application_date: 2024-03-30, opposed: yes}
    - {<<: *general, reduction_id: U, permission_date: '', action_date: 2024-07-01, application_date: 2024-03-30}
  expect:
    R: {deemed_permission_date: 2024-06-30, liabilities_deducted: 30}
    S: {deemed_permission_date: 2024-07-01, liabilities_deducted: none}
    T: {deemed_permission_date: none, liabilities_deducted: none}
    U: {liabilities_deducted: none, says: opposed}

- name: a simplified application on 8 May 2023
  <<: *bank
  date: 2023-05-08
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, gives_rationale: yes, gives_legal_basis: yes}
  expect:
    R: {application: none}

- name: a simplified application on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, gives_rationale: yes, gives_legal_basis: yes}
  expect:
    R: {application: complete}

- name: a deemed permission is deducted on its day, and one a day younger is not
  date: 2024-12-30
  eligible_liabilities: {outstanding: 1000, loss_absorption_only: yes}
  reductions:
    - {reduction_id: A, tier: eligible_liabilities, permission: general, amount: 300, application_date: 2024-09-30, opposed: no}
    - {reduction_id: B, tier: eligible_liabilities, amount: 40, application_date: 2024-10-01, opposed: no}
  expect: {eligible_liabilities: 700, A: {limit_by_tier: none}}
