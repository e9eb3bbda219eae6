- name: liabilities under the resolution directive alone are not reached on 8 May 2023
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000}
    capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
    buffers: {pillar2_rate: 2.5%, pillar2_cet1_share: 60%, pillar2_tier1_share: 80%, conservation_rate: 2%}   # to keep: CET1 800, Tier 1 1000, total 1250
    eligible_liabilities: {outstanding: 1000, requirement: 4000}
  date: 2023-05-08
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 50, mrel_only: yes, permission: general, permission_date: 2023-05-01}
  expect:
    R: {findings: [info RTS 1a], liabilities_deducted: none}

- name: they are on 9 May 2023
  <<: *bank
  date: 2023-05-09
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 50, mrel_only: yes, permission: general, permission_date: 2023-05-01}
  expect:
    R: {liabilities_deducted: 50, says: still needs the resolution authority's permission}

- name: own funds cannot be marked so
  <<: *bank
  reductions:
    - {reduction_id: R, tier: t2, amount: 50, mrel_only: yes}
  refused: only for eligible liabilities

- name: such liabilities on 26 June 2019
  <<: *bank
  date: 2019-06-26
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, mrel_only: yes}
  expect:
    R: {findings: [info CRR 77(2)]}

- name: such liabilities on 27 June 2019
  <<: *bank
  date: 2019-06-27
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, mrel_only: yes}
  expect:
    R: {findings: [info RTS 1a]}

- name: own funds cannot be marked so on the first day either
  <<: *bank
  date: 2014-01-01
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, mrel_only: yes}
  refused: only for eligible liabilities
