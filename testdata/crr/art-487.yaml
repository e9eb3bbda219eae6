# Model-labelled cases for CRR 487: what is above a cap, in the lower tiers.

- name: excess capital fills the room in AT1, and then in Tier 2
  date: 2018-06-30
  instruments: &three
    - &capital {instrument_id: C, tier: cet1, amount: 1000, issue_date: 2008-05-01, grandfathered: yes}
    - &hybrid {instrument_id: A, tier: at1, amount: 300, issue_date: 2008-05-01, grandfathered: yes}
    - &loan {instrument_id: T, tier: t2, amount: 150, issue_date: 2008-05-01, grandfathered: yes}
  grandfathering: &caps {applicable_percentage: 40%, cet1_base: 1000, at1_base: 1000, t2_base: 1000, excess_moves_down: yes}
  expect:
    C: {counts_as_cet1: 400, counts_as_at1: 100, counts_as_t2: 250}   # caps of 400, less 300 and 150; 250 is lost
    A: {counts_as_at1: 300}
    own_funds: {cet1: 400, at1: 400, t2: 400}

- name: nothing moves unless the institution chooses
  date: 2018-06-30
  instruments: *three
  grandfathering: {<<: *caps, excess_moves_down: no}
  expect: {cet1: 400, at1: 300, t2: 150}

- name: excess capital and hybrids share the room in Tier 2
  date: 2018-06-30
  instruments: [*capital, {<<: *hybrid, amount: 600}, *loan]
  grandfathering: *caps
  expect:
    C: {counts_as_at1: 0, counts_as_t2: 187.50}    # 250 x 600/800
    A: {counts_as_at1: 400, counts_as_t2: 62.50}   # 250 x 200/800
    T: {counts_as_t2: 150}

- name: no more moves than the excess
  date: 2018-06-30
  instruments: [{<<: *capital, amount: 450}]
  grandfathering: *caps
  expect: {cet1: 400, at1: 50, t2: 0}

- name: a dated hybrid amortises in Tier 2
  date: 2018-06-30
  instruments: [{<<: *hybrid, amount: 2226, maturity_date: 2019-06-30}]
  grandfathering: *caps
  expect: {at1: 400, t2: 365}   # (2226 - 400) x 365/1826

- name: an excess moves down from the first day
  date: 2014-01-01
  instruments: [*capital]
  grandfathering: {<<: *caps, applicable_percentage: 80%}
  expect: {cet1: 800, at1: 200}   # 1000 - 800

- name: and to the last
  date: 2021-12-31
  instruments: [*capital]
  grandfathering: {<<: *caps, applicable_percentage: 10%}
  expect: {cet1: 100, at1: 100, t2: 100}   # 10% of each 1000

- name: a choice to move nothing into AT1 sends all the excess on to Tier 2
  date: 2020-12-31
  capital: {retained_earnings: 4000}
  instruments: [{instrument_id: C, tier: cet1, amount: 500, issue_date: 2004-03-01, grandfathered: yes}]
  grandfathering: {applicable_percentage: 20%, cet1_base: 500, at1_base: 1000, t2_base: 1500, excess_moves_down: yes, most_into_at1: 0}
  expect: {cet1: 4100, at1: 0, t2: 300}   # the 400 above the cap meet a cap of 300
