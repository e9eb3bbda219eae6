- name: four months before the announcement
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000}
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
      application_date: 2024-01-31
    - {<<: *plan, reduction_id: S, application_date: 2024-02-01}
    - {<<: *plan, reduction_id: T, application_date: 2024-02-02}
    - {<<: *plan, reduction_id: U, application_date: 2024-02-02, shorter_notice: yes}
  expect:
    R: {application_due: 2024-02-01, decision_due: none, findings: []}
    S: {findings: []}
    T: {findings: [breach RTS 31(1)], says: "due by 2024-02-01, 4 months before"}
    U: {findings: [info RTS 31(4)]}

- name: without the day of the announcement, the action is the latest it can be
  <<: *bank
  reductions:
    - {<<: *plan, announcement_date: '', certain: yes}
  expect:
    R: {application_due: 2024-03-31, findings: [unanswered CRR 77], says: announcement_date}

- name: for a general permission, four months before the first action
  <<: *bank
  reductions:
    - <<: &general {<<: *plan, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      amount: 10
      application_date: 2024-02-03
    - {<<: *general, amount: 10, reduction_id: S, application_date: 2024-02-04}
  expect:
    R: {application_due: 2024-02-03, findings: []}
    S: {findings: [breach RTS 31(2)]}

- name: a renewal may be asked three months before the expiry
  <<: *bank
  date: 2024-12-31
  reductions:
    - {<<: *general, reduction_id: OLD}
    - <<: &renewal {<<: *general, renews: OLD, same_rationale: yes, application_date: 2024-09-02, permission_date: '',
          action_date: 2025-01-02, expiry_date: 2025-12-31}
      application_date: 2024-09-30
      permission_date: 2024-12-20
  expect:
    R: {findings: []}

- name: and no later
  <<: *bank
  date: 2024-12-31
  reductions:
    - {<<: *general, reduction_id: OLD}
    - {<<: *renewal, application_date: 2024-10-01, permission_date: 2024-12-20}
  expect:
    R: {findings: [breach RTS 31(3)]}

- name: the answer is due four months after the application
  <<: *bank
  reductions:
    - {<<: *plan, application_date: 2024-06-03, permission_date: '', announcement_date: 2024-11-01, action_date: 2024-12-01}
  expect:
    R: {decision_due: 2024-10-03}

- name: three months of notice until 8 May 2023
  <<: *bank
  date: 2022-06-30
  reductions:
    - <<: &earlier {<<: *plan, application_date: 2022-01-15, permission_date: 2022-05-15, expiry_date: 2022-12-31,
          announcement_date: 2022-06-01, action_date: 2022-07-31}
      application_date: 2022-02-28
    - {<<: *earlier, reduction_id: S, application_date: 2022-03-01}
    - {<<: *earlier, reduction_id: T, application_date: 2022-03-02}
    - {<<: *earlier, reduction_id: U, application_date: 2022-03-02, shorter_notice: yes}
  expect:
    R: {application_due: 2022-03-01, findings: []}
    S: {findings: []}
    T: {findings: [breach RTS 31(1)]}
    U: {findings: [info RTS 31(2)]}

- name: on 8 May 2023 the notice and the answer take three months
  <<: *bank
  date: 2023-05-08
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, application_date: 2023-05-08, announcement_date: 2023-12-01}
  expect:
    R: {application_due: 2023-09-01, decision_due: 2023-08-08}

- name: on 9 May 2023 they take four
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, application_date: 2023-05-09, announcement_date: 2023-12-01}
  expect:
    R: {application_due: 2023-08-01, decision_due: 2023-09-09}

- name: the notice of the reporting date applies to an application sent before 9 May 2023
  <<: *bank
  date: 2023-09-30
  reductions:
    - {<<: *plan, application_date: 2023-05-08, permission_date: 2023-08-01, announcement_date: 2023-08-09, expiry_date: 2024-07-31}
    - {<<: *plan, reduction_id: S, application_date: 2023-05-08, shorter_notice: yes, permission_date: 2023-08-01, announcement_date: 2023-08-09, expiry_date: 2024-07-31}
  expect:
    R: {application_due: 2023-04-09, findings: [breach RTS 31(1)]}
    S: {findings: [info RTS 31(4)]}

- name: an application that is not yet sent is overdue on the day after it was due
  <<: *bank
  reductions:
    - {<<: *plan, application_date: '', permission_date: '', announcement_date: 2024-10-30, action_date: 2024-12-01}
    - {<<: *plan, reduction_id: S, application_date: '', permission_date: '', announcement_date: 2024-10-29, action_date: 2024-12-01}
  expect:
    R: {findings: [info RTS 28(2), unanswered CRR 77], says: application_date}
    S: {findings: [info RTS 28(2), unanswered CRR 77, warning RTS 31(1)], says: overdue}

- name: the notice on 2 April 2014
  <<: *bank
  date: 2014-04-02
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, announcement_date: 2014-12-01}
  expect:
    R: {application_due: none}

- name: the notice on 3 April 2014
  <<: *bank
  date: 2014-04-03
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, announcement_date: 2014-12-01}
  expect:
    R: {application_due: 2014-09-01}

- name: under shorter notice the answer is due by the announcement, on 8 May 2023
  date: 2023-05-08
  reductions: &short
    - {reduction_id: R, tier: t2, amount: 10, application_date: 2023-05-02, announcement_date: 2023-06-12, shorter_notice: yes}
  expect:
    R: {decision_due: 2023-06-12}

- name: and on 9 May 2023
  date: 2023-05-09
  reductions: *short
  expect:
    R: {decision_due: 2023-06-12}

- name: four months before the end of June is the end of February
  date: 2024-03-31
  reductions: [{reduction_id: R, tier: cet1, amount: 10, application_date: 2024-02-29, announcement_date: 2024-06-30, action_date: 2024-07-31}]
  expect: {R: {application_due: 2024-02-29, decision_due: 2024-06-29}}
