- name: only a general permission states the amounts outstanding
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000}
    capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
    buffers: {pillar2_rate: 2.5%, pillar2_cet1_share: 60%, pillar2_tier1_share: 80%, conservation_rate: 2%}   # to keep: CET1 800, Tier 1 1000, total 1250
  reductions:
    - <<: &general {<<: &plan {
          reduction_id: R, tier: t2, amount: 100, issue_date: 2008-01-01, margin: 0,
          application_date: 2024-01-15, permission_date: 2024-05-15, expiry_date: 2024-12-31,
          announcement_date: 2024-06-01, action_date: 2024-07-31, projection_years: 3,
          gives_rationale: yes, gives_legal_basis: yes, gives_justification: yes, gives_requirements: yes,
          gives_composition: yes, gives_impact: yes, gives_replacement: yes, gives_stress_tests: yes,
          gives_guidance: yes, gives_other_information: yes, gives_outstanding: yes}, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      tier: cet1
      gives_outstanding: no
    - {<<: *general, reduction_id: S, gives_outstanding: no}
    - {<<: *plan, reduction_id: T, gives_outstanding: no}
  expect:
    R: {findings: [breach RTS 30a(1)]}
    S: {findings: [breach RTS 30a(2)]}
    T: {findings: []}

- name: it need not on 8 May 2023
  <<: *bank
  date: 2023-05-08
  reductions:
    - {<<: *general, gives_outstanding: no}
  expect:
    R: {application: complete}

- name: it must on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {<<: *general, gives_outstanding: no}
  expect:
    R: {application: incomplete}

- name: future issues are reported once made
  <<: *bank
  reductions:
    - {<<: *general, covers_future_issues: yes}
  expect:
    R: {findings: [info RTS 30a(3)]}
