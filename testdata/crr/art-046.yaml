- name: holdings below the threshold are not deducted
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  holdings: [{holding_id: H, tier: cet1, relation: non_significant, amount: 99.99}]
  expect:
    non_significant_threshold: 100   # 10% of 1000
    H: {deductions: none, to_be_risk_weighted: 99.99}
    cet1: 1000

- name: holdings exactly at the threshold are not deducted
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  holdings: [{holding_id: H, tier: cet1, relation: non_significant, amount: 100}]
  expect: {cet1: 1000, H: {deductions: none, to_be_risk_weighted: 100}}

- name: a cent above the threshold is deducted
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  holdings: [{holding_id: H, tier: cet1, relation: non_significant, amount: 100.01}]
  expect:
    H: {deductions: {CRR 36(1)(h): 0.01}, to_be_risk_weighted: 100}   # 100.01 - 100
    cet1: 999.99

- name: the excess is shared over the tiers, and within a tier over its holdings
  date: 2014-01-01
  capital: {retained_earnings: 1000, at1_instruments: 100, t2_instruments: 100}
  holdings:
    - {holding_id: C1, tier: cet1, relation: non_significant, amount: 90}
    - {holding_id: C2, tier: cet1, relation: non_significant, amount: 30}
    - {holding_id: A, tier: at1, relation: non_significant, amount: 60}
    - {holding_id: T, tier: t2, relation: non_significant, amount: 20}
  expect:
    non_significant_holdings: 200
    non_significant_excess: 100                                     # 200 - 10% of 1000
    C1: {deductions: {CRR 36(1)(h): 45}, to_be_risk_weighted: 45}   # 100 x 90/200
    C2: {deductions: {CRR 36(1)(h): 15}}                            # 100 x 30/200
    own_funds: {cet1: 940, at1: 70, t2: 90}                         # less 60, 30 and 10

- name: the holdings' shares add up to the deduction, to the cent
  date: 2025-12-31
  capital: {retained_earnings: 2000}
  holdings:
    - {holding_id: C, tier: cet1, relation: non_significant, amount: 100}
    - {holding_id: B, tier: cet1, relation: non_significant, amount: 100}
    - {holding_id: A, tier: cet1, relation: non_significant, amount: 100}
  expect:
    A: {deductions: {CRR 36(1)(h): 33.34}}   # a third of 300 - 200, and the spare cent
    B: {deductions: {CRR 36(1)(h): 33.33}}
    cet1: 1900

- name: the base comes after the filters and each of points (a) to (g), (k)(ii) onwards and (l)
  date: 2024-12-31
  capital: &everything
    retained_earnings: 10000
    cash_flow_hedge_reserve: 1
    current_year_loss: 2
    goodwill: 4
    irb_shortfall: 8
    pension_assets: 16
    securitisation_1250: 32
    foreseeable_tax: 64
    npe_insufficient_coverage: 1024
    minimum_value_shortfall: 2048
    qualifying_holdings_1250: 300
    other_cet1: 700
  deferred_tax: &tax [{taxable_entity: E, temporary: 50, not_temporary: 128}]
  holdings: &own
    - {holding_id: O, tier: cet1, relation: own, amount: 256}
    - {holding_id: R, tier: cet1, relation: reciprocal, amount: 512}
    - {holding_id: S, tier: cet1, relation: significant, amount: 60}
  expect: {non_significant_base: 8977}   # 10000 - (1 + 2 + 4 + ... + 512)

- name: from 2025 the base comes after points (m) and (n) too
  date: 2025-01-01
  capital: *everything
  deferred_tax: *tax
  holdings: *own
  expect: {non_significant_base: 5905}   # 8977 - 1024 - 2048

- name: until 2024 the backstop's shortfall leaves the threshold alone
  date: 2024-12-31
  capital: {retained_earnings: 1000}
  exposures: &loan [{exposure_id: L, origination_date: 2019-06-01, gross_amount: 200, npe_date: 2020-01-01}]
  holdings: &shares [{holding_id: H, tier: cet1, relation: non_significant, amount: 150}]
  expect: {cet1: 750}   # 1000 - 200 - (150 - 10% of 1000)

- name: from 2025 the backstop's shortfall lowers it
  date: 2025-01-01
  capital: {retained_earnings: 1000}
  exposures: *loan
  holdings: *shares
  expect: {cet1: 730}   # 1000 - 200 - (150 - 10% of 800)

- name: a negative base gives a threshold of zero
  date: 2025-12-31
  capital: {retained_earnings: 100, goodwill: 300}
  holdings: [{holding_id: H, tier: cet1, relation: non_significant, amount: 40}]
  expect: {non_significant_threshold: 0, cet1: -240}   # 100 - 300 - 40

- name: a holding of nothing deducts nothing
  date: 2025-12-31
  capital: {retained_earnings: 100}
  holdings: [{holding_id: H, tier: cet1, relation: non_significant, amount: 0}]
  expect: {cet1: 100, deductions: none}

- name: without capital a holding gets a warning, and there are no own funds
  date: 2025-12-31
  holdings: [{holding_id: H, tier: cet1, relation: non_significant, amount: 40}]
  expect: {own_funds: none, H: {deductions: none, findings: [warning CRR 46(1)]}}

- name: the threshold is not rounded before the excess is taken
  date: 2025-12-31
  capital: {retained_earnings: 1000.05}
  holdings: [{holding_id: H, tier: cet1, relation: non_significant, amount: 200}]
  expect: {H: {deductions: {CRR 36(1)(h): 100}}}   # 200 - 100.005, rounded half up

- name: the threshold is not rounded before the excess is found
  date: 2024-12-31
  capital: {retained_earnings: 1000.05}
  holdings: [{holding_id: A, tier: cet1, relation: non_significant, amount: 200}]
  expect: {cet1: 900.05}   # 200 - 100.005 = 99.995, which is 100.00

- name: in 2024 the base leaves in the backstop, qualifying holdings and other adjustments
  date: 2024-12-31
  capital: {retained_earnings: 6000, npe_insufficient_coverage: 500, minimum_value_shortfall: 100, qualifying_holdings_1250: 200, securitisation_1250: 300, other_cet1: -400}
  holdings: [{holding_id: A, tier: cet1, relation: non_significant, amount: 640}]
  expect: {non_significant_threshold: 570, cet1: 4430}   # 10% of 5700; 6000 - 1500 - 70

- name: on the first day of 2025 the base loses the backstop, commitments and fund units
  date: 2025-01-01
  capital: {retained_earnings: 6000, npe_insufficient_coverage: 500, minimum_value_shortfall: 100, qualifying_holdings_1250: 200, ciu_exposures_1250: 300, other_cet1: 400}
  holdings: [{holding_id: A, tier: cet1, relation: non_significant, amount: 640}]
  expect: {non_significant_threshold: 510, cet1: 5170}   # 10% of 5100; 6400 - 1100 - 130

- name: three equal lots lose to the cent what one row would
  date: 2024-12-31
  capital: {retained_earnings: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: non_significant, amount: 100}
    - {holding_id: B, tier: cet1, relation: non_significant, amount: 100}
    - {holding_id: C, tier: cet1, relation: non_significant, amount: 100}
  expect: {cet1: 1900}   # 300 - 200
