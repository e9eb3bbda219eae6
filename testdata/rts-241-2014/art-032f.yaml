- name: a plain renewal is spared most of the information
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000}
    capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
    buffers: {pillar2_rate: 2.5%, pillar2_cet1_share: 60%, pillar2_tier1_share: 80%, conservation_rate: 2%}   # to keep: CET1 800, Tier 1 1000, total 1250
    eligible_liabilities: {outstanding: 1000, requirement: 4000}
  reductions:
    - <<: &general {<<: &plan {
          reduction_id: R, tier: eligible_liabilities, amount: 100, issue_date: 2008-01-01, margin: 0,
          application_date: 2024-01-15, permission_date: 2024-05-15, expiry_date: 2024-12-31,
          announcement_date: 2024-06-01, action_date: 2024-07-31, projection_years: 3,
          gives_rationale: yes, gives_legal_basis: yes, gives_justification: yes, gives_requirements: yes,
          gives_composition: yes, gives_impact: yes, gives_replacement: yes, gives_stress_tests: yes,
          gives_guidance: yes, gives_other_information: yes, gives_outstanding: yes}, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      reduction_id: OLD
    - <<: &renewal {<<: *general, renews: OLD, same_rationale: yes, application_date: 2024-09-02, permission_date: '',
          action_date: 2025-01-02, expiry_date: 2025-12-31}
      gives_rationale: no
      gives_legal_basis: no
      gives_requirements: no
      gives_impact: no
      gives_guidance: no
  expect:
    R: {application: complete, application_due: 2024-09-30}   # three months before 31 December

- name: it is not spared the stress tests
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD}
    - {<<: *renewal, amount: 29.99, gives_stress_tests: no}
  expect:
    R: {application: incomplete, application_due: 2024-09-30}

- name: a cent more needs a full application
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD, amount: 29.99}
    - {<<: *renewal, gives_impact: no}
  expect:
    R: {application: incomplete, application_due: 2024-09-02, says: needs a full application}   # four months before 2 January

- name: so do other reasons
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD}
    - {<<: *renewal, same_rationale: no}
  expect:
    R: {says: needs a full application}

- name: a renewal asked on the last day is still plain
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD}
    - {<<: *renewal, application_date: 2024-12-31}
  expect:
    R: {application_due: 2024-09-30}

- name: one asked a day later is not
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD}
    - {<<: *renewal, application_date: 2025-01-01}
  expect:
    R: {application_due: 2024-09-02, says: needs a full application}

- name: silence on the reasons earns no relief
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD}
    - {<<: *renewal, same_rationale: ''}
  expect:
    R: {application_due: 2024-09-02, says: same_rationale}

- name: a renewal for other reasons on 8 May 2023
  <<: *bank
  date: 2023-05-08
  reductions:
    - {reduction_id: OLD, tier: eligible_liabilities, amount: 10, permission: general, permission_date: 2022-12-31, expiry_date: 2023-12-31}
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, permission: general, renews: OLD, same_rationale: no}
  expect:
    R: {findings: [unanswered CRR 77]}

- name: a renewal for other reasons on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: OLD, tier: eligible_liabilities, amount: 10, permission: general, permission_date: 2022-12-31, expiry_date: 2023-12-31}
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, permission: general, renews: OLD, same_rationale: no}
  expect:
    R: {says: needs a full application}
