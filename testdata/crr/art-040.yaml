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
