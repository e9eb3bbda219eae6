- name: the backstop's deduction is no provision against the expected loss
  date: 2025-12-31
  exposures:
    - &loan
      {exposure_id: A, origination_date: 2020-01-15, gross_amount: 1000, npe_date: 2021-06-30, defaulted: yes,
       expected_loss: 600, specific_adjustments: 300, additional_value_adjustments: 20, other_reductions: 30}
  expect:
    A:
      shortfall: 650                 # 100% of 1000, less 350
      irb_provisions: 350            # 300 + 20 + 30
      expected_loss_uncovered: 250   # 600 - 350

- name: a discount counts only on a balance sheet exposure that was bought in default
  date: 2025-12-31
  exposures:
    - {<<: *loan, exposure_id: A, purchase_discount: 400, purchased_in_default: yes}
    - {<<: *loan, exposure_id: B, purchase_discount: 400}
    - {<<: *loan, exposure_id: C, purchase_discount: 400, purchased_in_default: yes, kind: loan_commitment}
  expect:
    A: {irb_provisions: 750, expected_loss_uncovered: 0}   # 350 + 400 is above 600
    B: {irb_provisions: 350, expected_loss_uncovered: 250}
    C: {irb_provisions: 350, expected_loss_uncovered: 250}

# ---- The institution's shortfall and excess

- name: the shortfalls of both kinds of pool add up
  date: 2025-12-31
  irb_pools:
    - {pool_id: D, defaulted: yes, expected_loss: 500, specific_adjustments: 380, default_discount: 20}
    - {pool_id: N, expected_loss: 200, specific_adjustments: 90, general_adjustments: 40, other_reductions: 10}
  expect: {irb_shortfall: 160, irb_excess: 0}   # 500 - 400, and 200 - 140

- name: a surplus on performing exposures covers defaulted ones
  date: 2025-12-31
  irb_pools:
    - {pool_id: D, defaulted: yes, expected_loss: 500, specific_adjustments: 400}
    - {pool_id: N, expected_loss: 200, specific_adjustments: 270}
  expect: {irb_shortfall: 30, irb_excess: 0}   # 100 - 70

- name: a specific surplus on defaulted exposures covers no others, so shortfall and excess stand side by side
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  credit_risk: {irb_risk_weighted: 100000}
  irb_pools:
    - {pool_id: D1, defaulted: yes, expected_loss: 500, specific_adjustments: 600, default_discount: 50}
    - {pool_id: D2, defaulted: yes, expected_loss: 100, specific_adjustments: 70}
    - {pool_id: N, expected_loss: 200, specific_adjustments: 120}
  expect:
    irb_shortfall: 80   # 200 - 120
    irb_excess: 120     # 720 - 600
    own_funds: {cet1: 920, t2: 120}

- name: other cover on defaulted exposures is not fenced in
  date: 2025-12-31
  irb_pools:
    - {pool_id: D, defaulted: yes, expected_loss: 500, specific_adjustments: 500, other_reductions: 30}
    - {pool_id: N, expected_loss: 200, specific_adjustments: 120}
  expect: {irb_shortfall: 50, irb_excess: 0}   # 80 - 30

- name: provisions equal to the expected loss give neither, and securitised pools are left out
  date: 2025-12-31
  irb_pools:
    - {pool_id: N, expected_loss: 200, specific_adjustments: 200}
    - {pool_id: S, securitised: yes, expected_loss: 900, specific_adjustments: 10}
  expect:
    irb_shortfall: 0
    irb_excess: 0
    S: {findings: [info CRR 159]}

- name: until 2024 every additional value adjustment counts
  date: 2024-12-31
  irb_pools: &adjusted
    - {pool_id: N, expected_loss: 200, additional_value_adjustments: 50, counterparty_default_adjustments: 20}
  expect: {irb_shortfall: 150, findings: []}   # 200 - 50

- name: from 2025 only those for a counterparty's default do
  date: 2025-01-01
  irb_pools: *adjusted
  expect: {irb_shortfall: 180, findings: [info CRR 159(1)(b)]}   # 200 - 20

- name: exposures that carry more expected loss than the pools get a warning
  date: 2025-12-31
  irb_pools:
    - {pool_id: D, defaulted: yes, expected_loss: 599.99, specific_adjustments: 350}
  exposures: [*loan]
  expect:
    A: {irb_shortfall_share: 249.99}   # all of 599.99 - 350, and no more
    findings: [warning CRR 159]
    says: carry 600.00

- name: exposures that carry all of it get none
  date: 2025-12-31
  irb_pools:
    - {pool_id: D, defaulted: yes, expected_loss: 600, specific_adjustments: 350}
  exposures: [*loan]
  expect: {findings: []}

- name: the total cannot stand beside the pools
  date: 2025-12-31
  capital: {irb_shortfall: 180}
  irb_pools: *adjusted
  refused: irb_shortfall is derived from the table irb_pools

- name: the adjustments for default are a part of the value adjustments
  date: 2025-12-31
  irb_pools: [{pool_id: N, expected_loss: 200, counterparty_default_adjustments: 20}]
  refused: expected no more than additional_value_adjustments

- name: an exposure's provisions are shown from the first day of the backstop
  date: 2019-04-26
  exposures: [{<<: *loan, origination_date: 2019-04-26, npe_date: 2019-04-26}]
  expect:
    A: {irb_provisions: 350}   # 300 + 20 + 30

- name: the pools are compared from the first day
  date: 2014-01-01
  irb_pools: [{pool_id: P, expected_loss: 100, specific_adjustments: 30, additional_value_adjustments: 5}]
  expect: {irb_shortfall: 65}   # 100 - 30 - 5

- name: an expected loss of zero is an expected loss
  date: 2025-12-31
  exposures: [{<<: *loan, expected_loss: 0}]
  expect:
    A: {irb_provisions: 350, expected_loss_uncovered: 0}   # 300 + 20 + 30

- name: defaulted pools net among themselves, and their surplus covers no other
  date: 2025-12-31
  capital: {retained_earnings: 9000}
  irb_pools:
    - {pool_id: D1, defaulted: yes, expected_loss: 400, specific_adjustments: 650, default_discount: 50}
    - {pool_id: D2, defaulted: yes, expected_loss: 300, specific_adjustments: 100}
    - {pool_id: N, expected_loss: 500, specific_adjustments: 120, additional_value_adjustments: 90, counterparty_default_adjustments: 30}
  expect: {irb_shortfall: 350, cet1: 8650}   # 800 covers 700; 500 - 120 - 30
