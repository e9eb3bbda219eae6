- name: a cooperative applies as often as it examines redemptions
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000, legal_form: cooperative}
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
      tier: cet1
      reviews_per_year: 4
      applications_per_year: 4
    - {<<: *plan, reduction_id: S, tier: cet1, reviews_per_year: 4, applications_per_year: 3}
    - {<<: *plan, reduction_id: T, tier: cet1}
  expect:
    R: {findings: []}
    S: {findings: [breach RTS 32(1)]}
    T: {findings: [unanswered CRR 77], says: reviews_per_year}

- name: 2% of CET1 may be permitted in advance
  <<: *bank
  reductions:
    - <<: &general {<<: *plan, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      tier: cet1
      permission: cooperative
      amount: 40
      certain: yes
  expect:
    R: {limit_by_tier: 40, findings: [], deductions: {RTS 28(2): 40}}   # 2% of 2000, before its own deduction

- name: a cent less may be, and is deducted from its grant
  <<: *bank
  reductions:
    - {<<: *general, tier: cet1, permission: cooperative, amount: 39.99}
  expect:
    R: {findings: [], deductions: {RTS 28(2): 39.99}}

- name: a cent more may not
  <<: *bank
  reductions:
    - {<<: *general, tier: cet1, permission: cooperative, amount: 40.01, certain: yes}
  expect:
    R: {findings: [breach RTS 32(2)]}

- name: redemptions count net of new subscriptions
  <<: *bank
  reductions:
    - {<<: *general, tier: cet1, permission: cooperative, amount: 40, certain: yes, carried_out: 100, new_subscriptions: 75}
  expect:
    R: {findings: [], deductions: {RTS 28(2): 15}, limit_by_tier: 40.50}   # 40 - (100 - 75); 2% of (2000 + 25)

- name: the permission may run for a year, and not a day more
  <<: *bank
  reductions:
    - {<<: *general, tier: cet1, permission: cooperative, amount: 10, certain: yes, expiry_date: 2025-05-15}
    - {<<: *general, reduction_id: S, tier: cet1, permission: cooperative, amount: 10, certain: yes, expiry_date: 2025-05-16}
  expect:
    R: {findings: []}
    S: {findings: [breach RTS 32(2)]}

- name: a joint-stock company cannot have it
  <<: *bank
  institution: {total_risk_exposure: 10000}
  reductions:
    - {<<: *general, tier: cet1, permission: cooperative, certain: yes}
  expect:
    R: {findings: [breach RTS 32(2)], says: joint-stock}

- name: nor can Tier 2
  <<: *bank
  reductions:
    - {<<: *general, permission: cooperative}
  refused: only for CET1

- name: the limit on 2 April 2014
  <<: *bank
  date: 2014-04-02
  reductions:
    - {reduction_id: R, tier: cet1, amount: 10, permission: cooperative}
  expect:
    R: {limit_by_tier: none}

- name: the limit on 3 April 2014
  <<: *bank
  date: 2014-04-03
  reductions:
    - {reduction_id: R, tier: cet1, amount: 10, permission: cooperative}
  expect:
    R: {limit_by_tier: 40}   # 2% of 2000

- name: Tier 2 cannot have it on the first day either
  <<: *bank
  date: 2014-01-01
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, permission: cooperative}
  refused: only for CET1

- name: a cooperative's limit rests on CET1 before its net redemptions and their effect on the threshold
  date: 2024-12-31
  institution: {legal_form: cooperative}
  capital: {retained_earnings: 4980}
  deferred_tax: [{taxable_entity: T, temporary: 600}]
  reductions:
    - {reduction_id: K, tier: cet1, permission: cooperative, amount: 90, carried_out: 50, new_subscriptions: 30,
       permission_date: 2024-03-01, expiry_date: 2025-02-28, action_date: 2024-04-02}
  expect:
    cet1: 4801                  # 4910 - (600 - 491)
    K: {limit_by_tier: 98}      # 2% of (5000 - 100)

- name: a cooperative that says how often it reviews must say how often it applies
  <<: *bank
  reductions:
    - {<<: *plan, tier: cet1, reviews_per_year: 4}
  expect:
    R: {findings: [unanswered CRR 77], says: applications_per_year}
