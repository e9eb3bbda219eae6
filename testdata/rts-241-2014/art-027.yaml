- name: a replacement that costs no more is sustainable, and a dearer one is open
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000}
    capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
    buffers: {pillar2_rate: 2.5%, pillar2_cet1_share: 60%, pillar2_tier1_share: 80%, conservation_rate: 2%}   # to keep: CET1 800, Tier 1 1000, total 1250
  reductions:
    - <<: &replaced {<<: &plan {
          reduction_id: R, tier: t2, amount: 100, issue_date: 2008-01-01, margin: 0,
          application_date: 2024-01-15, permission_date: 2024-05-15, expiry_date: 2024-12-31,
          announcement_date: 2024-06-01, action_date: 2024-07-31, projection_years: 3,
          gives_rationale: yes, gives_legal_basis: yes, gives_justification: yes, gives_requirements: yes,
          gives_composition: yes, gives_impact: yes, gives_replacement: yes, gives_stress_tests: yes,
          gives_guidance: yes, gives_other_information: yes, gives_outstanding: yes}, replacement_tier: t2, replacement_amount: 100, replacement_date: 2024-07-31,
          yearly_cost: 5, replacement_cost: 4}
      replacement_cost: 4.99
    - {<<: *replaced, reduction_id: S, replacement_cost: 5}
    - {<<: *replaced, reduction_id: T, replacement_cost: 5.01}
    - {<<: *replaced, reduction_id: U, replacement_cost: ''}
  expect:
    R: {permission_basis: replacement, findings: []}
    S: {permission_basis: replacement, findings: []}
    T: {permission_basis: headroom, findings: [unanswered CRR 77], says: stays_profitable}
    U: {permission_basis: headroom, findings: [unanswered CRR 77]}

- name: the authority's view prevails over the costs
  <<: *bank
  reductions:
    - {<<: *replaced, replacement_cost: 9, stays_profitable: yes}
    - {<<: *replaced, reduction_id: S, stays_profitable: no}
  expect:
    R: {permission_basis: replacement, replacement_extra_cost: 4, findings: []}   # 9 - 5
    S: {permission_basis: headroom, findings: [warning RTS 27]}

- name: a cheaper replacement on 2 April 2014
  <<: *bank
  date: 2014-04-02
  reductions:
    - {<<: *replaced, replacement_cost: 4}
  expect:
    R: {permission_basis: headroom}

- name: a cheaper replacement on 3 April 2014
  <<: *bank
  date: 2014-04-03
  reductions:
    - {<<: *replaced, replacement_cost: 4}
  expect:
    R: {permission_basis: replacement}
