- name: three years of projections are enough, and two are not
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
      projection_years: 4
    - {<<: *plan, reduction_id: S}
    - {<<: *plan, reduction_id: T, projection_years: 2}
  expect:
    R: {application: complete, findings: []}
    S: {application: complete, findings: []}
    T: {application: incomplete, findings: [breach RTS 30(1)], says: projections over 3 years}

- name: an open question leaves completeness open, and a draft gets only a warning
  <<: *bank
  reductions:
    - {<<: *plan, gives_stress_tests: ''}
    - {<<: *plan, reduction_id: S, gives_rationale: no, application_date: 2024-07-01, permission_date: '', announcement_date: 2024-11-01, action_date: 2024-12-01}
  expect:
    R: {application: none, findings: [unanswered CRR 77], says: gives_stress_tests}
    S: {application: incomplete, findings: [warning RTS 30(1), info RTS 28(2)]}

- name: the ground and the replacement are asked only where there is one
  <<: *bank
  reductions:
    - {<<: *plan, gives_justification: no, gives_replacement: no}
    - <<: &replaced {<<: *plan, replacement_tier: t2, replacement_amount: 100, replacement_date: 2024-07-31,
          yearly_cost: 5, replacement_cost: 4}
      reduction_id: S
      gives_justification: no
      gives_replacement: no
      issue_date: 2022-01-01
      early_ground: market_making
  expect:
    R: {application: complete}
    S: {findings: [breach RTS 30(1)(c), breach RTS 30(1)(g)]}

- name: the legal basis and guidance are not asked on 8 May 2023
  <<: *bank
  date: 2023-05-08
  reductions:
    - <<: &earlier {<<: *plan, application_date: 2022-01-15, permission_date: 2022-05-15, expiry_date: 2022-12-31,
          announcement_date: 2022-06-01, action_date: 2022-07-31}
      gives_legal_basis: no
      gives_guidance: no
    - {<<: *replaced, reduction_id: S, gives_replacement: no}
  expect:
    R: {application: complete}
    S: {application: incomplete, says: effect on profitability}

- name: they are on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {<<: *plan, gives_legal_basis: no, gives_guidance: no}
  expect:
    R: {application: incomplete, says: [the condition on which it rests, Pillar 2 guidance]}

- name: projections over two years on 2 April 2014
  <<: *bank
  date: 2014-04-02
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, projection_years: 2}
  expect:
    R: {application: none}

- name: projections over two years on 3 April 2014
  <<: *bank
  date: 2014-04-03
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, projection_years: 2}
  expect:
    R: {application: incomplete}

- name: a missing rationale is reported once on 8 May 2023
  <<: *bank
  date: 2023-05-08
  reductions:
    - {<<: *plan, gives_rationale: no}
  expect:
    R: {findings: [warning RTS 30(1), info RTS 28(2)]}

- name: a missing rationale is reported once on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {<<: *plan, gives_rationale: no}
  expect:
    R: {findings: [warning RTS 30(1), info RTS 28(2)]}
