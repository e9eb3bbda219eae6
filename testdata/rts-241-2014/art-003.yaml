- name: charges come off in full
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 0, foreseeable_charges: 45, months: 6}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_charges: 45
    eligible_profit: 155   # 200 - 45

- name: a quarter bears a quarter of the recurring charges
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 0, foreseeable_charges: 45, recurring_charges: 80, months: 3}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_charges: 65   # 45 + 80 * 3 / 12
    eligible_profit: 135

- name: a year bears them all
  date: 2014-04-03
  profit: {amount: 200, permitted: yes, decided_dividend: 0, recurring_charges: 80}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 120   # 200 - 80

- name: charges above the profit leave nothing
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 0, foreseeable_charges: 200.01}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 0
    findings: [warning CRR 26(2)(b)]

- name: a period has at least a month
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, months: 0}
  capital: {retained_earnings: 1000}
  refused: expected at least 1

- name: the day before the article, CRR 26 takes the charges off
  date: 2014-04-02
  profit: {amount: 200, permitted: yes, decided_dividend: 0, recurring_charges: 80}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 120   # 200 - 80

- name: seven months of a levy are not rounded on the way
  date: 2024-07-31
  capital: {retained_earnings: 5000}
  profit: {amount: 600, permitted: yes, decided_dividend: 0, foreseeable_charges: 10, recurring_charges: 100, months: 7}
  expect:
    eligible_profit: 531.67   # 600 - 10 - 100 * 7 / 12
