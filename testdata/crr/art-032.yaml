- name: a gain on sale is taken out
  date: 2014-01-01
  capital: {retained_earnings: 1000, gain_on_sale: 70}
  expect:
    deductions: {CRR 32(1): 70}
    cet1: 930                    # 1000 - 70
    non_significant_base: 930    # a filter lowers the base of the thresholds

- name: a negative gain on sale would add to capital
  date: 2025-12-31
  capital: {retained_earnings: 1000, gain_on_sale: -70}
  refused: expected zero or more for gain_on_sale

- name: every gain from a securitisation is taken out, each part under its own point
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  securitisation_sales:
    - &sale {sale_id: S, assets_received: 1100, carrying_amount: 1000, expected_income: 90, expected_costs: 20, credit_enhancing_income: 15}
  expect:
    S: {deductions: {CRR 32(1)(a): 70, CRR 32(1)(b): 15, CRR 32(1): 30}}   # 90 - 20 of a gain of 100, and its rest
    cet1: 885
    non_significant_base: 885

- name: the total cannot stand beside the sales
  date: 2025-12-31
  capital: {gain_on_sale: 70}
  securitisation_sales: [*sale]
  refused: gain_on_sale is derived from the table securitisation_sales

- name: a sale is filtered from the first day of the standard that measures it
  date: 2014-04-03
  securitisation_sales: [{sale_id: S, assets_received: 1100, carrying_amount: 1000, expected_income: 60}]
  expect:
    S: {deductions: {CRR 32(1)(a): 60, CRR 32(1): 40}}   # a gain of 100, of which 60 is future margin

- name: three equal parts of one sale's gain are each taken out
  date: 2023-09-30
  capital: {retained_earnings: 4000}
  securitisation_sales:
    - {sale_id: AUTO, assets_received: 960, assets_given: 15, liabilities_assumed: 25, carrying_amount: 800, expected_income: 85, expected_costs: 25, credit_enhancing_income: 60}
  expect:
    deductions: {CRR 32(1)(a): 60, CRR 32(1)(b): 60}   # gain 960 - 15 - 25 - 800 = 120, of which 85 - 25 is margin
    cet1: 3820                                         # 4000 - 120 - 60

- name: a sale on the reporting date counts, and neither a loss nor the next day's sale does
  date: 2022-03-31
  capital: {retained_earnings: 4000}
  securitisation_sales:
    - {sale_id: TODAY, sale_date: 2022-03-31, assets_received: 570, carrying_amount: 500, expected_income: 200}
    - {sale_id: LOSS, sale_date: 2021-03-31, assets_received: 410, carrying_amount: 500, expected_income: 200}
    - {sale_id: NEXT, sale_date: 2022-04-01, assets_received: 900, carrying_amount: 500, credit_enhancing_income: 30}
  expect: {cet1: 3930}   # 4000 - 70

- name: a sale whose gain is outside own funds may stand beside the total
  date: 2024-06-30
  capital: {retained_earnings: 4000, gain_on_sale: 45}
  securitisation_sales:
    - {sale_id: NEW, assets_received: 570, carrying_amount: 500, outside_own_funds: yes}
  expect: {cet1: 3955}   # 4000 - 45; the row has nothing to take out

- name: a sale at its carrying amount may stand beside the total
  date: 2024-06-30
  capital: {retained_earnings: 4000, gain_on_sale: 45}
  securitisation_sales:
    - {sale_id: PAR, assets_received: 500, carrying_amount: 500}
  expect: {cet1: 3955}   # 4000 - 45 - 0
