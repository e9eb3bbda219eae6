# Model-labelled cases for RTS 34d: a firm in its first year.

- name: on the eve of its anniversary a firm uses its budget
  date: 2019-12-31
  overheads: &budget {total_expenses: 1000, discretionary_bonuses: 200, trading_since: 2019-01-01, from_budget: yes}
  expect: {fixed_overheads: 800, fixed_overheads_requirement: 200, findings: [info RTS 34d, info CRR 97(1)]}   # 1000 - 200

- name: and may not use its statements
  date: 2019-12-31
  overheads: {<<: *budget, from_budget: no}
  refused: completes its first year only on 2020-01-01

- name: on the anniversary it uses its statements
  date: 2020-01-01
  overheads: {<<: *budget, from_budget: no}
  expect: {fixed_overheads: 800, findings: [info CRR 97(1)]}

- name: and a budget is provisional
  date: 2020-01-01
  overheads: *budget
  expect: {fixed_overheads: 800, findings: [warning RTS 34d, info CRR 97(1)], says: first year on 2020-01-01}

- name: a budget with no starting day is taken as a first year
  date: 2020-01-01
  overheads: {total_expenses: 1000, from_budget: yes}
  expect: {findings: [info RTS 34d, info CRR 97(1)]}

- name: a budget is for twelve months
  date: 2019-12-31
  overheads: {<<: *budget, months: 6}
  refused: expected 12

- name: the budget stands in from the first day of the standard
  date: 2015-04-13
  overheads: {<<: *budget, trading_since: 2015-01-01}
  expect: {findings: [info RTS 34d, info CRR 97(1)]}

- name: a budget in the first year is adjusted for agents like any statement
  date: 2021-02-27
  overheads: {total_expenses: 1000, tied_agent_fees: 200, from_budget: yes, trading_since: 2020-02-29}
  expect: {fixed_overheads_requirement: 217.5, findings: [info RTS 34d, info CRR 97(1)]}   # (1000 - 200 + 70) / 4
