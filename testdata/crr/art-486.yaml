# Model-labelled cases for CRR 486: the caps on grandfathered items.

- name: two hybrids share the cap pro rata
  date: 2018-06-30
  instruments:
    - {instrument_id: A, tier: at1, amount: 500, share_premium: 100, issue_date: 2008-05-01, grandfathered: yes}
    - {instrument_id: B, tier: at1, amount: 200, issue_date: 2009-05-01, grandfathered: yes}
  grandfathering: {applicable_percentage: 40%, at1_base: 1300, at1_over_limits: 200, at1_lapsed: 100}
  expect:
    at1_grandfathering_cap: 400   # 40% of (1300 - 200 - 100)
    A: {counts_as_at1: 300, findings: [info CRR 486(1)], says: 300.00 of its 600.00}   # 400 x 600/800
    B: {counts_as_at1: 100}
    at1: 400
    t2: 0

- name: below, on and above the cap of each tier
  date: 2017-06-30
  instruments:
    - {instrument_id: C, tier: cet1, amount: 499.99, issue_date: 2008-05-01, grandfathered: yes}
    - {instrument_id: A, tier: at1, amount: 500, issue_date: 2008-05-01, grandfathered: yes}
    - {instrument_id: T, tier: t2, amount: 500.01, issue_date: 2008-05-01, grandfathered: yes}
  grandfathering: {applicable_percentage: 50%, cet1_base: 1000, at1_base: 1000, t2_base: 1500, t2_over_limits: 300, t2_lapsed: 200}
  expect:
    cet1_grandfathering_cap: 500   # 50% of 1000
    t2_grandfathering_cap: 500     # 50% of (1500 - 300 - 200)
    cet1: 499.99
    at1: 500
    t2: 500

- name: the odd cent goes to the first id, so the shares add up to the cap
  date: 2021-06-30
  instruments:
    - {instrument_id: C, tier: t2, amount: 300, issue_date: 2008-05-01, grandfathered: yes}
    - {instrument_id: A, tier: t2, amount: 300, issue_date: 2008-05-01, grandfathered: yes}
    - {instrument_id: B, tier: t2, amount: 300, issue_date: 2008-05-01, grandfathered: yes}
  grandfathering: {applicable_percentage: 10%, t2_base: 1000}
  expect:
    A: {counts_as_t2: 33.34}   # 100 / 3
    C: {counts_as_t2: 33.33}
    t2: 100

- name: a claim without the caps is refused
  date: 2018-06-30
  instruments:
    - {instrument_id: A, tier: at1, amount: 500, issue_date: 2008-05-01, grandfathered: yes}
  refused: expected the table grandfathering

- name: caps without a claim change nothing
  date: 2021-12-31
  grandfathering: {applicable_percentage: 10%, at1_base: 1000}
  expect: {findings: [info CRR 486(1)], says: No instrument is grandfathered, own_funds: none}

- name: there are no caps in 2022
  date: 2022-01-01
  grandfathering: {applicable_percentage: 10%, at1_base: 1000}
  expect: {at1_grandfathering_cap: none, says: ended on 31 December 2021}

- name: the parts of a base cannot exceed it
  date: 2018-06-30
  grandfathering: {applicable_percentage: 40%, at1_base: 100, at1_over_limits: 60, at1_lapsed: 41}
  refused: expected at least at1_over_limits plus at1_lapsed

- name: 80% is allowed to the end of 2014
  date: 2014-12-31
  grandfathering: {applicable_percentage: 80%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 800}   # 80% of 1000

- name: more is refused from the start of 2014
  date: 2014-01-01
  grandfathering: {applicable_percentage: 80.01%, cet1_base: 1000}
  refused: expected 60% to 80%

- name: 60% is allowed from the start of 2014
  date: 2014-01-01
  grandfathering: {applicable_percentage: 60%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 600}   # 60% of 1000

- name: less is refused to the end of 2014
  date: 2014-12-31
  grandfathering: {applicable_percentage: 59.99%, cet1_base: 1000}
  refused: expected 60% to 80%

- name: 70% is allowed to the end of 2015
  date: 2015-12-31
  grandfathering: {applicable_percentage: 70%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 700}   # 70% of 1000

- name: more is refused from the start of 2015
  date: 2015-01-01
  grandfathering: {applicable_percentage: 70.01%, cet1_base: 1000}
  refused: expected 40% to 70%

- name: 40% is allowed from the start of 2015
  date: 2015-01-01
  grandfathering: {applicable_percentage: 40%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 400}   # 40% of 1000

- name: less is refused to the end of 2015
  date: 2015-12-31
  grandfathering: {applicable_percentage: 39.99%, cet1_base: 1000}
  refused: expected 40% to 70%

- name: 60% is allowed to the end of 2016
  date: 2016-12-31
  grandfathering: {applicable_percentage: 60%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 600}   # 60% of 1000

- name: more is refused from the start of 2016
  date: 2016-01-01
  grandfathering: {applicable_percentage: 60.01%, cet1_base: 1000}
  refused: expected 20% to 60%

- name: 20% is allowed from the start of 2016
  date: 2016-01-01
  grandfathering: {applicable_percentage: 20%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 200}   # 20% of 1000

- name: less is refused to the end of 2016
  date: 2016-12-31
  grandfathering: {applicable_percentage: 19.99%, cet1_base: 1000}
  refused: expected 20% to 60%

- name: 50% is allowed to the end of 2017
  date: 2017-12-31
  grandfathering: {applicable_percentage: 50%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 500}   # 50% of 1000

- name: more is refused from the start of 2017
  date: 2017-01-01
  grandfathering: {applicable_percentage: 50.01%, cet1_base: 1000}
  refused: expected 0% to 50%

- name: 0% is allowed from the start of 2017
  date: 2017-01-01
  grandfathering: {applicable_percentage: 0%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 0}   # 0% of 1000

- name: 40% is allowed to the end of 2018
  date: 2018-12-31
  grandfathering: {applicable_percentage: 40%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 400}   # 40% of 1000

- name: more is refused from the start of 2018
  date: 2018-01-01
  grandfathering: {applicable_percentage: 40.01%, cet1_base: 1000}
  refused: expected 0% to 40%

- name: 30% is allowed to the end of 2019
  date: 2019-12-31
  grandfathering: {applicable_percentage: 30%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 300}   # 30% of 1000

- name: more is refused from the start of 2019
  date: 2019-01-01
  grandfathering: {applicable_percentage: 30.01%, cet1_base: 1000}
  refused: expected 0% to 30%

- name: 20% is allowed to the end of 2020
  date: 2020-12-31
  grandfathering: {applicable_percentage: 20%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 200}   # 20% of 1000

- name: more is refused from the start of 2020
  date: 2020-01-01
  grandfathering: {applicable_percentage: 20.01%, cet1_base: 1000}
  refused: expected 0% to 20%

- name: 10% is allowed to the end of 2021
  date: 2021-12-31
  grandfathering: {applicable_percentage: 10%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 100}   # 10% of 1000

- name: more is refused from the start of 2021
  date: 2021-01-01
  grandfathering: {applicable_percentage: 10.01%, cet1_base: 1000}
  refused: expected 0% to 10%

- name: more than 50% is refused to the end of 2017
  date: 2017-12-31
  grandfathering: {applicable_percentage: 50.01%, cet1_base: 1000}
  refused: expected 0% to 50%

- name: more than 40% is refused to the end of 2018
  date: 2018-12-31
  grandfathering: {applicable_percentage: 40.01%, cet1_base: 1000}
  refused: expected 0% to 40%

- name: 0% is allowed from the start of 2018
  date: 2018-01-01
  grandfathering: {applicable_percentage: 0%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 0}

- name: more than 30% is refused to the end of 2019
  date: 2019-12-31
  grandfathering: {applicable_percentage: 30.01%, cet1_base: 1000}
  refused: expected 0% to 30%

- name: 0% is allowed from the start of 2019
  date: 2019-01-01
  grandfathering: {applicable_percentage: 0%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 0}

- name: more than 20% is refused to the end of 2020
  date: 2020-12-31
  grandfathering: {applicable_percentage: 20.01%, cet1_base: 1000}
  refused: expected 0% to 20%

- name: 0% is allowed from the start of 2020
  date: 2020-01-01
  grandfathering: {applicable_percentage: 0%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 0}

- name: more than 10% is refused to the end of 2021
  date: 2021-12-31
  grandfathering: {applicable_percentage: 10.01%, cet1_base: 1000}
  refused: expected 0% to 10%

- name: 0% is allowed from the start of 2021
  date: 2021-01-01
  grandfathering: {applicable_percentage: 0%, cet1_base: 1000}
  expect: {cet1_grandfathering_cap: 0}

- name: a matured or lapsed row takes no share of a cap
  date: 2019-12-31
  capital: {retained_earnings: 4000}
  instruments:
    - {instrument_id: A, tier: t2, amount: 500, issue_date: 2008-03-03, maturity_date: 2038-03-03, grandfathered: yes}
    - {instrument_id: B, tier: t2, amount: 500, issue_date: 2009-12-31, maturity_date: 2019-12-31, grandfathered: yes}
    - {instrument_id: C, tier: t2, amount: 500, issue_date: 2008-03-03, maturity_date: 2038-03-03, grandfathered: yes, effective_maturity_date: 2018-03-03, incentive_to_redeem: yes}
    - {instrument_id: Z, tier: t2, amount: 0, issue_date: 2008-03-03, grandfathered: yes}
  grandfathering: {applicable_percentage: 30%, t2_base: 1500}
  expect: {t2: 450, A: {counts_as_t2: 450}}   # 30% of 1500
