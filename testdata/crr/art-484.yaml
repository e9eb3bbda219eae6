# Model-labelled cases for CRR 484, with 488 to 490: what is grandfathered, and until when.
# The AT1 and CET1 rows here have a maturity date, so they count only while they are grandfathered.

- name: issued on the last day of 2011, and on the day after
  date: 2018-06-30
  instruments:
    - &old {instrument_id: A, tier: at1, amount: 100, issue_date: 2011-12-31, maturity_date: 2045-01-01, grandfathered: yes}
    - {<<: *old, instrument_id: B, issue_date: 2012-01-01}
  grandfathering: &caps {applicable_percentage: 10%, cet1_base: 100000, at1_base: 100000, t2_base: 100000}
  expect:
    A: {counts_as_at1: 100, findings: [info CRR 486(1)]}
    B: {counts_as_at1: 0, says: "after 31 December 2011, so it is not grandfathered"}

- name: nothing is grandfathered without a claim, or as State aid
  date: 2018-06-30
  instruments:
    - {<<: *old, grandfathered: no}
    - {<<: *old, instrument_id: B, state_aid: yes}
  grandfathering: *caps
  expect:
    A: {counts_as_at1: 0}
    B: {counts_as_at1: 0, says: is State aid}

- name: on the last day each tier counts with its premium, and without what is unpaid
  date: 2021-12-31
  instruments:
    - {<<: *old, instrument_id: C, tier: cet1, share_premium: 20, unpaid_amount: 5}
    - {<<: *old, share_premium: 10}
    - {<<: *old, instrument_id: T, tier: t2, share_premium: 30, subordinated: no}
  grandfathering: *caps
  expect: {cet1: 115, at1: 110, t2: 130}   # 100 + 20 - 5; 100 + 10; 100 + 30

- name: in 2022 the conditions decide
  date: 2022-01-01
  instruments:
    - *old
    - {<<: *old, instrument_id: T, tier: t2}
  expect:
    A: {counts_as_at1: 0, says: ended on 31 December 2021}
    T: {counts_as_t2: 100}

- name: a claim needs the day of issue
  date: 2018-06-30
  instruments:
    - {instrument_id: A, tier: at1, amount: 100, grandfathered: yes}
  grandfathering: *caps
  refused: expected the day of issue

- name: an instrument is grandfathered until it matures
  date: 2018-06-30
  instruments:
    - {<<: *old, maturity_date: 2018-06-30}
    - {<<: *old, instrument_id: B, maturity_date: 2018-07-01}
  grandfathering: *caps
  expect:
    A: {counts_as_at1: 0, says: matured on 2018-06-30}
    B: {counts_as_at1: 100}

- name: a call with an incentive ends it, unless the call came by the end of 2011
  date: 2018-06-30
  instruments:
    - &hybrid {<<: *old, issue_date: 2001-01-01, effective_maturity_date: 2011-12-31}
    - {<<: *hybrid, instrument_id: B, effective_maturity_date: 2012-01-01}
    - {<<: *hybrid, instrument_id: C, effective_maturity_date: 2018-06-29}
    - {<<: *hybrid, instrument_id: D, effective_maturity_date: 2018-06-30}
    - &loan {<<: *hybrid, instrument_id: S, tier: t2, subordinated: no}
    - {<<: *loan, instrument_id: T, effective_maturity_date: 2012-01-01}
    - {<<: *loan, instrument_id: U, effective_maturity_date: 2018-06-29}
    - {<<: *loan, instrument_id: V, effective_maturity_date: 2018-06-30}
  grandfathering: *caps
  expect:
    A: {counts_as_at1: 100}
    B: {counts_as_at1: 0, says: passed a call with an incentive}
    C: {counts_as_at1: 0}
    D: {counts_as_at1: 100}
    S: {counts_as_t2: 100}
    T: {counts_as_t2: 0, says: passed a call with an incentive}
    U: {counts_as_t2: 0}
    V: {counts_as_t2: 100}

- name: grandfathered Tier 2 amortises
  date: 2018-06-30
  instruments:
    - &dated {<<: *old, instrument_id: S, tier: t2, amount: 1826, maturity_date: 2023-07-01}
    - {<<: *dated, instrument_id: T, maturity_date: 2023-06-30}
    - {<<: *dated, instrument_id: U, maturity_date: 2023-06-29}
    - {<<: *dated, instrument_id: V, maturity_date: 2019-06-30, final_period_nominal: 3652}
  grandfathering: *caps
  expect:
    S: {counts_as_t2: 1826}   # a day before its final period
    T: {counts_as_t2: 1826}   # 1826 x 1826/1826
    U: {counts_as_t2: 1825}   # 1826 x 1825/1826
    V: {counts_as_t2: 730}    # 3652 x 365/1826

- name: the cap applies to what amortisation leaves
  date: 2018-06-30
  instruments:
    - {<<: *dated, maturity_date: 2019-06-30}
  grandfathering: {applicable_percentage: 40%, t2_base: 1826}
  expect: {t2: 365}   # 1826 x 365/1826, under the cap of 730.40

- name: grandfathering starts with the CRR
  date: 2014-01-01
  instruments: [*old]
  grandfathering: {<<: *caps, applicable_percentage: 80%}
  expect: {at1: 100}

- name: it has not ended on the last day of 2021
  date: 2021-12-31
  instruments: [*old]
  grandfathering: *caps
  expect:
    A: {findings: [info CRR 486(1)]}

- name: what the group holds of a grandfathered instrument comes off in every tier, with its premium
  date: 2017-06-30
  instruments:
    - {instrument_id: C, tier: cet1, amount: 400, group_held_amount: 30, issue_date: 2005-02-01, grandfathered: yes}
    - {instrument_id: A, tier: at1, amount: 250, share_premium: 50, group_held_amount: 50, issue_date: 2005-02-01, grandfathered: yes}
    - {instrument_id: T, tier: t2, amount: 180, group_held_amount: 180, issue_date: 2005-02-01, grandfathered: yes}
  grandfathering: &half {applicable_percentage: 50%, cet1_base: 900, at1_base: 900, t2_base: 900}
  expect:
    own_funds: {cet1: 370, at1: 240, t2: 0}   # 400 - 30; four fifths of 300; 180 - 180

- name: it comes off before the cap, and does not move down
  date: 2017-06-30
  instruments:
    - {instrument_id: A, tier: at1, amount: 700, group_held_amount: 160, issue_date: 2005-02-01, grandfathered: yes}
  grandfathering: {<<: *half, excess_moves_down: yes}
  expect:
    own_funds: {at1: 450, t2: 90}   # 700 - 160 is 90 above the cap

- name: the rest of a grandfathered loan amortises
  date: 2017-06-30
  instruments:
    - {instrument_id: T, tier: t2, amount: 2000, group_held_amount: 174, issue_date: 2005-02-01, maturity_date: 2018-06-30,
       grandfathered: yes}
  grandfathering: *half
  expect: {t2: 365}   # (2000 - 174) x 365 / 1826

- name: a premium that stands alone stays when the group holds some of the capital
  date: 2017-06-30
  instruments:
    - {instrument_id: C, tier: cet1, amount: 400, share_premium: 60, group_held_amount: 30, issue_date: 2005-02-01,
       grandfathered: yes, premium_absorbs_losses: yes}
  grandfathering: *half
  expect: {cet1: 430}   # 400 - 30 + 60

- name: an own holding of unknown size takes out the whole instrument
  date: 2017-06-30
  instruments:
    - {instrument_id: A, tier: at1, amount: 250, held_by_group: yes, issue_date: 2005-02-01, grandfathered: yes}
  grandfathering: *half
  expect:
    A: {findings: [warning CRR 484(2), info CRR 486(1)]}
    at1: 0

- name: an own holding of grandfathered Tier 2 comes off before amortisation and the cap
  date: 2018-12-31
  capital: {retained_earnings: 4000}
  instruments:
    - {instrument_id: N, tier: t2, amount: 2000, group_held_amount: 174, issue_date: 2009-06-30, maturity_date: 2021-06-30, grandfathered: yes}
  grandfathering: {applicable_percentage: 40%, t2_base: 2400}
  expect: {t2: 912}   # 1826 for 912 of 1826 days; the cap is 960

- name: an own holding of old capital does not move down
  date: 2018-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: C, tier: cet1, amount: 700, group_held_amount: 200, issue_date: 2004-03-01, grandfathered: yes}]
  grandfathering: {applicable_percentage: 40%, cet1_base: 700, at1_base: 400, t2_base: 1000, excess_moves_down: yes}
  expect: {cet1: 4280, at1: 160, t2: 60}   # 500 - 280 - 160

- name: an own holding of a grandfathered hybrid that holdings deducts comes off once
  date: 2018-06-30
  capital: {retained_earnings: 900}
  grandfathering: {applicable_percentage: 40%, at1_base: 2000}
  instruments: [{instrument_id: HYBRID, tier: at1, amount: 400, issue_date: 2006-02-01, grandfathered: yes, held_by_group: yes}]
  holdings: [{holding_id: H, security_id: HYBRID, tier: at1, relation: own, amount: 60}]
  expect: {at1: 340, HYBRID: {findings: [info CRR 486(1)]}}   # 400 is under the cap of 800; less 60
