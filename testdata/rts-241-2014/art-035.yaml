# Model-labelled cases for RTS 35: the tier that takes a transitional filter.

- name: each filter adjusts the tier that follows from the old law
  date: 2016-06-30
  capital: &capital {retained_earnings: 1000, at1_instruments: 100, t2_instruments: 100}
  transitional_filters:
    - {filter_id: F1, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 40%}
    - {filter_id: F2, applied_to: original_own_funds, amount: 50, applicable_percentage: 40%}
    - {filter_id: F3, applied_to: additional_own_funds, amount: -25, applicable_percentage: 40%}
    - {filter_id: F4, applied_to: total_own_funds, amount: 200, applicable_percentage: 20%}
  expect:
    deductions: {RTS 35(2): 40, RTS 35(3): 20, RTS 35(5): 30}   # 40% of 100; of 50; -10 + 40
    cet1: 960
    at1: 80
    t2: 70
    individual_threshold: 100   # 10% of 1000: the filter is outside the base

- name: what AT1 cannot absorb comes off CET1
  date: 2016-06-30
  capital: *capital
  transitional_filters:
    - {filter_id: F, applied_to: original_own_funds, amount: 300, applicable_percentage: 40%}
  expect: {at1: 0, cet1: 980, t2: 100, says: so 20.00 comes off CET1}   # 120 - 100

- name: a filter as large as Tier 2 stays there
  date: 2016-06-30
  capital: *capital
  transitional_filters:
    - {filter_id: F, applied_to: total_own_funds, amount: 250, applicable_percentage: 40%}
  expect: {t2: 0, at1: 100, cet1: 1000}

- name: what Tier 2 cannot absorb comes off AT1, and then off CET1
  date: 2016-06-30
  capital: *capital
  transitional_filters:
    - {filter_id: F, applied_to: total_own_funds, amount: 600, applicable_percentage: 40%}
  expect: {t2: 0, at1: 0, cet1: 960, says: [so 140.00 comes off AT1, so 40.00 comes off CET1]}   # 240 - 100 - 100

- name: the day before the standard applies
  date: 2014-04-02
  transitional_filters: &filter
    - {filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 20%}
  expect:
    F: {deductions: none, findings: [warning RTS 35(1)]}

- name: the filters end with 2017
  date: 2018-01-01
  transitional_filters: *filter
  expect:
    F: {deductions: none, findings: [info RTS 35(1)]}

- name: 80% is allowed to the end of 2014
  date: 2014-12-31
  transitional_filters:
    - {filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 80%}
  expect:
    deductions: {RTS 35(2): 80}   # 80% of 100

- name: more is refused from the first day in 2014
  date: 2014-04-03
  transitional_filters:
    - {filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 80.01%}
  refused: expected at most 80%

- name: 60% is allowed to the end of 2015
  date: 2015-12-31
  transitional_filters:
    - {filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 60%}
  expect:
    deductions: {RTS 35(2): 60}   # 60% of 100

- name: more is refused from the first day in 2015
  date: 2015-01-01
  transitional_filters:
    - {filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 60.01%}
  refused: expected at most 60%

- name: 40% is allowed to the end of 2016
  date: 2016-12-31
  transitional_filters:
    - {filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 40%}
  expect:
    deductions: {RTS 35(2): 40}   # 40% of 100

- name: more is refused from the first day in 2016
  date: 2016-01-01
  transitional_filters:
    - {filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 40.01%}
  refused: expected at most 40%

- name: 20% is allowed to the end of 2017
  date: 2017-12-31
  transitional_filters:
    - {filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 20%}
  expect:
    deductions: {RTS 35(2): 20}   # 20% of 100

- name: more is refused from the first day in 2017
  date: 2017-01-01
  transitional_filters:
    - {filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 20.01%}
  refused: expected at most 20%

- name: the first day of the CRR
  date: 2014-01-01
  transitional_filters: *filter
  expect:
    F: {deductions: none, findings: [warning RTS 35(1)]}

- name: a filter applies on 2014-04-03
  date: 2014-04-03
  transitional_filters: *filter
  expect:
    F: {deductions: {RTS 35(2): 20}, findings: []}   # 20% of 100

- name: a filter applies on 2015-01-01
  date: 2015-01-01
  transitional_filters: *filter
  expect:
    F: {deductions: {RTS 35(2): 20}, findings: []}   # 20% of 100

- name: a filter applies on 2016-01-01
  date: 2016-01-01
  transitional_filters: *filter
  expect:
    F: {deductions: {RTS 35(2): 20}, findings: []}   # 20% of 100

- name: a filter applies on 2017-01-01
  date: 2017-01-01
  transitional_filters: *filter
  expect:
    F: {deductions: {RTS 35(2): 20}, findings: []}   # 20% of 100

- name: a filter applies on 2017-12-31
  date: 2017-12-31
  transitional_filters: *filter
  expect:
    F: {deductions: {RTS 35(2): 20}, findings: []}   # 20% of 100

- name: more is refused to the end of 2014
  date: 2014-12-31
  transitional_filters: [{filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 80.01%}]
  refused: expected at most 80%

- name: more is refused to the end of 2015
  date: 2015-12-31
  transitional_filters: [{filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 60.01%}]
  refused: expected at most 60%

- name: more is refused to the end of 2016
  date: 2016-12-31
  transitional_filters: [{filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 40.01%}]
  refused: expected at most 40%

- name: more is refused to the end of 2017
  date: 2017-12-31
  transitional_filters: [{filter_id: F, applied_to: capital_and_reserves, amount: 100, applicable_percentage: 20.01%}]
  refused: expected at most 20%

- name: a filter that adds to Tier 2 nets against one that takes from it
  date: 2016-12-31
  capital: {retained_earnings: 4000, at1_instruments: 10, t2_instruments: 20}
  transitional_filters:
    - {filter_id: A, applied_to: total_own_funds, amount: 200, applicable_percentage: 40%}
    - {filter_id: B, applied_to: additional_own_funds, amount: -100, applicable_percentage: 30%}
  expect: {t2: 0, at1: 0, cet1: 3980}   # 80 - 30 - 20 - 10
