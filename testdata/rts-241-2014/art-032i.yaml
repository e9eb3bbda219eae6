- name: the margin is proposed in two months and agreed in three more weeks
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
      application_date: 2024-06-03
      permission_date: ''
      announcement_date: 2024-11-01
  expect:
    R: {margin_proposal_due: 2024-08-03, consultation_due: 2024-08-24}

- name: with a replacement the response takes three months
  <<: *bank
  reductions:
    - <<: &replaced {<<: *plan, replacement_tier: t2, replacement_amount: 100, replacement_date: 2024-07-31,
          yearly_cost: 5, replacement_cost: 4}
      application_date: 2024-06-03
      permission_date: ''
      announcement_date: 2024-11-01
  expect:
    R: {margin_proposal_due: none, consultation_due: 2024-09-03}

- name: a plain renewal takes one month and two weeks, unless the authorities agree otherwise
  <<: *bank
  reductions:
    - <<: &general {<<: *plan, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      reduction_id: OLD
    - <<: &renewal {<<: *general, renews: OLD, same_rationale: yes, application_date: 2024-09-02, permission_date: '',
          action_date: 2025-01-02, expiry_date: 2025-12-31}
      application_date: 2024-06-03
  expect:
    R: {margin_proposal_due: 2024-07-03, consultation_due: 2024-07-17, says: agree the periods}
    OLD: {consultation_due: none}

- name: a simplified general permission with a replacement takes two months
  <<: *bank
  eligible_liabilities: {outstanding: 1000, loss_absorption_only: yes}
  reductions:
    - {<<: *replaced, permission: general, application_date: 2024-06-03, permission_date: '', announcement_date: ''}
  expect:
    R: {consultation_due: 2024-08-03}

- name: shorter notice leaves the periods to the authorities
  <<: *bank
  reductions:
    - {<<: *plan, application_date: 2024-06-03, permission_date: '', announcement_date: 2024-07-15, shorter_notice: yes}
  expect:
    R: {consultation_due: none, says: agree the periods, decision_due: 2024-07-15}

- name: the consultation on 8 May 2023
  <<: *bank
  date: 2023-05-08
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, application_date: 2023-05-01}
  expect:
    R: {consultation_due: none}

- name: the consultation on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, application_date: 2023-05-01}
  expect:
    R: {consultation_due: 2023-07-22}   # two months and three weeks
