- name: a sustainable replacement earns the permission, and a smaller or later one does not
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000}
    capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
    buffers: {pillar2_rate: 2.5%, pillar2_cet1_share: 60%, pillar2_tier1_share: 80%, conservation_rate: 2%}   # to keep: CET1 800, Tier 1 1000, total 1250
    eligible_liabilities: {outstanding: 1000, requirement: 4000}
  reductions:
    - <<: &replaced {<<: &plan {
          reduction_id: R, tier: eligible_liabilities, amount: 100, issue_date: 2008-01-01, margin: 0,
          application_date: 2024-01-15, permission_date: 2024-05-15, expiry_date: 2024-12-31,
          announcement_date: 2024-06-01, action_date: 2024-07-31, projection_years: 3,
          gives_rationale: yes, gives_legal_basis: yes, gives_justification: yes, gives_requirements: yes,
          gives_composition: yes, gives_impact: yes, gives_replacement: yes, gives_stress_tests: yes,
          gives_guidance: yes, gives_other_information: yes, gives_outstanding: yes}, replacement_tier: t2, replacement_amount: 100, replacement_date: 2024-07-31,
          yearly_cost: 5, replacement_cost: 4}
      replacement_tier: eligible_liabilities
    - {<<: *replaced, reduction_id: S, replacement_amount: 99.99}
    - {<<: *replaced, reduction_id: T, replacement_date: 2024-08-01}
  expect:
    R: {permission_basis: replacement, replacement_extra_cost: -1, findings: []}   # 4 - 5
    S: {permission_basis: headroom, findings: [warning CRR 78a(1)(a)]}
    T: {permission_basis: headroom, findings: [warning CRR 78a(1)(a)]}

- name: until 8 May 2023 only the authority's answer makes it sustainable
  <<: *bank
  date: 2023-05-08
  reductions:
    - {<<: *replaced, stays_profitable: yes}
    - {<<: *replaced, reduction_id: S, stays_profitable: no}
    - {<<: *replaced, reduction_id: T}
  expect:
    R: {permission_basis: replacement}
    S: {says: not sustainable}
    T: {permission_basis: headroom, says: stays_profitable}

- name: the headroom may equal the margin
  <<: *bank
  reductions:
    - {<<: *plan, margin: 699.99}
    - {<<: *plan, reduction_id: S, margin: 700}
    - {<<: *plan, reduction_id: T, margin: 700.01}
  expect:
    eligible_liabilities: 700        # 1000 - 300
    headroom_after_reductions: 700   # 4000 + 700 - 4000
    R: {permission_basis: headroom, findings: []}
    S: {permission_basis: headroom, findings: []}
    T: {permission_basis: none, findings: [warning CRR 78a(1)(b)]}

- name: the test needs the requirement
  <<: *bank
  eligible_liabilities: {outstanding: 1000}
  reductions:
    - {<<: *plan}
  expect:
    R: {permission_basis: none, says: eligible_liabilities.requirement}

- name: a partial replacement with own funds suffices where compliance needs it
  <<: *bank
  reductions:
    - {<<: *replaced, replacement_amount: 40, needed_for_compliance: yes, margin: ''}
  expect:
    R: {permission_basis: compliance, findings: [warning CRR 78a(1)(a)]}

- name: a general permission may run for a year, and not a day more
  <<: *bank
  reductions:
    - <<: &general {<<: *plan, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      expiry_date: 2025-05-15
    - {<<: *general, reduction_id: S, expiry_date: 2025-05-16}
  expect:
    R: {findings: []}
    S: {findings: [breach CRR 78a(1)]}

- name: market making is a general permission
  <<: *bank
  reductions:
    - {<<: *general, permission: market_making}
  expect:
    R: {liabilities_deducted: 30, limit_by_tier: 100}   # 10% of 1000

- name: the table has no effect on 26 June 2019
  <<: *bank
  date: 2019-06-26
  expect: {eligible_liabilities: none, says: only from 27 June 2019}

- name: it has on 27 June 2019
  <<: *bank
  date: 2019-06-27
  expect: {eligible_liabilities: 1000, findings: []}

- name: eligible liabilities are not bought for employees
  <<: *bank
  reductions:
    - {<<: *plan, for_employees: yes}
  refused: expected a tier of own funds

- name: the table has no effect on the first day of the CRR
  <<: *bank
  date: 2014-01-01
  expect: {says: only from 27 June 2019}

- name: from 9 May 2023 the costs can show that a replacement is sustainable
  <<: *bank
  date: 2023-05-09
  reductions:
    - {<<: *replaced}
  expect:
    R: {permission_basis: replacement, findings: [info RTS 32b(2)]}

- name: without a margin the requirement must still be exceeded, and not just met
  date: 2024-06-30
  capital: {retained_earnings: 2000}
  eligible_liabilities: {outstanding: 700, requirement: 2600}
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 100}
  expect:
    R: {says: "MREL requirement is 0.00; it must be above zero"}   # 2000 + 700 - 100 - 2600

- name: a permitted call of eligible liabilities is deducted from 27 June 2019
  date: 2019-06-27
  eligible_liabilities: {outstanding: 700}
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 100, permission_date: 2019-06-27}
    - {reduction_id: S, tier: eligible_liabilities, amount: 50, permission_date: 2019-06-27, certain: no}
  expect: {eligible_liabilities: 600}   # 700 - 100

- name: eligible liabilities replaced with shares gain the wider threshold
  date: 2024-12-31
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 2000}
  deferred_tax: [{taxable_entity: T, temporary: 260}]
  buffers: {pillar2_rate: 0%}
  eligible_liabilities: {outstanding: 1000, requirement: 2700}
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 500, margin: 170, action_date: 2025-06-02, replacement_tier: cet1, replacement_amount: 400, replacement_date: 2025-05-02}
  expect: {headroom_after_reductions: 180, R: {permission_basis: headroom}}   # 2400 - 20 + 500 - 2700
