- name: the ratios afterwards take off what is not yet deducted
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
    - {<<: *plan, reduction_id: S, tier: cet1, amount: 300, announcement_date: 2024-07-01, certain: no}
  expect:
    total: 3900                          # R is announced, and deducted
    cet1_ratio_after_reductions: 17%     # 2000 - 300
    tier1_ratio_after_reductions: 27%
    total_ratio_after_reductions: 36%    # 4000 - 100 - 300
    headroom_after_reductions: 900       # CET1 1700 - (450 + 150 + 200); Tier 1 has 1700, the total 2350

- name: a replacement of the same tier, size and day earns the permission
  <<: *bank
  reductions:
    - <<: &replaced {<<: *plan, replacement_tier: t2, replacement_amount: 100, replacement_date: 2024-07-31,
          yearly_cost: 5, replacement_cost: 4}
  expect:
    R: {permission_basis: replacement, replacement_extra_cost: -1, findings: []}   # 4 - 5
    total: 3900
    total_after_reductions: 4000   # 3900 + 100

- name: one that is smaller, later or worse does not
  <<: *bank
  reductions:
    - {<<: *replaced, replacement_amount: 99.99}
    - {<<: *replaced, reduction_id: S, replacement_date: 2024-08-01}
    - {<<: *replaced, reduction_id: T, tier: at1}
  expect:
    R: {permission_basis: headroom, findings: [warning CRR 78(1)(a)]}
    S: {permission_basis: headroom, findings: [warning CRR 78(1)(a)]}
    T: {permission_basis: headroom, findings: [warning CRR 78(1)(a)]}
    total_after_reductions: 3899.99   # 4000 - 300 + 99.99 + 100; that of S comes too late

- name: a replacement that is already issued is not added again
  <<: *bank
  reductions:
    - {<<: *replaced, replacement_tier: cet1, replacement_date: 2024-06-30}
  expect:
    R: {permission_basis: replacement}
    total_after_reductions: 3900

- name: a replacement absorbs what its tier passes up today
  <<: *bank
  capital: {retained_earnings: 2000, t2_instruments: 60}
  reductions:
    - {<<: *replaced}
  expect:
    cet1: 1960   # Tier 2 bears 60 of the 100
    cet1_after_reductions: 2000
    total_after_reductions: 2060

- name: the headroom may equal the margin
  <<: *bank
  reductions:
    - {<<: *plan, margin: 1199.99}
    - {<<: *plan, reduction_id: S, margin: 1200}
    - {<<: *plan, reduction_id: T, margin: 1200.01}
  expect:
    R: {permission_basis: headroom, findings: []}   # CET1 2000 - 800 = 1200
    S: {permission_basis: headroom, findings: []}
    T: {permission_basis: none, findings: [warning CRR 78(1)(b)], says: "the CET1 requirement is 1,200.00"}

- name: a requirement that is only just met is not exceeded
  <<: *bank
  reductions:
    - {<<: *plan, tier: cet1, amount: 1200}
  expect:
    R: {permission_basis: none, findings: [warning CRR 78(1)(b)], says: above zero}   # 2000 - 1200 - 800

- name: without a margin the test is open
  <<: *bank
  reductions:
    - {<<: *plan, margin: ''}
  expect:
    R: {permission_basis: none, findings: [unanswered CRR 77], says: margin}

- name: without buffers the test is open, but a minimum can be missed
  <<: *bank
  buffers: []
  reductions:
    - {<<: *plan, tier: cet1, amount: 1600, announcement_date: 2024-07-01}
  expect:
    R: {permission_basis: none, says: [the capital requirements, minimum CET1 requirement is -50.00]}   # 400 - 450
    headroom_after_reductions: none

- name: leverage is one of the requirements from 28 June 2021
  <<: *bank
  date: 2021-06-28
  institution: {total_risk_exposure: 10000, leverage_exposure: 100000}
  reductions:
    - {reduction_id: R, tier: at1, amount: 100}
  expect:
    leverage_ratio_after_reductions: 2.9%
    headroom_after_reductions: -100   # 2900 - 3% of 100000

- name: it is not on the day before
  <<: *bank
  date: 2021-06-27
  institution: {total_risk_exposure: 10000, leverage_exposure: 100000}
  reductions:
    - {reduction_id: R, tier: at1, amount: 100}
  expect:
    headroom_after_reductions: 1200   # CET1 2000 - 800

- name: so is the requirement for eligible liabilities
  <<: *bank
  eligible_liabilities: {outstanding: 1000, requirement: 4950}
  reductions:
    - {<<: *plan}
  expect:
    R: {findings: [warning CRR 78(1)(b)], says: MREL requirement is -50.00}   # 3900 + 1000 - 4950

- name: there is no general permission on 26 June 2019
  <<: *bank
  date: 2019-06-26
  reductions:
    - {reduction_id: R, tier: t2, amount: 30, permission: general}
  expect:
    R: {limit_by_tier: none, says: tested as a single action}

- name: there is on 27 June 2019
  <<: *bank
  date: 2019-06-27
  reductions:
    - {reduction_id: R, tier: t2, amount: 30, permission: general}
  expect:
    R: {limit_by_tier: 30, says: issue_amount}   # 3% of 1000

- name: a general permission may run for a year, and not a day more
  <<: *bank
  reductions:
    - <<: &general {<<: *plan, permission: general, amount: 30, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
      amount: 10
      expiry_date: 2025-05-14
    - {<<: *general, amount: 10, reduction_id: S, expiry_date: 2025-05-15}
    - {<<: *general, amount: 10, reduction_id: T, expiry_date: 2025-05-16}
  expect:
    R: {findings: []}
    S: {findings: []}
    T: {findings: [breach CRR 78(1)], says: may run to 2025-05-15}

- name: its last day must be given
  <<: *bank
  reductions:
    - {<<: *general, expiry_date: ''}
  expect:
    R: {findings: [unanswered CRR 77], says: expiry_date}

- name: a renewal's year runs from the end of the earlier permission
  <<: *bank
  reductions:
    - {<<: *general, reduction_id: OLD}
    - <<: &renewal {<<: *general, renews: OLD, same_rationale: yes, application_date: 2024-09-02, permission_date: '',
          action_date: 2025-01-02, expiry_date: 2025-12-31}
      permission_date: 2024-12-01
      expiry_date: 2026-01-01
  expect:
    R: {says: may run to 2025-12-31}

- name: 10% of a Tier 2 issue, below, on and above the line
  <<: *bank
  reductions:
    - {<<: *general, amount: 9.99, issue_amount: 100}
    - {<<: *general, reduction_id: S, amount: 10, issue_amount: 100}
    - {<<: *general, reduction_id: T, amount: 10.01, issue_amount: 100}
  expect:
    R: {limit_by_issue: 10, limit_by_tier: 30, findings: []}   # together 30, which is 3% of 1000
    S: {findings: []}
    T: {findings: [breach CRR 78(1)], says: 0.01 needs a permission of its own}

- name: the permissions of a tier share its 3%
  <<: *bank
  reductions:
    - {<<: *general, tier: at1, amount: 15}
    - {<<: *general, reduction_id: S, tier: at1, amount: 15.01}
    - {<<: *general, reduction_id: T, amount: 29.99}
  expect:
    R: {findings: [breach CRR 78(1)], says: "come to 30.01; the limit is 30.00"}
    T: {findings: []}

- name: using a permission does not shrink its limits
  <<: *bank
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: T, tier: t2, amount: 980, issue_date: 2015-01-01, maturity_date: 2040-01-01}]
  reductions:
    - {<<: *general, instrument_id: T, issue_date: '', issue_amount: '', carried_out: 20}
  expect:
    R: {limit_by_issue: 100, limit_by_tier: 30, findings: []}   # of 980 + 20
    t2: 970   # 980 - (30 - 20)

- name: the limit on a tier needs that tier
  <<: *bank
  capital: {retained_earnings: 2000}
  reductions:
    - {<<: *general}
  expect:
    R: {limit_by_tier: none, says: the Tier 2 outstanding}

- name: 3% of a CET1 issue, below, on and above the line
  <<: *bank
  reductions:
    - {<<: *general, tier: cet1, amount: 29.99}
    - {<<: *general, reduction_id: S, tier: cet1, amount: 30}
    - {<<: *general, reduction_id: T, tier: cet1, amount: 30.01}
  expect:
    R: {limit_by_issue: 30, findings: []}
    S: {findings: []}
    T: {findings: [breach CRR 78(1)]}

- name: 10% of the CET1 surplus is measured before the permission's own deduction
  <<: *bank
  reductions:
    - {<<: *general, tier: cet1, amount: 100, issue_amount: 9000, margin: 200}
  expect:
    R: {limit_by_surplus: 100, findings: []}   # 10% of (2000 - 800 - 200)
    cet1: 1900

- name: a cent more is too much
  <<: *bank
  reductions:
    - {<<: *general, tier: cet1, amount: 100.01, issue_amount: 9000, margin: 200}
  expect:
    R: {findings: [breach CRR 78(1)], says: "10% of the CET1 surplus of 1,000.00"}

- name: that limit needs the requirements
  <<: *bank
  buffers: []
  reductions:
    - {<<: *general, tier: cet1, carried_out: 30}
  expect:
    R: {limit_by_surplus: none, says: the capital requirements}

- name: the conditions are waived for a cooperative's shares, and not for its Tier 2
  <<: *bank
  institution: {total_risk_exposure: 10000, legal_form: cooperative}
  reductions:
    - {<<: *plan, tier: cet1, margin: '', conditions_waived: yes, reviews_per_year: 1, applications_per_year: 1}
    - {<<: *plan, reduction_id: S, conditions_waived: yes}
  expect:
    R: {findings: [info CRR 78(3)]}
    S: {findings: [warning CRR 78(3)]}

- name: five years are reached on the fifth anniversary
  <<: *bank
  reductions:
    - {<<: *plan, issue_date: 2019-07-30}
    - {<<: *plan, reduction_id: S, issue_date: 2019-07-31}
    - {<<: *plan, reduction_id: T, issue_date: 2019-08-01}
    - {<<: *plan, reduction_id: U, issue_date: ''}
  expect:
    R: {findings: []}
    S: {findings: []}
    T: {findings: [warning CRR 78(4)], says: names no early_ground}
    U: {findings: [unanswered CRR 77], says: issue_date}

- name: each ground for an early reduction
  <<: *bank
  reductions:
    - {<<: *plan, issue_date: 2022-01-01, early_ground: tax_change, ground_accepted: yes}
    - {<<: *plan, reduction_id: S, issue_date: 2022-01-01, early_ground: regulatory_change}
    - {<<: *plan, reduction_id: T, issue_date: 2022-01-01, early_ground: tax_change, ground_accepted: no}
    - {<<: *replaced, reduction_id: U, issue_date: 2022-01-01, early_ground: exceptional_replacement, ground_accepted: yes}
    - {<<: *plan, reduction_id: V, issue_date: 2022-01-01, early_ground: exceptional_replacement, ground_accepted: yes}
    - {<<: *plan, reduction_id: W, issue_date: 2022-01-01, early_ground: market_making}
  expect:
    R: {findings: []}
    S: {findings: [unanswered CRR 77], says: ground_accepted}
    T: {findings: [warning CRR 78(4)], says: tax_change does not hold}
    U: {findings: []}
    V: {findings: [warning CRR 78(4)]}   # nothing replaces it
    W: {findings: []}

- name: only an issue before 27 June 2019 can be grandfathered
  <<: *bank
  date: 2022-06-30
  reductions:
    - <<: &earlier {<<: *plan, application_date: 2022-01-15, permission_date: 2022-05-15, expiry_date: 2022-12-31,
          announcement_date: 2022-06-01, action_date: 2022-07-31}
      issue_date: 2019-06-26
      early_ground: grandfathered
      ground_accepted: yes
    - {<<: *earlier, reduction_id: S, issue_date: 2019-06-27, early_ground: grandfathered, ground_accepted: yes}
  expect:
    R: {findings: []}
    S: {findings: [warning CRR 78(4)]}

- name: before 27 June 2019 market making needs its own permission, and is no ground
  <<: *bank
  date: 2019-06-26
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, issue_date: 2018-01-01, action_date: 2019-12-01, permission: market_making}
    - {reduction_id: S, tier: t2, amount: 10, issue_date: 2018-01-01, action_date: 2019-12-01, early_ground: market_making}
  expect:
    R: {findings: [info RTS 28(2), unanswered CRR 77]}
    S: {findings: [info RTS 28(2), unanswered CRR 77, warning CRR 78(4)]}

- name: from that day it is a ground
  <<: *bank
  date: 2019-06-27
  reductions:
    - {reduction_id: S, tier: t2, amount: 10, issue_date: 2018-01-01, action_date: 2019-12-01, early_ground: market_making}
  expect:
    S: {findings: [info RTS 28(2), unanswered CRR 77]}

- name: the figures afterwards exist from the first day
  <<: *bank
  date: 2014-01-01
  reductions:
    - {reduction_id: R, tier: t2, amount: 10}
  expect:
    total_after_reductions: 3990   # 4000 - 10

- name: a matured instrument is not outstanding
  <<: *bank
  date: 2024-06-30
  capital: {retained_earnings: 2000}
  instruments:
    - {instrument_id: T, tier: t2, amount: 1000}
    - {instrument_id: M, tier: t2, amount: 500, maturity_date: 2024-06-30}
  reductions:
    - {reduction_id: R, tier: t2, amount: 10, permission: general}
  expect:
    R: {limit_by_tier: 30}   # 3% of 1000

- name: a planned buyback also shrinks the threshold for holdings
  date: 2024-06-30
  institution: {total_risk_exposure: 10000, leverage_exposure: 20000}
  capital: {retained_earnings: 2000}
  buffers: {pillar2_rate: 0%}
  holdings: [{holding_id: H, tier: cet1, relation: non_significant, amount: 260}]
  reductions:
    - {reduction_id: R, tier: cet1, amount: 500, margin: 350}
  expect:
    cet1: 1940                       # 2000 - (260 - 200)
    cet1_after_reductions: 1390      # 1500 - (260 - 150)
    headroom_after_reductions: 340   # 1390 - 8% - 2.5% of 10000
    leverage_ratio_after_reductions: 6.95%
    R: {permission_basis: none, says: "is 340.00; it must be at least 350.00"}

- name: a replacement with shares widens the threshold
  date: 2024-06-30
  capital: {retained_earnings: 2000, t2_instruments: 300}
  holdings: [{holding_id: H, tier: cet1, relation: non_significant, amount: 260}]
  reductions:
    - {reduction_id: R, tier: t2, amount: 300, action_date: 2024-12-02, replacement_tier: cet1, replacement_amount: 400,
       replacement_date: 2024-12-02}
  expect:
    cet1_after_reductions: 2380   # 2400 - (260 - 240)
    total_after_reductions: 2380

- name: a call of AT1 passes a deduction up, which shrinks the 17.65% threshold
  date: 2024-06-30
  capital: {retained_earnings: 1000, at1_instruments: 200}
  deferred_tax: [{taxable_entity: B, temporary: 100}]
  holdings:
    - {holding_id: A, tier: at1, relation: significant, amount: 200}
    - {holding_id: C, tier: cet1, relation: significant, amount: 100}
  reductions:
    - {reduction_id: R, tier: at1, amount: 200}
  expect:
    cet1: 941.20                    # 800 + 17.65% of 800
    cet1_after_reductions: 705.90   # 600 + 17.65% of 600

- name: repaying what is above a grandfathering cap costs nothing
  date: 2018-06-30
  capital: {retained_earnings: 2000}
  instruments: [{instrument_id: H, tier: at1, amount: 900, issue_date: 2006-03-01, grandfathered: yes}]
  grandfathering: {applicable_percentage: 40%, at1_base: 1000}
  reductions:
    - {reduction_id: R, instrument_id: H, amount: 500}
  expect: {tier1_after_reductions: 2400}   # 900 - 500 still fills the cap of 400

- name: a called instrument leaves its share of the cap to the others
  date: 2018-06-30
  capital: {retained_earnings: 2000}
  instruments:
    - {instrument_id: H, tier: t2, amount: 450, issue_date: 2006-03-01, grandfathered: yes}
    - {instrument_id: K, tier: t2, amount: 350, issue_date: 2006-03-01, grandfathered: yes}
  holdings: [{holding_id: OWN, security_id: H, tier: t2, relation: own, amount: 30}]
  grandfathering: {applicable_percentage: 40%, t2_base: 1000}
  reductions:
    - {reduction_id: R, instrument_id: H, amount: 450}
  expect:
    total: 2370                    # 2000 + 400 - 30
    total_after_reductions: 2350   # K counts in full, and the own holding is gone with H

- name: grandfathered capital is repaid with the premium that stands outside the cap
  date: 2018-06-30
  capital: {retained_earnings: 2000}
  instruments:
    - {instrument_id: C, tier: cet1, amount: 600, share_premium: 200, issue_date: 2006-03-01, grandfathered: yes,
       premium_absorbs_losses: yes}
  grandfathering: {applicable_percentage: 40%, cet1_base: 1000}
  reductions:
    - {reduction_id: R, instrument_id: C, amount: 400}
  expect:
    cet1: 2600                    # 2000 + 400 + 200
    cet1_after_reductions: 2400   # 2000 + 300 + 100

- name: the CET1 surplus is what it would be without the permission, thresholds included
  date: 2024-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 2000}
  buffers: {pillar2_rate: 0%}
  holdings: [{holding_id: H, tier: cet1, relation: non_significant, amount: 260}]
  reductions:
    - {reduction_id: R, tier: cet1, permission: general, amount: 100, margin: 40, permission_date: 2024-05-15}
  expect:
    cet1: 1830                   # 1900 - (260 - 190)
    R: {limit_by_surplus: 120}   # 10% of 1940 - 450 - 250 - 40

- name: what is repurchased and still held has not left the issue
  date: 2024-06-30
  capital: {retained_earnings: 2000}
  instruments:
    - {instrument_id: A, tier: at1, amount: 600, group_held_amount: 5}
    - {instrument_id: B, tier: at1, amount: 2380}
  holdings:
    - {holding_id: H1, security_id: A, tier: at1, relation: own, amount: 10}
    - {holding_id: H2, security_id: A, tier: at1, relation: own, amount: 15}
    - {holding_id: LATER, security_id: A, tier: at1, relation: own, amount: 7, trade_date: 2024-07-01}
    - {holding_id: OTHER, security_id: B, tier: at1, relation: own, amount: 9}
  reductions:
    - {reduction_id: R, instrument_id: A, permission: general, amount: 60, carried_out: 50, permission_date: 2024-05-15,
       action_date: 2024-06-03}
  expect:
    R: {limit_by_issue: 62, limit_by_tier: 90}   # 50 - 5 - 10 - 15 is gone: 10% of 620, and 3% of 3000

- name: nor has what is held for employees
  date: 2024-06-30
  capital: {retained_earnings: 2000, t2_instruments: 3000}
  instruments: [{instrument_id: C, tier: cet1, amount: 900}]
  reductions:
    - {reduction_id: R, instrument_id: C, permission: general, amount: 25, for_employees: yes, held_amount: 20}
    - {reduction_id: S, tier: t2, permission: general, amount: 25, for_employees: yes, held_amount: 20}
  expect:
    R: {limit_by_issue: 27}   # 3% of 900
    S: {limit_by_tier: 90}    # 3% of 3000

- name: a running permission is tested until it ends, whatever its renewal asks
  <<: *bank
  reductions:
    - <<: &running {<<: *plan, permission: general, amount: 45, issue_amount: 1000, announcement_date: '', action_date: 2024-06-03}
    - {<<: *running, reduction_id: NEXT, amount: 20, renews: R, same_rationale: yes, application_date: 2024-06-03,
       permission_date: 2024-06-28, action_date: 2025-01-02, expiry_date: 2025-12-31}
  expect:
    R: {limit_by_tier: 30, findings: [breach CRR 78(1)], says: 15.00 needs a permission of its own}   # 45 - 3% of 1000
    NEXT: {limit_by_tier: 30, findings: []}

- name: a permission that is still to come puts none that is further on in breach
  <<: *bank
  reductions:
    - {<<: *running, amount: 20}
    - {<<: *running, reduction_id: SOUGHT, amount: 10, application_date: 2024-06-03, permission_date: '', action_date: 2024-11-04}
    - {<<: *running, reduction_id: PLAN, amount: 5, application_date: 2024-07-01, permission_date: '', action_date: 2024-11-04}
  expect:
    R: {findings: []}                                                        # 20 of 30
    SOUGHT: {findings: [info RTS 28(2)]}                                     # 20 + 10
    PLAN: {findings: [warning CRR 78(1), info RTS 28(2)], says: come to 35}  # 20 + 10 + 5

- name: a tier that is given as zero has a limit of zero
  <<: *bank
  capital: {retained_earnings: 2000, t2_instruments: 0}
  reductions:
    - {<<: *running, amount: 20}
  expect:
    R: {limit_by_tier: 0, findings: [breach CRR 78(1)]}

- name: a renewal that is granted after the earlier permission has ended runs from its grant
  <<: *bank
  reductions:
    - {<<: *running, amount: 20, expiry_date: 2024-06-10}
    - {<<: *running, reduction_id: NEXT, amount: 20, renews: R, permission_date: 2024-06-20, expiry_date: 2025-06-21}
  expect:
    NEXT: {says: it may run to 2025-06-20 at most}

- name: without a margin the limit on CET1 is still tested, and not shown
  <<: *bank
  reductions:
    - {<<: *running, tier: cet1, amount: 120.01, issue_amount: 9000, margin: ''}
  expect:
    R: {limit_by_surplus: none, findings: [breach CRR 78(1), unanswered CRR 77], says: the limit is 120.00}   # 10% of 2000 - 800

- name: a call cancels an own holding that is larger than what still counts
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: N, tier: t2, amount: 1826, issue_date: 2015-06-30, maturity_date: 2025-06-30}]
  holdings: [{holding_id: L, security_id: N, tier: t2, relation: own, amount: 300}]
  reductions: [{reduction_id: CALL, instrument_id: N, amount: 1826, action_date: 2025-03-31}]
  expect:
    cet1: 3881                     # 181 of 1826 days count; 300 - 181 passes up
    cet1_after_reductions: 4000    # neither the note nor the holding is left

- name: a call of a failed instrument cancels the own holding of it
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: P, tier: at1, amount: 500, issue_date: 2018-03-01, trigger_ratio: 4%}]
  holdings: [{holding_id: L, security_id: P, tier: at1, relation: own, amount: 40}]
  reductions: [{reduction_id: CALL, instrument_id: P, amount: 500, permission_date: 2024-11-04, action_date: 2025-03-03}]
  expect: {cet1: 3960, cet1_after_reductions: 4000}   # the 40 passes up until the call

- name: a total of zero beside the rows of a tier leaves its limit alone
  date: 2024-12-31
  capital: {retained_earnings: 4000, at1_instruments: 0}
  instruments: [{instrument_id: P, tier: at1, amount: 2000, issue_date: 2018-03-01}]
  reductions: [{reduction_id: G, instrument_id: P, permission: general, amount: 50, permission_date: 2024-06-03, expiry_date: 2025-06-02}]
  expect: {at1: 1950, G: {limit_by_tier: 60}}   # 3% of 2000

- name: so does a row of zero beside the total
  date: 2024-12-31
  capital: {retained_earnings: 4000, t2_instruments: 2000}
  instruments: [{instrument_id: Z, tier: t2, amount: 0, issue_date: 2018-03-01, maturity_date: 2038-03-01}]
  reductions: [{reduction_id: G, tier: t2, issue_amount: 700, permission: general, amount: 50, permission_date: 2024-06-03, expiry_date: 2025-06-02}]
  expect: {t2: 1950, G: {limit_by_tier: 60}}   # 3% of 2000

- name: a row that is not AT1 does not lift the limit on AT1
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments:
    - {instrument_id: P, tier: at1, amount: 2000, issue_date: 2018-03-01}
    - {instrument_id: X, tier: at1, amount: 3000, issue_date: 2018-03-01, maturity_date: 2040-03-01}
  reductions: [{reduction_id: G, instrument_id: P, permission: general, amount: 100, permission_date: 2024-06-03, expiry_date: 2025-06-02}]
  expect: {G: {limit_by_tier: 60, says: "40.00 needs a permission"}}   # X is dated, so no AT1; 3% of 2000

- name: amortised and grandfathered notes are outstanding in full, matured and future ones not at all
  date: 2020-12-31
  capital: {retained_earnings: 4000}
  instruments:
    - {instrument_id: A, tier: t2, amount: 1000, issue_date: 2014-06-30, maturity_date: 2022-06-30}
    - {instrument_id: B, tier: t2, amount: 500, issue_date: 2009-06-30, maturity_date: 2039-06-30, grandfathered: yes}
    - {instrument_id: C, tier: t2, amount: 700, issue_date: 2014-06-30, maturity_date: 2020-06-30}
    - {instrument_id: D, tier: t2, amount: 900, issue_date: 2021-02-01, maturity_date: 2031-02-01}
  grandfathering: {applicable_percentage: 20%, t2_base: 500}
  reductions: [{reduction_id: G, instrument_id: A, permission: general, amount: 40, permission_date: 2020-06-03, expiry_date: 2021-06-02}]
  expect: {G: {limit_by_tier: 45, limit_by_issue: 100}}   # 3% of 1500; 10% of 1000

- name: what is repurchased is added back only as far as it is cancelled
  date: 2024-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: P, tier: at1, amount: 1970, issue_date: 2018-03-01}]
  holdings: [{holding_id: L, security_id: P, tier: at1, relation: own, amount: 20}]
  reductions:
    - {reduction_id: G, instrument_id: P, permission: general, amount: 60, carried_out: 50, permission_date: 2024-06-03, expiry_date: 2025-06-02, action_date: 2024-07-01}
  expect: {at1: 1940, G: {limit_by_issue: 200, limit_by_tier: 60}}   # 1970 - 20 - 10; the issue was 1970 + 30

- name: a planned buyback shrinks the threshold for small holdings
  date: 2025-12-31
  capital: {retained_earnings: 3000}
  holdings: [{holding_id: H, issuer_id: B, tier: cet1, relation: non_significant, amount: 280}]
  reductions: [{reduction_id: BUY, tier: cet1, amount: 600, action_date: 2026-06-01}]
  expect: {cet1: 3000, cet1_after_reductions: 2360}   # 2400 - (280 - 240)

- name: a planned buyback brings the combined threshold into play
  date: 2025-12-31
  capital: {retained_earnings: 3000}
  deferred_tax: [{taxable_entity: T, temporary: 200}]
  holdings: [{holding_id: H, issuer_id: B, tier: cet1, relation: significant, amount: 200}]
  reductions: [{reduction_id: BUY, tier: cet1, amount: 1000, action_date: 2026-06-01}]
  expect: {cet1: 3000, cet1_after_reductions: 1882.4}   # 1600 + 17.65% of 1600

- name: a planned call of Tier 2 sends its deductions up two tiers
  date: 2025-12-31
  capital: {retained_earnings: 3000, at1_instruments: 50, t2_instruments: 400}
  holdings: [{holding_id: H, issuer_id: B, tier: t2, relation: significant, amount: 180}]
  reductions: [{reduction_id: CALL, tier: t2, amount: 350, issue_date: 2019-01-02, action_date: 2026-06-01}]
  expect: {cet1_after_reductions: 2920, tier1_after_reductions: 2920, total_after_reductions: 2920}   # 180 - 50 - 50 reaches CET1

- name: two equal replacements with shares both widen the threshold
  date: 2025-12-31
  capital: {retained_earnings: 2000, at1_instruments: 600}
  deferred_tax: [{taxable_entity: T, temporary: 270}]
  reductions:
    - {reduction_id: C1, tier: at1, amount: 250, action_date: 2026-06-01, replacement_tier: cet1, replacement_amount: 250, replacement_date: 2026-05-04}
    - {reduction_id: C2, tier: at1, amount: 250, action_date: 2026-06-01, replacement_tier: cet1, replacement_amount: 250, replacement_date: 2026-05-04}
  expect: {cet1: 1930, cet1_after_reductions: 2480, tier1_after_reductions: 2580}   # 2500 - (270 - 250)

- name: a permitted and a planned buyback are each taken once
  date: 2025-12-31
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 2000}
  deferred_tax: [{taxable_entity: T, temporary: 190}]
  buffers: {pillar2_rate: 2%}
  reductions:
    - {reduction_id: B1, tier: cet1, amount: 200, margin: 100, permission_date: 2025-11-03, action_date: 2026-02-02}
    - {reduction_id: B2, tier: cet1, amount: 400, margin: 100, action_date: 2026-09-01}
  expect:
    cet1: 1790                        # 1800 - (190 - 180)
    cet1_after_reductions: 1350       # 1400 - (190 - 140)
    headroom_after_reductions: 100    # 1350 - 800 - 200 - 250
    B2: {permission_basis: headroom}

- name: the surplus for a general permission is that of a bank without it
  date: 2025-12-31
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1970}
  deferred_tax: [{taxable_entity: T, temporary: 300}]
  buffers: {pillar2_rate: 0%}
  reductions:
    - {reduction_id: G, tier: cet1, permission: general, issue_amount: 5000, amount: 100, carried_out: 30, margin: 200,
       permission_date: 2025-06-02, expiry_date: 2026-06-01, action_date: 2025-07-01}
  expect:
    cet1: 1790                     # 1900 - (300 - 190)
    G: {limit_by_surplus: 100}     # 10% of (2000 - 100 - 700 - 200)

- name: repaying one hybrid leaves its room under the cap to the other
  date: 2019-12-31
  capital: {retained_earnings: 4000}
  instruments:
    - {instrument_id: H1, tier: at1, amount: 400, issue_date: 2006-03-01, grandfathered: yes}
    - {instrument_id: H2, tier: at1, amount: 350, issue_date: 2007-03-01, grandfathered: yes}
  grandfathering: {applicable_percentage: 30%, at1_base: 1000, t2_base: 500, excess_moves_down: yes}
  reductions: [{reduction_id: CALL, instrument_id: H1, amount: 400, action_date: 2020-06-01}]
  expect: {total: 4450, tier1_after_reductions: 4300, total_after_reductions: 4350}   # 300 of H2 as AT1, and 50 as Tier 2

- name: a hybrid that the group partly holds is repaid outside the group first
  date: 2019-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: H, tier: at1, amount: 500, group_held_amount: 150, issue_date: 2006-03-01, grandfathered: yes}]
  grandfathering: {applicable_percentage: 30%, at1_base: 1000}
  reductions: [{reduction_id: BUY, instrument_id: H, amount: 120, action_date: 2020-06-01}]
  expect: {at1: 300, tier1_after_reductions: 4230}   # 500 - 150 - 120

- name: a call of Tier 2 is met by eligible liabilities only in their own requirement
  date: 2024-12-31
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1500, t2_instruments: 400}
  buffers: {pillar2_rate: 0%}
  eligible_liabilities: {outstanding: 900, requirement: 2500}
  reductions:
    - {reduction_id: CALL, tier: t2, amount: 300, margin: 50, action_date: 2025-06-02, replacement_tier: eligible_liabilities, replacement_amount: 120, replacement_date: 2025-06-02}
    - {reduction_id: EL, tier: eligible_liabilities, amount: 40, margin: 50, permission_date: 2024-12-02, action_date: 2025-02-03}
  expect: {eligible_liabilities: 860, headroom_after_reductions: 80}   # 1600 + 860 + 120 - 2500

- name: the authority's yes makes a replacement sustainable before the standard defines it
  date: 2014-03-31
  capital: {retained_earnings: 4000, t2_instruments: 500}
  reductions:
    - {reduction_id: CALL, tier: t2, amount: 200, issue_date: 2008-03-03, action_date: 2014-09-01, replacement_tier: t2, replacement_amount: 200,
       replacement_date: 2014-08-01, stays_profitable: yes}
  expect: {CALL: {permission_basis: replacement}}   # CRR 78(1)(a) applies from 1 January

- name: a planned call of grandfathered notes cancels a hedged own holding
  date: 2019-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: H, tier: t2, amount: 500, issue_date: 2006-03-01, grandfathered: yes}]
  grandfathering: {applicable_percentage: 30%, t2_base: 1000}
  holdings:
    - {holding_id: L, security_id: H, tier: t2, relation: own, amount: 90, trading_book: yes}
    - {holding_id: S, security_id: H, tier: t2, relation: own, amount: 20, trading_book: yes, short_position: yes, counterparty_risk: no}
  reductions: [{reduction_id: CALL, instrument_id: H, amount: 500, action_date: 2020-06-01}]
  expect: {t2: 230, cet1_after_reductions: 4000, total_after_reductions: 4000}   # 300 - 70; then nothing

- name: a planned payout of premium that stands alone is not taken from under the cap
  date: 2020-12-31
  capital: {retained_earnings: 4000}
  instruments:
    - {instrument_id: OLD, tier: cet1, amount: 150, share_premium: 300, issue_date: 2005-03-01, grandfathered: yes, premium_absorbs_losses: yes}
  grandfathering: {applicable_percentage: 20%, cet1_base: 900}
  reductions: [{reduction_id: PAY, instrument_id: OLD, premium_only: yes, amount: 120, action_date: 2021-03-03}]
  expect: {cet1: 4450, cet1_after_reductions: 4330}   # 4000 + 150 + 300 - 120

- name: a permitted call of listed AT1 is seen by the test of a planned buyback
  date: 2025-12-31
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 900, t2_instruments: 200}
  instruments: [{instrument_id: P, tier: at1, amount: 150, issue_date: 2018-03-01}]
  buffers: {pillar2_rate: 0%, planned_buybacks: 120}
  reductions: [{reduction_id: CALL, instrument_id: P, amount: 100, permission_date: 2025-11-03, action_date: 2026-03-02}]
  expect: {at1: 50, headroom_after_reductions: 100, says: "20.00"}   # 950 - 850, and the buyback is 20 more

- name: the limit by tier rests on the total of AT1 beside a row of zero
  date: 2024-12-31
  capital: {retained_earnings: 9000, at1_instruments: 2000}
  instruments: [{instrument_id: NIL, tier: at1, amount: 0}]
  reductions:
    - {reduction_id: G, tier: at1, issue_amount: 2000, issue_date: 2016-02-01, permission: general, amount: 50, application_date: 2024-01-08,
       permission_date: 2024-06-03, expiry_date: 2025-06-02}
  expect: {G: {limit_by_tier: 60}}   # 3% of 2000

- name: the limit by tier rests on the rows of AT1 beside a total of zero
  date: 2024-12-31
  capital: {retained_earnings: 9000, at1_instruments: 0}
  instruments: [{instrument_id: N, tier: at1, amount: 2000, issue_date: 2016-02-01}]
  reductions:
    - {reduction_id: G, instrument_id: N, permission: general, amount: 50, application_date: 2024-01-08, permission_date: 2024-06-03,
       expiry_date: 2025-06-02}
  expect: {G: {limit_by_tier: 60}}   # 3% of 2000

- name: the limit by tier rests on the total of Tier 2 beside a row of zero
  date: 2024-12-31
  capital: {retained_earnings: 9000, t2_instruments: 2000}
  instruments: [{instrument_id: NIL, tier: t2, amount: 0}]
  reductions:
    - {reduction_id: G, tier: t2, issue_amount: 2000, issue_date: 2016-02-01, permission: general, amount: 50, application_date: 2024-01-08,
       permission_date: 2024-06-03, expiry_date: 2025-06-02}
  expect: {G: {limit_by_tier: 60}}   # 3% of 2000

- name: the limit by tier rests on the rows of Tier 2 beside a total of zero
  date: 2024-12-31
  capital: {retained_earnings: 9000, t2_instruments: 0}
  instruments: [{instrument_id: N, tier: t2, amount: 2000, issue_date: 2016-02-01}]
  reductions:
    - {reduction_id: G, instrument_id: N, permission: general, amount: 50, application_date: 2024-01-08, permission_date: 2024-06-03,
       expiry_date: 2025-06-02}
  expect: {G: {limit_by_tier: 60}}   # 3% of 2000
