- name: the gain is the net value received less the carrying amount
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  securitisation_sales:
    - &sale
      {sale_id: S, sale_date: 2014-03-01, assets_received: 1150, assets_given: 20, liabilities_assumed: 30,
       carrying_amount: 1000, expected_income: 180, expected_costs: 40}
  expect: &gain
    S:
      recognised_gain: 100   # 1150 - 20 - 30 - 1000
      excess_spread: 140     # 180 - 40
      deductions: {CRR 32(1)(a): 100}
    cet1: 900

- name: the same on the standard's first day
  date: 2014-04-03
  capital: {retained_earnings: 1000}
  securitisation_sales: [*sale]
  expect: *gain

- name: the day before, the total is needed
  date: 2014-04-02
  securitisation_sales: [*sale]
  refused: RTS 12 applies only from 3 April 2014

- name: a loss on one sale neither adds to capital nor offsets a gain on another
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  securitisation_sales:
    - *sale
    - {sale_id: L, assets_received: 900, carrying_amount: 1000}
  expect:
    L: {recognised_gain: 0}
    cet1: 900

- name: a sale counts from its day, and only where its gain is in own funds
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  securitisation_sales:
    - {<<: *sale, sale_id: TODAY, sale_date: 2025-12-31}
    - {<<: *sale, sale_id: LATER, sale_date: 2026-01-01}
    - {<<: *sale, sale_id: OUTSIDE, outside_own_funds: yes}
  expect:
    LATER: {deductions: none, findings: [info RTS 12(1)]}
    OUTSIDE: {deductions: none, findings: [info RTS 12(1)]}
    cet1: 900   # the 100 of TODAY alone

- name: the detail is refused from the first day of the CRR
  date: 2014-01-01
  securitisation_sales: [*sale]
  refused: RTS 12 applies only from 3 April 2014

- name: a sale that is still to come may stand beside the total
  date: 2025-12-31
  capital: {retained_earnings: 900, gain_on_sale: 35}
  securitisation_sales: [{sale_id: NEXT, sale_date: 2026-01-01, assets_received: 700, carrying_amount: 600}]
  expect: {cet1: 865, NEXT: {findings: [info RTS 12(1)]}}   # 900 - 35
