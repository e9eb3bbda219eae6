# Model-labelled cases for RTS 34b: fixed overheads.

- name: each variable item comes off, and 35% of the fees to tied agents goes back
  date: 2019-12-31
  overheads: {total_expenses: 10000, discretionary_bonuses: 1, discretionary_profit_shares: 2, other_discretionary_pay: 4,
              shared_commissions: 8, trading_charges: 16, tied_agent_fees: 1000, client_money_interest: 32,
              non_recurring_expenses: 64}
  expect: {fixed_overheads: 9223}   # 10000 - 127 - 1000 + 350

- name: expenses of third parties are added before a part year is scaled
  date: 2019-12-31
  overheads: {total_expenses: 900, months: 9, discretionary_bonuses: 100, tied_agent_fees: 200, third_party_expenses: 80}
  expect: {fixed_overheads: 1000, fixed_overheads_requirement: 250}   # (900 - 100 - 200 + 70 + 80) x 12/9

- name: a long year is scaled down
  date: 2019-12-31
  overheads: {total_expenses: 1300, months: 13}
  expect: {fixed_overheads: 1200}

- name: the quarter is taken before rounding
  date: 2019-12-31
  overheads: {total_expenses: 100.01, months: 8}
  expect: {fixed_overheads: 150.02, fixed_overheads_requirement: 37.50}   # 150.015, and 37.50375

- name: statements that nobody has checked
  date: 2019-12-31
  overheads: {total_expenses: 1000, unaudited: yes}
  expect: {fixed_overheads: 1000, findings: [breach RTS 34b(2), info CRR 97(1)]}

- name: the day before the method applies
  date: 2015-04-12
  overheads: &plain {total_expenses: 1000}
  expect: {fixed_overheads: none, fixed_overheads_requirement: none, findings: [warning RTS 34b]}

- name: its first day
  date: 2015-04-13
  overheads: *plain
  expect: {fixed_overheads: 1000, fixed_overheads_requirement: 250}

- name: the day before the regulation on investment firms
  date: 2021-06-25
  overheads: *plain
  expect: {findings: [info CRR 97(1)]}

- name: from its first day the figures come with a note
  date: 2021-06-26
  overheads: *plain
  expect: {fixed_overheads: 1000, findings: [info CRR 97(1), info RTS 34b], says: IFR Article 13}

- name: the items may make up the whole total
  date: 2019-12-31
  overheads: {total_expenses: 1000, discretionary_bonuses: 600, tied_agent_fees: 400}
  expect: {fixed_overheads: 140}   # 35% of 400

- name: but no more
  date: 2019-12-31
  overheads: {total_expenses: 1000, discretionary_bonuses: 600, tied_agent_fees: 400.01}
  refused: expected at least 1,000.01

- name: a period of no months is refused
  date: 2019-12-31
  overheads: {total_expenses: 1000, months: 0}
  refused: expected one month or more

- name: there is no method on the first day of the CRR
  date: 2014-01-01
  overheads: *plain
  expect: {fixed_overheads: none, findings: [warning RTS 34b]}

- name: empty cells, and no expenses
  date: 2025-12-31
  overheads: {total_expenses: 0, months: "", tied_agent_fees: "", third_party_expenses: 120}
  expect: {fixed_overheads: 120, fixed_overheads_requirement: 30}

- name: eighteen months in pounds, with agents and third parties
  date: 2020-12-31
  rates: [{currency: GBP, rate: 1.2}]
  overheads: {currency: GBP, total_expenses: 3000, months: 18, tied_agent_fees: 400, trading_charges: 90, third_party_expenses: 350}
  expect: {fixed_overheads: 2400, fixed_overheads_requirement: 600}   # (3000 - 490 + 140 + 350) x 12 / 18 x 1.2
