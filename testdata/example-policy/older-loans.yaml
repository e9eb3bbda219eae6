- name: the last day of year two needs no coverage
  date: 2024-06-30
  exposures:
    - &loan {exposure_id: OLD, origination_date: 2018-01-10, gross_amount: 1000, npe_date: 2022-06-30, specific_adjustments: 100, board_exemption: no}
  expect: {OLD: {status: exempt, deductions: none}}

- name: year three needs half, and CET1 bears it
  date: 2024-07-01
  exposures: [*loan]
  capital: {retained_earnings: 5000}
  expect:
    OLD: {deductions: {Credit policy 4.3: 400}}   # 50% of 1000, less 100
    cet1: 4600
    npe: {shortfall: 0}                           # the law's own figure does not move

- name: the last day of year five still needs half
  date: 2027-06-30
  exposures: [*loan]
  expect: {OLD: {house_minimum: 500}}

- name: year six needs all
  date: 2027-07-01
  exposures: [*loan]
  expect: {OLD: {deductions: {Credit policy 4.3: 900}}}   # 1000 - 100

- name: the board can exempt a loan
  date: 2027-07-01
  exposures: [{<<: *loan, board_exemption: yes}]
  expect: {OLD: {deductions: none, findings: [info Credit policy 4.4]}}

- name: the policy starts in 2021
  date: 2021-01-01
  exposures: &older [{<<: *loan, npe_date: 2018-06-30}]
  expect: {OLD: {house_minimum: 500}}   # year three

- name: the day before, the law alone applies
  date: 2020-12-31
  exposures: *older
  expect: {OLD: {house_minimum: none}}

- name: an obligor in default on one loan of two gets no warning here
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: O, origination_date: 2020-01-10, gross_amount: 10, npe_date: 2025-06-30, defaulted: yes, board_exemption: no}
    - {exposure_id: B, obligor_id: O, origination_date: 2020-01-10, gross_amount: 90}
  expect: {findings: []}

- name: nor does a default outside retail reach the obligor's other loan
  date: 2025-12-31
  exposures:
    - {exposure_id: A, obligor_id: O, retail: no, origination_date: 2020-01-10, gross_amount: 10, npe_date: 2022-06-30, defaulted: yes, board_exemption: no}
    - {exposure_id: B, obligor_id: O, retail: no, origination_date: 2020-01-10, gross_amount: 90}
  expect: {B: {status: performing}, findings: []}
