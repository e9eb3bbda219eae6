- name: a reduction with only a tier and an amount is a plan with open questions
  <<: &bank
    date: 2024-06-30
    institution: {total_risk_exposure: 10000}
    capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
    buffers: {pillar2_rate: 2.5%, pillar2_cet1_share: 60%, pillar2_tier1_share: 80%, conservation_rate: 2%}   # to keep: CET1 800, Tier 1 1000, total 1250
  reductions:
    - {reduction_id: R, tier: t2, amount: 100}
  expect:
    R: {findings: [info RTS 28(2), unanswered CRR 77], says: [is not yet permitted, action_date], deductions: none}
    t2: 1000
    total_after_reductions: 3900   # 4000 - 100

- name: a permission on the day of the action is prior
  <<: *bank
  reductions:
    - <<: &plan {
          reduction_id: R, tier: t2, amount: 100, issue_date: 2008-01-01, margin: 0,
          application_date: 2024-01-15, permission_date: 2024-05-15, expiry_date: 2024-12-31,
          announcement_date: 2024-06-01, action_date: 2024-07-31, projection_years: 3,
          gives_rationale: yes, gives_legal_basis: yes, gives_justification: yes, gives_requirements: yes,
          gives_composition: yes, gives_impact: yes, gives_replacement: yes, gives_stress_tests: yes,
          gives_guidance: yes, gives_other_information: yes, gives_outstanding: yes}
      permission_date: 2024-06-03
      announcement_date: 2024-06-03
      action_date: 2024-06-03
  expect:
    R: {findings: [info CRR 77], says: is carried out, deductions: none}
    t2: 1000   # already without the 100
    total_after_reductions: none

- name: a permission on the day after the action is not
  <<: *bank
  reductions:
    - {<<: *plan, permission_date: 2024-06-04, announcement_date: 2024-06-04, action_date: 2024-06-03}
  expect:
    R: {findings: [breach CRR 77, info CRR 77], says: without the prior permission}

- name: an action on the reporting date is done, and one on the next day is pending
  <<: *bank
  reductions:
    - {<<: *plan, action_date: 2024-06-30}
    - {<<: *plan, reduction_id: S, action_date: 2024-07-01}
  expect:
    R: {deductions: none}
    S: {deductions: {RTS 28(2): 100}}

- name: the action may fall on the permission's last day, and no later
  <<: *bank
  reductions:
    - {<<: *plan, expiry_date: 2024-07-31}
    - {<<: *plan, reduction_id: S, expiry_date: 2024-07-30}
  expect:
    R: {findings: []}
    S: {findings: [warning CRR 77], says: needs a new one}

- name: a permission is deducted on its last day, and not after it
  <<: *bank
  reductions:
    - <<: &general {<<: *plan, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      expiry_date: 2024-06-30
    - {<<: *general, reduction_id: S, expiry_date: 2024-06-29}
  expect:
    R: {deductions: {RTS 28(3): 30}}
    S: {deductions: none, says: expired on 2024-06-29}

- name: all of a permission may be used
  <<: *bank
  reductions:
    - {<<: *general, carried_out: 30}
  expect:
    R: {findings: [info CRR 77], deductions: none}

- name: a cent more may not
  <<: *bank
  reductions:
    - {<<: *general, carried_out: 30.01}
  expect:
    R: {findings: [breach CRR 77, info CRR 77], says: 0.01 is not permitted}

- name: repayment at maturity needs no permission, and a day earlier it does
  <<: *bank
  reductions:
    - {<<: *plan, maturity_date: 2024-07-31}
    - {<<: *plan, reduction_id: S, maturity_date: 2024-08-01}
    - {<<: *plan, reduction_id: L, tier: eligible_liabilities, maturity_date: 2024-07-31}
    - {<<: *plan, reduction_id: M, tier: eligible_liabilities, maturity_date: 2024-08-01}
  expect:
    R: {findings: [info CRR 77(1)(c)], deductions: none}
    S: {deductions: {RTS 28(2): 100}}
    L: {findings: [info CRR 77(2)]}
    M: {liabilities_deducted: 100}

- name: share premium and eligible liabilities need no permission on 26 June 2019
  <<: *bank
  date: 2019-06-26
  reductions:
    - {reduction_id: R, tier: cet1, amount: 100, premium_only: yes, action_date: 2019-06-26}
    - {reduction_id: L, tier: eligible_liabilities, amount: 100, action_date: 2019-06-26}
  expect:
    R: {findings: [info CRR 77(1)(b)]}
    L: {findings: [info CRR 77(2)]}

- name: they do on 27 June 2019
  <<: *bank
  date: 2019-06-27
  reductions:
    - {reduction_id: R, tier: cet1, amount: 100, premium_only: yes, action_date: 2019-06-27}
    - {reduction_id: L, tier: eligible_liabilities, amount: 100, action_date: 2019-06-27}
  expect:
    R: {says: without the prior permission}
    L: {findings: [breach CRR 77, info CRR 77]}

- name: an amortised instrument is deducted as far as it counts
  <<: *bank
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: T, tier: t2, amount: 1826, issue_date: 2015-06-30, maturity_date: 2025-06-30}]
  reductions:
    - {<<: *plan, instrument_id: T, tier: '', issue_date: '', amount: 1826}
  expect:
    T: {counts_as_t2: 365}   # 365 of the last 1826 days are left
    R: {deductions: {RTS 28(2): 365}}
    t2: 0
    cet1: 2000

- name: shares bought above their book value are deducted at their price
  <<: *bank
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: C, tier: cet1, amount: 50}]
  reductions:
    - {<<: *plan, instrument_id: C, tier: cet1, issue_date: ''}
  expect:
    cet1: 1950   # 2000 + 50 - 100

- name: an instrument not yet issued is deducted only under a general permission
  <<: *bank
  capital: {retained_earnings: 2000, other_t2: 500}
  instruments: [{instrument_id: T, tier: t2, amount: 1000, issue_date: 2024-07-01}]
  reductions:
    - {<<: *general, instrument_id: T, issue_date: ''}
    - {<<: *plan, reduction_id: S, instrument_id: T, issue_date: ''}
  expect:
    R: {deductions: {RTS 28(3): 30}}
    t2: 470   # 500 - 30

- name: a renewal and the rest of the earlier permission are not deducted twice
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD, carried_out: 10}
    - <<: &renewal {<<: *general, renews: OLD, same_rationale: yes, application_date: 2024-09-02, permission_date: '',
          action_date: 2025-01-02, expiry_date: 2025-12-31}
      application_date: 2024-05-01
      permission_date: 2024-06-28
  expect:
    OLD: {deductions: {RTS 28(3): 20}}   # 30 - 10
    R: {deductions: {RTS 28(3): 10}}     # 30 - 20
    t2: 970

- name: a reduction needs a tier or an instrument
  <<: *bank
  reductions:
    - {reduction_id: R, amount: 100}
  refused: expected a tier or an instrument_id

- name: its tier is that of its instrument
  <<: *bank
  instruments: [{instrument_id: C, tier: cet1, amount: 50}]
  reductions:
    - {reduction_id: R, instrument_id: C, tier: t2, amount: 10}
  refused: expected the tier of the instrument

- name: two reductions cannot repay more than is outstanding
  <<: *bank
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: T, tier: t2, amount: 100}]
  reductions:
    - {reduction_id: R, instrument_id: T, amount: 60}
    - {reduction_id: S, instrument_id: T, amount: 40.01}
  refused: add up to 100.01

- name: nothing is carried out before its first day
  <<: *bank
  reductions:
    - {<<: *plan, carried_out: 10}
  refused: action_date is after the reporting date

- name: a single action cannot precede the issue
  <<: *bank
  reductions:
    - {<<: *plan, issue_date: 2024-08-01}
  refused: no day before the issue on 2024-08-01

- name: a renewal is for the same tier
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD, tier: at1}
    - {<<: *renewal}
  refused: for the same tier

- name: a permission is renewed once
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD}
    - {<<: *renewal}
    - {<<: *renewal, reduction_id: S}
  refused: already renews OLD

- name: a replacement needs its amount and its day
  <<: *bank
  reductions:
    - {<<: *plan, replacement_tier: at1}
  refused: together

- name: a permission is needed from the first day
  <<: *bank
  date: 2014-01-01
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, action_date: 2014-01-01}
  expect:
    R: {says: without the prior permission}

- name: liabilities repaid at maturity on 26 June 2019
  <<: *bank
  date: 2019-06-26
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, maturity_date: 2019-12-01, action_date: 2019-12-01}
  expect:
    R: {findings: [info CRR 77(2)], says: needs permission from 27 June 2019}

- name: liabilities repaid at maturity on 27 June 2019
  <<: *bank
  date: 2019-06-27
  reductions:
    - {reduction_id: R, tier: eligible_liabilities, amount: 10, maturity_date: 2019-12-01, action_date: 2019-12-01}
  expect:
    R: {findings: [info CRR 77(2)], says: does not come before the maturity}

- name: a grandfathered instrument comes off each tier in which it counts
  <<: *bank
  date: 2018-06-30
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: H, tier: at1, amount: 600, issue_date: 2008-05-01, grandfathered: yes}]
  grandfathering: {applicable_percentage: 40%, at1_base: 1000, t2_base: 300, excess_moves_down: yes}
  reductions:
    - {reduction_id: R, instrument_id: H, amount: 300, permission_date: 2018-06-01, certain: yes}
  expect:
    own_funds: {cet1: 2000, at1: 200, t2: 60}   # half of 400 and of 120
    total_after_reductions: 2300                # the 300 that is left fits under the cap of 400

- name: until it is permitted, that shows only in the figures afterwards
  <<: *bank
  date: 2018-06-30
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: H, tier: at1, amount: 600, issue_date: 2008-05-01, grandfathered: yes}]
  grandfathering: {applicable_percentage: 40%, at1_base: 1000, t2_base: 300, excess_moves_down: yes}
  reductions:
    - {reduction_id: R, instrument_id: H, amount: 600}
  expect:
    total: 2520                    # 2000 + 400 + 120
    tier1_after_reductions: 2000
    total_after_reductions: 2000

- name: a premium that outlives its instrument is deducted with it
  <<: *bank
  date: 2022-06-30
  instruments:
    - {instrument_id: P, tier: cet1, amount: 100, share_premium: 50, issue_date: 2005-01-01, authority_permitted: no,
       grandfathered: yes, premium_absorbs_losses: yes}
  reductions:
    - {reduction_id: R, instrument_id: P, amount: 150, permission_date: 2022-06-01, certain: yes}
  expect:
    cet1: 2000   # 2000 + 50 - 50

- name: a repurchase comes from the holders outside the group
  date: 2024-06-30
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: T, tier: t2, amount: 800, group_held_amount: 200}]
  reductions:
    - {reduction_id: R, instrument_id: T, amount: 120, permission_date: 2024-05-15}
  expect:
    R: {deductions: {RTS 28(2): 120}}
    t2: 480   # 800 - 120 - 200

- name: two calls of an issue that the group partly holds take no more than counts
  date: 2024-06-30
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: T, tier: t2, amount: 800, group_held_amount: 200}]
  reductions:
    - {reduction_id: R, instrument_id: T, amount: 500, permission_date: 2024-05-15}
    - {reduction_id: S, instrument_id: T, amount: 300, permission_date: 2024-05-15}
  expect:
    R: {deductions: {RTS 28(2): 375}}   # 600 x 500 / 800
    S: {deductions: {RTS 28(2): 225}}
    total: 2000

- name: a call that is only planned changes nothing in the one that is permitted
  date: 2024-06-30
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: T, tier: t2, amount: 800, group_held_amount: 200}]
  reductions:
    - {reduction_id: R, instrument_id: T, amount: 500, permission_date: 2024-05-15}
    - {reduction_id: S, instrument_id: T, amount: 300}
  expect:
    t2: 100                        # 600 - 500
    total_after_reductions: 2000   # the whole issue is gone

- name: a call of a whole issue does not deduct the own holding a second time
  date: 2024-06-30
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: A, tier: at1, amount: 700}]
  holdings: [{holding_id: OWN, security_id: A, tier: at1, relation: own, amount: 40}]
  reductions:
    - {reduction_id: R, instrument_id: A, amount: 700, permission_date: 2024-05-15}
  expect:
    R: {deductions: {RTS 28(2): 660}}   # 700 - 40
    own_funds: {cet1: 2000, at1: 0}

- name: a repurchase of all that others hold is deducted beside the own holding
  date: 2024-06-30
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: A, tier: at1, amount: 700}]
  holdings: [{holding_id: OWN, security_id: A, tier: at1, relation: own, amount: 40}]
  reductions:
    - {reduction_id: R, instrument_id: A, amount: 660, permission_date: 2024-05-15}
  expect:
    R: {deductions: {RTS 28(2): 660}}
    own_funds: {cet1: 2000, at1: 0}   # 700 - 660 - 40

- name: the price above book value is deducted however the buyback is split
  date: 2024-06-30
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: C, tier: cet1, amount: 100, perpetual: no}]
  reductions:
    - {reduction_id: R, instrument_id: C, amount: 80, permission_date: 2024-05-15}
    - {reduction_id: S, instrument_id: C, amount: 80, permission_date: 2024-05-15}
  expect: {cet1: 1940}   # the shares count for nothing, and reserves bear 160 - 100

- name: a renewal is deducted in full where the earlier row needs no permission
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD, maturity_date: 2024-06-03}
    - {<<: *renewal, application_date: 2024-05-01, permission_date: 2024-06-28}
  expect:
    R: {deductions: {RTS 28(3): 30}}

- name: a single action with nothing carried out is still pending after its first day
  <<: *bank
  reductions:
    - {<<: *plan, action_date: 2024-06-10, carried_out: 0}
  expect: {t2: 900}   # 1000 - 100
