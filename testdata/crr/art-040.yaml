- name: the shortfall of the pools is deducted whole
  date: 2014-01-01
  capital: {retained_earnings: 1000}
  irb_pools:
    - {pool_id: P, expected_loss: 100, specific_adjustments: 30}
  expect:
    deductions: {CRR 40: 70}   # 100 - 30
    cet1: 930
    non_significant_base: 930

- name: the shortfall reaches the backstop as coverage
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  irb_pools:
    - {pool_id: P, defaulted: yes, expected_loss: 800, specific_adjustments: 600}
  exposures:
    - &loan
      {exposure_id: A, origination_date: 2020-01-15, gross_amount: 1000, npe_date: 2021-06-30, defaulted: yes,
       expected_loss: 600, specific_adjustments: 450}
    - {<<: *loan, exposure_id: B, expected_loss: 200, specific_adjustments: 150}
  expect:
    A: {irb_shortfall_share: 150, shortfall: 400}   # 200 x 600/800; 1000 - 450 - 150
    B: {irb_shortfall_share: 50, shortfall: 800}    # 1000 - 150 - 50
    cet1: 8600                                      # 10000 - 200 - 1200
    findings: []

- name: the shortfall of the pools lowers the threshold in full
  date: 2025-03-31
  capital: {retained_earnings: 2150}
  irb_pools: [{pool_id: N, expected_loss: 400, specific_adjustments: 230, additional_value_adjustments: 70, counterparty_default_adjustments: 20}]
  deferred_tax: [{taxable_entity: T, temporary: 240}]
  expect: {cet1: 1960}   # 2150 - (400 - 230 - 20) = 2000; less 240 - 200

- name: a pool of zero may stand beside the total shortfall
  date: 2025-03-31
  capital: {retained_earnings: 2000, irb_shortfall: 130}
  irb_pools: [{pool_id: NIL, expected_loss: 0}]
  expect: {cet1: 1870}   # 2000 - 130

- name: pools that count for nothing leave the total shortfall to cover the exposures
  date: 2025-12-31
  capital: {retained_earnings: 9000, irb_shortfall: 130}
  irb_pools:
    - {pool_id: NIL, defaulted: yes, expected_loss: 0}
    - {pool_id: SOLD, defaulted: yes, securitised: yes, expected_loss: 5000}
  exposures: [{exposure_id: A, origination_date: 2020-02-03, gross_amount: 700, npe_date: 2021-02-03, defaulted: yes, expected_loss: 300}]
  expect: {A: {available_coverage: 130}, cet1: 8300}   # 9000 - 130 - (700 - 130)
