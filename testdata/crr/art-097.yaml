# Model-labelled cases for CRR 97: eligible capital against a quarter of fixed overheads.

- name: capital on the quarter is enough
  date: 2019-12-31
  overheads: &overheads {total_expenses: 4000}
  capital: {retained_earnings: 1000}
  expect: {fixed_overheads_requirement: 1000, eligible_capital: 1000, fixed_overheads_surplus: 0, findings: []}

- name: a cent less is a breach
  date: 2019-12-31
  overheads: *overheads
  capital: {retained_earnings: 999.99}
  expect: {fixed_overheads_surplus: -0.01, findings: [breach CRR 97(1)], says: 0.01 of capital is missing}

- name: Tier 2 under a third of Tier 1 is all eligible
  date: 2019-12-31
  overheads: *overheads
  capital: {retained_earnings: 600, at1_instruments: 300, t2_instruments: 299}
  expect: {eligible_capital: 1199, fixed_overheads_surplus: 199}

- name: in 2015 Tier 2 is eligible up to 75% of Tier 1
  date: 2015-12-31
  overheads: *overheads
  capital: &capital {retained_earnings: 600, t2_instruments: 600}
  expect: {eligible_capital: 1050}   # 600 + 450

- name: from the start of 2016 up to half
  date: 2016-01-01
  overheads: *overheads
  capital: *capital
  expect: {eligible_capital: 900}

- name: and to its end
  date: 2016-12-31
  overheads: *overheads
  capital: *capital
  expect: {eligible_capital: 900}

- name: from 2017 up to a third
  date: 2017-01-01
  overheads: *overheads
  capital: *capital
  expect: {eligible_capital: 800, says: 200.00 of capital is missing}

- name: with a negative Tier 1 none is
  date: 2019-12-31
  overheads: *overheads
  capital: {retained_earnings: -300, t2_instruments: 600}
  expect: {eligible_capital: -300}

- name: without capital there is no test
  date: 2019-12-31
  overheads: *overheads
  expect: {eligible_capital: none, own_funds: none, findings: [info CRR 97(1)]}

- name: the authority's requirement replaces the quarter
  date: 2019-12-31
  overheads: {total_expenses: 4000, adjusted_requirement: 1500}
  capital: {retained_earnings: 1200}
  expect: {fixed_overheads: 4000, fixed_overheads_requirement: 1500, findings: [info CRR 97(2), breach CRR 97(1)]}

- name: a first year's requirement is a quarter of the budget
  date: 2019-12-31
  overheads: {total_expenses: 4000, from_budget: yes}
  expect: {fixed_overheads_requirement: 1000}

- name: a risk exposure of 12.5 times the requirement is consistent
  date: 2019-12-31
  institution: {total_risk_exposure: 12500}
  overheads: *overheads
  capital: {retained_earnings: 5000}
  expect: {findings: []}

- name: a lower one is not
  date: 2019-12-31
  institution: {total_risk_exposure: 12499.99}
  overheads: *overheads
  capital: {retained_earnings: 5000}
  expect: {findings: [warning CRR 97(1)], says: "at least 12,500.00"}

- name: the requirement starts with the method of RTS 34b
  date: 2015-04-13
  overheads: *overheads
  capital: {retained_earnings: 400, t2_instruments: 900}
  expect: {eligible_capital: 700, fixed_overheads_surplus: -300}   # 400 + 75% of 400, against 1000

- name: a total risk exposure amount that is given as zero is less than the requirement implies
  date: 2019-12-31
  institution: {total_risk_exposure: 0}
  overheads: {total_expenses: 320}
  expect: {says: "at least 1,000.00"}   # 12.5 x 320 / 4

- name: eligible capital exactly at the requirement, after seven months and with Tier 2 capped
  date: 2019-12-31
  capital: {retained_earnings: 260, goodwill: 35, t2_instruments: 200}
  overheads: {total_expenses: 700, months: 7}
  expect: {eligible_capital: 300, fixed_overheads_surplus: 0, findings: []}   # 225 + 75; 700 x 12 / 7 / 4

- name: eligible capital exactly at a requirement that is no whole number of cents
  date: 2019-12-31
  capital: {retained_earnings: 200, t2_instruments: 200}
  overheads: {total_expenses: 800, months: 9}
  expect: {fixed_overheads_surplus: 0, findings: []}   # 200 x 4 / 3 = 800 x 12 / 9 / 4

- name: an adjusted requirement of zero stands
  date: 2019-12-31
  capital: {retained_earnings: 10}
  overheads: {total_expenses: 700, adjusted_requirement: 0}
  expect: {fixed_overheads_requirement: 0, fixed_overheads_surplus: 10}
