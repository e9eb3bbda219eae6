# Model-labelled cases for RTS 21: sharing a write-down, and the limits on a write-up.
# The rows are grandfathered where a case lists all findings, so that no condition of AT1 adds its own.

- name: the instruments that are hit share the write-down by principal
  date: 2024-12-31
  institution: &bank {total_risk_exposure: 100000}
  capital: {retained_earnings: 5025}
  instruments:
    - {instrument_id: B, tier: at1, amount: 2000, trigger_ratio: 5.125%}
    - {instrument_id: A, tier: at1, amount: 1000, trigger_ratio: 5.125%}
    - {instrument_id: H, tier: at1, amount: 3000, trigger_ratio: 7%}
  expect:
    minimum_write_down: 100        # 5125 - 5025
    A: {write_down_share: 16.67}   # 100 x 1000/6000
    B: {write_down_share: 33.33}
    H: {write_down_share: 50}

- name: the largest write-up is the instruments' share of the profit, less coupons
  date: 2020-06-30
  capital: &capital {retained_earnings: 8500}
  instruments: &two
    - &a {instrument_id: A, tier: at1, amount: 500, trigger_ratio: 5.125%, on_trigger: temporary_write_down,
          issue_date: 2010-01-04, grandfathered: yes}
    - &b {<<: *a, instrument_id: B, amount: 1000}
  grandfathering: &caps {applicable_percentage: 20%, at1_base: 100000}
  write_downs: &halved
    - &downA {instrument_id: A, trigger_date: 2018-03-15, principal_before: 1000, amount: 500, done_date: 2018-04-01,
              authority_informed: yes, holders_informed: yes}
    - &downB {<<: *downA, instrument_id: B, principal_before: 2000, amount: 1000}
  write_up_basis: &basis {profit: 1200, confirmed_date: 2020-06-30}
  write_ups:
    - {instrument_id: A, amount: 100, coupons: 20}
    - {instrument_id: B, amount: 200, coupons: 40}
  expect:
    write_up_and_coupon_limit: 360   # 1200 x 3000/10000
    maximum_write_up: 300            # 360 - 60
    A: {written_down: 500, write_up_share: 100}
    B: {write_up_share: 200}
    tier1: 10000
    findings: [warning RTS 21(2)(f), info CRR 486(1), info CRR 486(1)]

- name: a cent more is a breach
  date: 2020-06-30
  capital: *capital
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: {<<: *basis, already_used: 60.01}
  write_ups: &plan [{instrument_id: A, amount: 100}, {instrument_id: B, amount: 200}]
  expect: {maximum_write_up: 299.99, says: "the profit allows 299.99, so 0.01 may not be paid"}

- name: a permanent write-down raises the limit, but is not written up
  date: 2020-06-30
  capital: *capital
  instruments: [*a, {<<: *b, on_trigger: permanent_write_down}]
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: {<<: *basis, profit: 2000}
  write_ups: [{instrument_id: B, amount: 1}]
  expect:
    write_up_and_coupon_limit: 600   # 2000 x 3000/10000
    maximum_write_up: 500            # all that A has lost
    B: {write_up_share: none, findings: [breach RTS 21(2), info CRR 486(1)]}

- name: no more is written up than still stands written down
  date: 2020-06-30
  capital: *capital
  instruments: [{<<: *a, amount: 900}]
  grandfathering: *caps
  write_downs: [{<<: *downA, written_up: 400}]
  write_up_basis: {<<: *basis, profit: 9400}
  write_ups: [{instrument_id: A, amount: 100.01}]
  expect:
    write_up_and_coupon_limit: 1000   # 9400 x 1000/9400
    maximum_write_up: 100
    A: {written_down: 100, findings: [breach RTS 21(2), info CRR 486(1)]}

- name: the limit is never more than the profit
  date: 2020-06-30
  capital: {retained_earnings: 500}
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: *basis
  expect: {write_up_and_coupon_limit: 1200}   # 3000/2000 is above one

- name: a loss allows nothing
  date: 2020-06-30
  capital: *capital
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: {<<: *basis, profit: -1200}
  expect: {maximum_write_up: 0}

- name: nor does a Tier 1 of zero
  date: 2020-06-30
  capital: {retained_earnings: -1500}
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: *basis
  expect: {maximum_write_up: 0}

- name: nor a profit that is confirmed only tomorrow
  date: 2020-06-29
  capital: *capital
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: *basis
  write_ups: *plan
  expect: {maximum_write_up: 0, says: the write-ups of 300.00 may not be made yet}

- name: the maximum distributable amount is shared with dividends
  date: 2020-06-30
  institution: *bank
  capital: {retained_earnings: 8500}
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: *basis
  write_ups: *plan
  buffers: {profit_outside_cet1: 500, planned_dividends: 50}
  expect:
    maximum_distributable_amount: 300   # 2000 above 8% is in the fourth quartile of 2500: 60% of 500
    maximum_write_up: 250               # 300 - 50, under the 360 that the profit allows
    says: leave 250.00 of the maximum distributable amount, so 50.00 may not be paid

- name: a write-up leaves total capital as it is, and with it a buffer that total capital limits
  date: 2020-06-30
  institution: *bank
  capital: {retained_earnings: 8500, t2_instruments: 600}
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: *basis
  buffers: {profit_outside_cet1: 500}
  expect:
    buffer_surplus: 100   # 10600 - 8000 - 2500; CET1 alone has 1500 to spare
    maximum_write_up: 360
    findings: [info CRR 486(1), info CRR 486(1)]

- name: a write-up that favours one instrument, and one that is obligatory
  date: 2020-06-30
  capital: *capital
  instruments: *two
  grandfathering: *caps
  write_downs: [{<<: *downA, write_up_obligatory: yes}, *downB]
  write_up_basis: *basis
  write_ups: [{instrument_id: A, amount: 300}]
  expect:
    A: {findings: [breach RTS 21(2)(c), breach RTS 21(2)(d), info CRR 486(1)], says: is 100.00}   # 300 x 500/1500
    B: {findings: [breach RTS 21(2)(d), info CRR 486(1)]}

- name: a write-down that was not pro rata, and an instrument that was spared
  date: 2020-06-30
  instruments: [*a, *b, {<<: *a, instrument_id: H, trigger_ratio: 7%}, {<<: *a, instrument_id: S, trigger_ratio: 7%}]
  grandfathering: *caps
  write_downs: [*downA, {<<: *downB, amount: 700}, {<<: *downA, instrument_id: H}]
  expect:
    A: {findings: [breach RTS 21(1), info CRR 486(1)], says: is 400.00}   # 1200 x 1000/3000
    H: {findings: [info CRR 486(1)]}
    S: {findings: [breach RTS 21(1), info CRR 486(1)], says: has no row in write_downs}

- name: a cent of rounding is still pro rata
  date: 2020-06-30
  instruments: *two
  grandfathering: *caps
  write_downs: [{<<: *downA, amount: 500.01}, {<<: *downB, amount: 999.99}]
  expect:
    A: {findings: [info CRR 486(1)]}

- name: a plan needs its profit
  date: 2020-06-30
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_ups: *plan
  refused: expected the table write_up_basis

- name: with nothing written down there is no limit
  date: 2020-06-30
  instruments: *two
  grandfathering: *caps
  write_up_basis: *basis
  write_ups: [{instrument_id: A, coupons: 10}]
  expect:
    maximum_write_up: none
    says: [write_up_basis has no effect, its coupons are outside the limit]

- name: nor is there before the standard applies
  date: 2014-04-02
  instruments: [{instrument_id: A, tier: at1, amount: 500}]
  write_up_basis: {profit: 100}
  write_ups: [{instrument_id: A, amount: 10}]
  expect:
    maximum_write_up: none
    says: [the plan for A is not tested, write_up_basis has no effect]

- name: a hit and a plan on the first day of the CRR
  date: 2014-01-01
  institution: *bank
  capital: {retained_earnings: 5025}   # 100 short of 5125
  instruments: [{instrument_id: A, tier: at1, amount: 500, trigger_ratio: 5.125%}]
  write_ups: [{instrument_id: A, amount: 10}]
  expect:
    A: {write_down_share: none, says: the plan for A is not tested}

- name: a hit and a plan on 2 April 2014
  date: 2014-04-02
  institution: *bank
  capital: {retained_earnings: 5025}   # 100 short of 5125
  instruments: [{instrument_id: A, tier: at1, amount: 500, trigger_ratio: 5.125%}]
  write_ups: [{instrument_id: A, amount: 10}]
  expect:
    A: {write_down_share: none, says: the plan for A is not tested}

- name: a hit and a plan on 3 April 2014
  date: 2014-04-03
  institution: *bank
  capital: {retained_earnings: 5025}   # 100 short of 5125
  instruments: [{instrument_id: A, tier: at1, amount: 500, trigger_ratio: 5.125%}]
  write_ups: [{instrument_id: A, amount: 10}]
  expect:
    A: {write_down_share: 100, findings: [breach RTS 22(1), breach RTS 21(2), unanswered CRR 52(1)]}

- name: two cents off a write-down's share are not pro rata
  date: 2020-06-30
  instruments: *two
  grandfathering: *caps
  write_downs: [{<<: *downA, amount: 500.02}, {<<: *downB, amount: 999.98}]
  expect:
    A: {findings: [breach RTS 21(1), info CRR 486(1)]}

- name: a cent off a write-up's share is pro rata
  date: 2020-06-30
  capital: *capital
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: *basis
  write_ups: [{instrument_id: A, amount: 100.01}, {instrument_id: B, amount: 199.99}]   # the shares are 100 and 200
  expect:
    A: {findings: [info CRR 486(1)]}

- name: two cents off it are not
  date: 2020-06-30
  capital: *capital
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: *basis
  write_ups: [{instrument_id: A, amount: 100.02}, {instrument_id: B, amount: 199.98}]   # the shares are 100 and 200
  expect:
    A: {findings: [breach RTS 21(2)(d), info CRR 486(1)]}

# ---- What a write-up would leave. The minimum and the buffer take 7000 of CET1, 8500 of Tier 1 and 10500 in all.

- name: a write-up down to the buffer
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 7400, t2_instruments: 3000}
  instruments:
    - &temporary {instrument_id: A, tier: at1, amount: 2000, trigger_ratio: 5.125%, on_trigger: temporary_write_down}
  write_downs:
    - &halfDown {<<: *downA, principal_before: 2400, amount: 400}
  write_up_basis: &ample {profit: 5000, confirmed_date: 2024-05-02}
  buffers: {countercyclical_rate: 0}
  expect:
    maximum_write_up: 400   # all that is written down
    findings: [unanswered CRR 52(1)]

- name: a cent below it
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 7399.99, t2_instruments: 3000}
  instruments: [*temporary]
  write_downs: [*halfDown]
  write_up_basis: *ample
  buffers: {countercyclical_rate: 0}
  expect:
    findings: [warning RTS 21(2)(f), unanswered CRR 52(1)]
    says: more than 399.99 would take CET1 below the combined buffer

- name: coupons and dividends use the same margin
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 7400, t2_instruments: 3000}
  instruments: [*temporary]
  write_downs: [*halfDown]
  write_up_basis: *ample
  write_ups: [{instrument_id: A, coupons: 30}]
  buffers: {planned_dividends: 70}
  expect:
    says: more than 300.00 would take   # 400 - 30 - 70

- name: a write-up also shrinks the threshold for deferred tax
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 7600, t2_instruments: 3000}
  instruments: [*temporary]
  write_downs: [*halfDown]
  write_up_basis: *ample
  buffers: {countercyclical_rate: 0}
  deferred_tax: [{taxable_entity: P, temporary: 1030}]
  expect:
    buffer_surplus: 330   # 7600 - (1030 - 760) - 7000
    says: more than 300.00 would take   # 7300 - (1030 - 730) = 7000

- name: an instrument that was written off counts again
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 8500, t2_instruments: 3000}
  instruments: [{<<: *temporary, amount: 0}]
  write_downs: [{<<: *halfDown, principal_before: 400}]
  write_up_basis: {<<: *ample, profit: 8500}
  buffers: {countercyclical_rate: 0}
  expect:
    buffer_surplus: 0   # Tier 1 is 8500 before and after
    maximum_write_up: 400
    findings: [unanswered CRR 52(1)]

- name: one that fails a condition does not
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 8600, t2_instruments: 3000}
  instruments: [{<<: *temporary, amount: 0, cumulative: yes}]
  write_downs: [{<<: *halfDown, principal_before: 400}]
  write_up_basis: {<<: *ample, profit: 8600}
  buffers: {countercyclical_rate: 0}
  expect:
    says: more than 100.00 would take   # 8600 - 8500

- name: a write-up down to the highest trigger
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 8400, t2_instruments: 3000}
  instruments: &high [*temporary, {instrument_id: H, tier: at1, amount: 10, trigger_ratio: 8%, issue_date: 2022-01-03}]
  write_downs: [*halfDown]
  write_up_basis: *ample
  buffers: {countercyclical_rate: 0}
  expect:
    findings: [unanswered CRR 52(1), unanswered CRR 52(1)]

- name: a cent below that trigger
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 8399.99, t2_instruments: 3000}
  instruments: *high
  write_downs: [*halfDown]
  write_up_basis: *ample
  buffers: {countercyclical_rate: 0}
  expect:
    findings: [warning CRR 54(1)(a), unanswered CRR 52(1), unanswered CRR 52(1)]
    says: more than 399.99 would leave the CET1 ratio below a trigger

- name: a plan of zero needs no profit
  date: 2024-12-31
  instruments: [*temporary]
  write_downs: [*halfDown]
  write_ups: [{instrument_id: A, amount: 0}]
  expect:
    findings: [unanswered CRR 52(1)]

- name: like instruments cannot have their event on different days
  date: 2024-12-31
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2500}
  instruments:
    - {instrument_id: P, tier: at1, amount: 150, issue_date: 2020-03-02, trigger_ratio: 7%, on_trigger: permanent_write_down}
    - {instrument_id: Q, tier: at1, amount: 300, issue_date: 2020-03-02, trigger_ratio: 7%, on_trigger: permanent_write_down}
  write_downs:
    - {instrument_id: P, trigger_date: 2024-03-01, principal_before: 200, amount: 50, done_date: 2024-03-20, authority_informed: yes, holders_informed: yes}
    - {instrument_id: Q, trigger_date: 2024-03-02, principal_before: 400, amount: 100, done_date: 2024-03-20, authority_informed: yes, holders_informed: yes}
  expect:
    Q: {findings: [breach RTS 21(1), unanswered CRR 52(1)], says: "event of 2024-03-01"}   # one ratio hit both on 1 March

- name: two events and a write-up give one nominal amount
  date: 2025-06-30
  capital: {retained_earnings: 7400}
  instruments: [{instrument_id: P, tier: at1, amount: 600, trigger_ratio: 7%, on_trigger: temporary_write_down}]
  write_downs:
    - {instrument_id: P, trigger_date: 2021-03-01, principal_before: 1000, amount: 300, written_up: 100, done_date: 2021-03-20}
    - {instrument_id: P, trigger_date: 2023-03-01, principal_before: 800, amount: 200, done_date: 2023-03-20}
  write_up_basis: {profit: 2000, confirmed_date: 2025-06-30, already_used: 30}
  write_ups: [{instrument_id: P, coupons: 45}]
  expect: {write_up_and_coupon_limit: 250, maximum_write_up: 175, P: {written_down: 400}}   # 2000 x 1000 / 8000, less 30 and 45

- name: the maximum distributable amount is shared with variable pay and coupons
  date: 2025-06-30
  institution: {total_risk_exposure: 80000}
  capital: {retained_earnings: 7400}
  instruments: [{instrument_id: P, tier: at1, amount: 600, trigger_ratio: 7%, on_trigger: temporary_write_down}]
  write_downs: [{instrument_id: P, trigger_date: 2021-03-01, principal_before: 1000, amount: 400, done_date: 2021-03-20}]
  write_up_basis: {profit: 2000, confirmed_date: 2025-04-30}
  write_ups: [{instrument_id: P, coupons: 45}]
  buffers: {profit_outside_cet1: 300, planned_variable_pay: 60}
  expect: {maximum_distributable_amount: 180, maximum_write_up: 75}   # 1600 of 2000: 60% of 300; less 60 and 45

- name: a write-up shrinks the threshold for deferred tax on its way to the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 100000}
  capital: {retained_earnings: 7400, t2_instruments: 3000}
  deferred_tax: [{taxable_entity: T, temporary: 1030}]
  instruments: [{instrument_id: P, tier: at1, amount: 2890, trigger_ratio: 5.125%, on_trigger: temporary_write_down}]
  write_downs: [{instrument_id: P, trigger_date: 2021-03-01, principal_before: 4000, amount: 1110, done_date: 2021-03-20}]
  write_up_basis: {profit: 1000, confirmed_date: 2025-04-30}
  buffers: {pillar2_rate: 0%}
  expect: {maximum_write_up: 400, says: "more than 100.00"}   # 1000 x 4000 / 10000; 7300 - (1030 - 730) = 7000

- name: an unconfirmed profit allows no write-up, which is no breach where none is planned
  date: 2020-06-30
  capital: *capital
  instruments: *two
  grandfathering: *caps
  write_downs: *halved
  write_up_basis: {profit: 1200, confirmed_date: 2020-07-01}   # a day after the reporting date
  expect:
    write_up_and_coupon_limit: 360   # 1200 x 3000/10000
    maximum_write_up: 0
    says: so nothing may be written up yet
