- name: prudential amortisation ahead of the accounts is deducted
  date: 2022-01-01
  capital: {retained_earnings: 10000, other_intangibles: 50}
  software:
    - &asset {asset_id: A, initial_amount: 1095, available_date: 2021-01-01, useful_life_days: 1825, accumulated_amortisation: 219}
  expect:
    A:
      prudential_period_days: 1095   # 2021 to 2023 have no leap day
      prudential_elapsed_days: 365
      prudential_amortisation: 365
      deductions: {RTS 13a(5): 146}  # 365 - 219
      software_not_deducted: 730     # 1095 - 219 - 146
      findings: []
    cet1: 9804                       # 10000 - 50 - 146
    non_significant_base: 9804

- name: three years with a leap day are 1096 days, and only the result is rounded
  date: 2024-12-31
  software:
    - {asset_id: A, initial_amount: 1000000, available_date: 2023-07-01, useful_life_days: 3650, accumulated_amortisation: 150000}
    - {asset_id: B, initial_amount: 1095, available_date: 2024-02-29, useful_life_days: 3650}
  expect:
    A: {prudential_period_days: 1096, deductions: {RTS 13a(5): 350912.41}}   # 1000000 x 549/1096 = 500912.4088
    B: {prudential_period_days: 1095, deductions: {RTS 13a(5): 306}}         # it ends on 28 February 2027
    own_funds: none

- name: the useful life sets the period only where it is shorter
  date: 2022-01-01
  software:
    - {asset_id: SHORT, initial_amount: 1000, available_date: 2021-01-01, useful_life_days: 730, accumulated_amortisation: 400}
    - {<<: *asset, asset_id: BELOW, useful_life_days: 1094}
    - {<<: *asset, asset_id: EQUAL, useful_life_days: 1095}
    - {<<: *asset, asset_id: ABOVE, useful_life_days: 1096}
    - {asset_id: UNSAID, initial_amount: 1095, available_date: 2021-01-01}
    - {asset_id: OVER, initial_amount: 1000, available_date: 2021-01-01, useful_life_days: 200, accumulated_amortisation: 900}
  expect:
    SHORT: {deductions: {RTS 13a(5): 100}}      # 1000 x 365/730 - 400
    BELOW: {deductions: {RTS 13a(5): 146.33}}   # 1095 x 365/1094 - 219
    EQUAL: {deductions: {RTS 13a(5): 146}}
    ABOVE: {deductions: {RTS 13a(5): 146}}
    UNSAID: {deductions: {RTS 13a(5): 365}, findings: [info RTS 13a(2)(a)(i)]}
    OVER: {deductions: {RTS 13a(5): 100}}       # the days stop at 200: 1000 - 900

- name: the days stop on the third anniversary
  date: 2024-01-02
  software:
    - {asset_id: BEFORE, initial_amount: 1095, available_date: 2021-01-03, useful_life_days: 3650, accumulated_amortisation: 300}
    - {asset_id: THIRD, initial_amount: 1095, available_date: 2021-01-02, useful_life_days: 3650, accumulated_amortisation: 300}
    - {asset_id: AFTER, initial_amount: 1095, available_date: 2021-01-01, useful_life_days: 3650, accumulated_amortisation: 300}
  expect:
    BEFORE: {deductions: {RTS 13a(5): 794}, software_not_deducted: 1}   # 1094 - 300
    THIRD: {deductions: {RTS 13a(5): 795}, software_not_deducted: 0}
    AFTER: {deductions: {RTS 13a(5): 795}}

- name: impairment counts with amortisation, and one asset's surplus does not help another
  date: 2022-01-01
  capital: {retained_earnings: 10000}
  software:
    - {<<: *asset, asset_id: A, impairment: 100}
    - {<<: *asset, asset_id: B, impairment: 146}
    - {<<: *asset, asset_id: C, impairment: 500}
  expect:
    A: {deductions: {RTS 13a(5): 46}}   # 365 - 219 - 100
    C: {software_not_deducted: 376}     # 1095 - 219 - 500
    cet1: 9954

- name: an asset is deducted whole until the day it is ready for use
  date: 2022-01-01
  capital: {retained_earnings: 10000}
  software:
    - {asset_id: NEVER, initial_amount: 500, impairment: 80}
    - {asset_id: TOMORROW, initial_amount: 1096, available_date: 2022-01-02, useful_life_days: 1825}
    - {asset_id: TODAY, initial_amount: 1096, available_date: 2022-01-01, useful_life_days: 1825}
    - {asset_id: YESTERDAY, initial_amount: 1096, available_date: 2021-12-31, useful_life_days: 1825}
  expect:
    NEVER: {deductions: {RTS 13a(6): 420}, findings: []}   # 500 - 80
    TOMORROW: {deductions: {RTS 13a(6): 1096}}
    TODAY: {prudential_amortisation: 0}
    YESTERDAY: {deductions: {RTS 13a(5): 1}}               # one day of 1096
    cet1: 8483                                             # 10000 - 420 - 1096 - 1

- name: amortisation with no first day is odd
  date: 2022-01-01
  software:
    - {asset_id: A, initial_amount: 500, accumulated_amortisation: 100}
  expect:
    A: {deductions: {RTS 13a(6): 400}, findings: [warning RTS 13a(6)]}

- name: a purchase within the group does not restart the clock
  date: 2023-01-01
  software:
    - {asset_id: A, initial_amount: 1095, available_date: 2022-07-01, group_amortisation_date: 2021-01-01,
       useful_life_days: 1825, accumulated_amortisation: 110}
    - {asset_id: IDLE, initial_amount: 1095, group_amortisation_date: 2021-01-01}
  expect:
    A: {deductions: {RTS 13a(5): 620}}   # 730 days of 1095, less 110
    IDLE: {deductions: {RTS 13a(6): 1095}}

- name: an upgrade has its own clock, and leaves that of the asset alone
  date: 2022-01-01
  software:
    - *asset
    - {asset_id: U, upgrade_of: A, initial_amount: 548, available_date: 2021-12-02, useful_life_days: 1825, accumulated_amortisation: 9}
    - {asset_id: V, upgrade_of: A, initial_amount: 70}
  expect:
    A: {deductions: {RTS 13a(5): 146}}
    U: {deductions: {RTS 13a(5): 6}, findings: [info RTS 13a(8)]}   # 548 x 30/1096 - 9
    V: {deductions: {RTS 13a(6): 70}}

- name: deferred tax lowers the deduction in proportion, and never turns it into an addition
  date: 2022-01-01
  capital: {retained_earnings: 10000}
  software:
    - {<<: *asset, asset_id: A, deferred_tax_liability: 219}
    - {<<: *asset, asset_id: B, deferred_tax_liability: 5000}
    - {<<: *asset, asset_id: C, deferred_tax_liability: 100, impairment: 300}
    - {asset_id: D, initial_amount: 400, deferred_tax_liability: 100}
  expect:
    A: {deductions: {RTS 13a(5): 109.50}, software_not_deducted: 730}   # 146 - 219 x 146/876
    D: {deductions: {RTS 13a(6): 300}}
    cet1: 9590.50                                                       # B and C deduct nothing

- name: the day before the article, software is deducted whole
  date: 2020-12-22
  software: &old
    - {asset_id: A, initial_amount: 1096, available_date: 2019-12-23, useful_life_days: 1825, accumulated_amortisation: 220, impairment: 6}
  expect:
    A: {deductions: {CRR 36(1)(b): 870}, prudential_amortisation: none}   # 1096 - 220 - 6

- name: on its first day, the days before it count too
  date: 2020-12-23
  software: *old
  expect:
    A: {deductions: {RTS 13a(5): 140, CRR 36(1)(b): none}}   # 366 days of 1096, less 226

- name: an asset in use has a life of at least a day
  date: 2022-01-01
  software: [{<<: *asset, useful_life_days: 0}]
  refused: expected at least one day

- name: a life cannot be negative
  date: 2022-01-01
  software: [{<<: *asset, useful_life_days: -5}]
  refused: useful_life_days

- name: the seller in the group came first
  date: 2022-01-01
  software: [{<<: *asset, group_amortisation_date: 2021-01-02}]
  refused: expected a day no later than available_date

- name: no asset upgrades itself
  date: 2022-01-01
  software: [{<<: *asset, upgrade_of: A}]
  refused: expected another asset

- name: an upgrade names an asset of the table
  date: 2022-01-01
  software: [{<<: *asset, upgrade_of: Z}]
  refused: upgrade_of

- name: accounts that run ahead, an asset that is written off, and one of no amount deduct nothing
  date: 2022-01-01
  capital: {retained_earnings: 10000}
  software:
    - {<<: *asset, accumulated_amortisation: 366}   # against 365
    - {<<: *asset, asset_id: GONE, impairment: 876}
    - {asset_id: IDLE, initial_amount: 100, impairment: 100, useful_life_days: 0}
    - {<<: *asset, asset_id: FREE, initial_amount: 0, accumulated_amortisation: ""}
  expect: {cet1: 10000, deductions: none, findings: []}

- name: software first used on a leap day is amortised by 28 February three years on
  date: 2023-02-28
  capital: {retained_earnings: 9000}
  software: [{asset_id: S, initial_amount: 2190, available_date: 2020-02-29, useful_life_days: 3650, accumulated_amortisation: 657}]
  expect: {S: {prudential_period_days: 1095, prudential_elapsed_days: 1095}, cet1: 7467}   # 9000 - (2190 - 657)

- name: an asset, its upgrade and one not yet in use are each judged alone
  date: 2024-01-01
  capital: {retained_earnings: 9000}
  software:
    - {asset_id: CORE, initial_amount: 1096, available_date: 2023-01-01, useful_life_days: 2000, accumulated_amortisation: 200, impairment: 400}
    - {asset_id: UP, upgrade_of: CORE, initial_amount: 600, available_date: 2023-10-03, useful_life_days: 300, accumulated_amortisation: 150}
    - {asset_id: NEXT, upgrade_of: CORE, initial_amount: 500, impairment: 100, available_date: 2024-01-02, useful_life_days: 900}
  expect: {cet1: 8570}   # CORE 365 is below 600; UP 90 / 300 x 600 - 150 = 30; NEXT 400

- name: software from the group, in dollars and with deferred tax
  date: 2023-01-01
  capital: {retained_earnings: 9000}
  rates: [{currency: USD, indirect_rate: 1.25}]
  software:
    - {asset_id: S, currency: USD, initial_amount: 1095, group_amortisation_date: 2021-01-01, available_date: 2022-07-01, useful_life_days: 2000,
       accumulated_amortisation: 95, deferred_tax_liability: 250}
  expect: {cet1: 8619}   # (730 - 95) x 750 / 1000 / 1.25 = 381

- name: nothing is deducted on the day on which software comes into use
  date: 2020-12-23
  capital: {retained_earnings: 9000}
  software: [{asset_id: S, initial_amount: 800, available_date: 2020-12-23, useful_life_days: 1}]
  expect: {cet1: 9000}   # no day has gone by
