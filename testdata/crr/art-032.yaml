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
