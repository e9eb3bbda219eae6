- name: three years of projections are enough, and two are not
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
      gives_guidance: no
    - {<<: *plan, reduction_id: S, projection_years: 2}
    - {<<: *plan, reduction_id: T, gives_impact: no}
  expect:
    R: {application: complete, findings: []}   # guidance is asked only for own funds
    S: {application: incomplete, findings: [breach RTS 32d(1)]}
    T: {application: incomplete, findings: [breach RTS 32d(1)]}

- name: the replacement and the need for it are asked only where they apply
  <<: *bank
  reductions:
    - {<<: *plan, gives_justification: no, gives_replacement: no}
    - <<: &replaced {<<: *plan, replacement_tier: t2, replacement_amount: 100, replacement_date: 2024-07-31,
          yearly_cost: 5, replacement_cost: 4}
      reduction_id: S
      gives_justification: no
      gives_replacement: no
      needed_for_compliance: yes
  expect:
    R: {application: complete}
    S: {findings: [breach RTS 32d(1)(f), breach RTS 32d(1)(h)]}

- name: nothing is asked on 8 May 2023
  <<: *bank
  date: 2023-05-08
  reductions:
    - {<<: *plan, gives_impact: no}
  expect:
    R: {application: none}

- name: it is on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {<<: *plan, gives_impact: no}
  expect:
    R: {application: incomplete}
