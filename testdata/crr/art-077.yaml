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

- name: a whole call cancels what is held for employees
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: P, tier: at1, amount: 800, issue_date: 2018-03-01}]
  reductions:
    - {reduction_id: STAFF, instrument_id: P, amount: 60, for_employees: yes, held_amount: 60, permission_date: 2024-03-01, action_date: 2024-04-02}
    - {reduction_id: CALL, instrument_id: P, amount: 800, permission_date: 2024-11-04, action_date: 2025-03-03}
  expect: {cet1: 4000, at1: 0, total_after_reductions: 4000}   # 800 - 60 held - 740 outside

- name: a whole call cancels a holding that is hedged in part
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: P, tier: at1, amount: 800, issue_date: 2018-03-01}]
  holdings:
    - {holding_id: L, security_id: P, tier: at1, relation: own, amount: 90, trading_book: yes}
    - {holding_id: S, security_id: P, tier: at1, relation: own, amount: 20, trading_book: yes, short_position: yes, counterparty_risk: no}
  reductions: [{reduction_id: CALL, instrument_id: P, amount: 800, permission_date: 2024-11-04, action_date: 2025-03-03}]
  expect: {cet1: 4000, at1: 0, total_after_reductions: 4000}   # 800 - 70 net - 730

- name: a short that does not net leaves the holding to be cancelled in full
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: P, tier: t2, amount: 800, issue_date: 2018-03-01, maturity_date: 2038-03-01}]
  holdings:
    - {holding_id: L, security_id: P, tier: t2, relation: own, amount: 90, trading_book: yes}
    - {holding_id: S, security_id: P, tier: t2, relation: own, amount: 20, trading_book: yes, short_position: yes, counterparty_risk: yes}
  reductions: [{reduction_id: CALL, instrument_id: P, amount: 800, permission_date: 2024-11-04, action_date: 2025-03-03}]
  expect: {cet1: 4000, t2: 0, total_after_reductions: 4000}   # 800 - 90 - 710

- name: two equal lots of an own holding are both cancelled
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: P, tier: at1, amount: 800, issue_date: 2018-03-01}]
  holdings:
    - {holding_id: L1, security_id: P, tier: at1, relation: own, amount: 45}
    - {holding_id: L2, security_id: P, tier: at1, relation: own, amount: 45}
  reductions: [{reduction_id: CALL, instrument_id: P, amount: 800, permission_date: 2024-11-04, action_date: 2025-03-03}]
  expect: {cet1: 4000, at1: 0}   # 800 - 90 - 710

- name: a buyback comes from the shares that the institution did not fund
  date: 2024-12-31
  instruments: [{instrument_id: ORD, tier: cet1, amount: 2000}]
  instrument_funding: [{funding_id: F, instrument_id: ORD, amount: 500}]
  reductions: [{reduction_id: BUY, instrument_id: ORD, amount: 400, permission_date: 2024-11-04, action_date: 2025-03-03}]
  expect: {cet1: 1100, cet1_after_reductions: 1100}   # 1600 are left, of which 500 are funded

- name: a repurchase of Tier 2 comes from the notes that the institution did not fund
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: N, tier: t2, amount: 1000, issue_date: 2017-03-01, maturity_date: 2037-03-01}]
  instrument_funding: [{funding_id: F, instrument_id: N, amount: 200}]
  reductions: [{reduction_id: BUY, instrument_id: N, amount: 300, action_date: 2025-06-02}]
  expect: {t2: 800, total_after_reductions: 4500}   # 4000 + 700 - 200

- name: a distribution of premium that stands alone comes off in full
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments:
    - {instrument_id: OLD, tier: cet1, amount: 900, share_premium: 300, issue_date: 2005-03-01, redeemable: yes, grandfathered: yes, premium_absorbs_losses: yes}
  reductions: [{reduction_id: PAY, instrument_id: OLD, premium_only: yes, amount: 120, permission_date: 2024-11-04, action_date: 2025-03-03}]
  expect: {cet1: 4180, cet1_after_reductions: 4180}   # only the premium counts: 4000 + 300 - 120

- name: a distribution of premium leaves grandfathered capital under its cap alone
  date: 2020-12-31
  capital: {retained_earnings: 4000}
  instruments:
    - {instrument_id: OLD, tier: cet1, amount: 900, share_premium: 300, issue_date: 2005-03-01, grandfathered: yes, premium_absorbs_losses: yes}
  grandfathering: {applicable_percentage: 20%, cet1_base: 900}
  reductions: [{reduction_id: PAY, instrument_id: OLD, premium_only: yes, amount: 120, permission_date: 2020-11-04, action_date: 2021-03-03}]
  expect: {cet1: 4360, cet1_after_reductions: 4360}   # 4000 + 180 under the cap + 300 - 120

- name: a distribution of AT1 premium is not scaled by the limit on the principal
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: P, tier: at1, amount: 800, share_premium: 200, issue_date: 2018-03-01, least_cet1_created: 300}]
  reductions: [{reduction_id: PAY, instrument_id: P, premium_only: yes, amount: 100, permission_date: 2024-11-04, action_date: 2025-03-03}]
  expect: {at1: 400, tier1_after_reductions: 4400}   # 300 + 200 - 100

- name: nothing is left to repurchase of notes that have matured
  date: 2024-12-31
  capital: {retained_earnings: 4000, t2_instruments: 900}
  reductions:
    - {reduction_id: G, tier: t2, permission: general, amount: 25, issue_amount: 400, issue_date: 2014-10-31, maturity_date: 2024-10-31,
       permission_date: 2024-03-01, expiry_date: 2025-02-28, action_date: 2024-04-02}
  expect: {t2: 900}   # the notes were repaid in October, and are not in the 900

- name: nor of eligible liabilities that mature on the reporting date
  date: 2024-12-31
  eligible_liabilities: {outstanding: 3000}
  reductions:
    - {reduction_id: G, tier: eligible_liabilities, permission: general, amount: 200, maturity_date: 2024-12-31,
       permission_date: 2024-03-01, expiry_date: 2025-02-28, action_date: 2024-04-02}
  expect: {eligible_liabilities: 3000}

- name: a single action on notes that are not yet issued takes nothing from the others
  date: 2024-12-31
  capital: {retained_earnings: 4000, t2_instruments: 900}
  reductions:
    - {reduction_id: R, tier: t2, amount: 25, issue_date: 2025-02-03, early_ground: market_making, permission_date: 2024-12-02, action_date: 2025-04-02}
  expect: {t2: 900}   # as for a listed instrument

- name: a call in two rows takes as much of amortised notes as one row
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: N, tier: t2, amount: 3652, issue_date: 2017-06-30, maturity_date: 2027-06-30}]
  reductions:
    - {reduction_id: A, instrument_id: N, amount: 913, permission_date: 2024-12-31, action_date: 2025-03-03}
    - {reduction_id: B, instrument_id: N, amount: 913, permission_date: 2024-12-31, action_date: 2025-03-03}
  expect: {t2: 911}   # the 1826 that stay, for 911 of 1826 days

- name: a smaller renewal adds nothing to the permission that still runs
  date: 2024-12-31
  capital: {retained_earnings: 4000, t2_instruments: 3000}
  reductions:
    - {reduction_id: G1, tier: t2, permission: general, amount: 80, permission_date: 2024-02-01, expiry_date: 2025-01-31}
    - {reduction_id: G2, tier: t2, permission: general, amount: 50, renews: G1, permission_date: 2024-12-02, expiry_date: 2026-01-31}
  expect: {t2: 2920, total_after_reductions: 6920}   # the larger of 80 and 50

- name: a repurchase that reaches the funded notes takes no more than what counts
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: N, tier: t2, amount: 1000, issue_date: 2017-03-01, maturity_date: 2037-03-01}]
  instrument_funding: [{funding_id: F, instrument_id: N, amount: 200}]
  reductions: [{reduction_id: BUY, instrument_id: N, amount: 900, permission_date: 2024-12-02, action_date: 2025-06-02}]
  expect: {cet1: 4000, t2: 0, total_after_reductions: 4000}   # the 800 that count, and 100 that do not

- name: a holding that is listed after its maturity is cancelled, or still in its issue, like any other
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments:
    - {instrument_id: P, tier: at1, amount: 800, issue_date: 2018-03-01}
    - {instrument_id: Q, tier: at1, amount: 1180, issue_date: 2018-03-01}
  holdings:
    - {holding_id: HP, security_id: P, tier: at1, relation: own, amount: 30, maturity_date: 2024-12-30}
    - {holding_id: HQ, security_id: Q, tier: at1, relation: own, amount: 20, maturity_date: 2024-12-30}
  reductions:
    - {reduction_id: CALL, instrument_id: P, amount: 800, permission_date: 2024-11-04, action_date: 2025-03-03}
    - {reduction_id: G, instrument_id: Q, permission: general, amount: 20, carried_out: 20, permission_date: 2024-06-03, action_date: 2024-07-01}
  expect: {at1: 1160, G: {limit_by_issue: 118}}   # Q less its 20; 10% of 1180

- name: notes that mature the day after the reporting date can still be repurchased
  date: 2024-12-31
  eligible_liabilities: {outstanding: 3000}
  reductions:
    - {reduction_id: G, tier: eligible_liabilities, permission: general, amount: 200, maturity_date: 2025-01-01,
       permission_date: 2024-03-01, expiry_date: 2025-02-28, action_date: 2024-04-02}
  expect: {eligible_liabilities: 2800}   # 3000 - 200
