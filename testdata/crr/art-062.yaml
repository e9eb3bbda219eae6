- name: the totals of instruments and of credit risk adjustments count in Tier 2
  date: 2025-12-31
  capital: {retained_earnings: 1000, t2_instruments: 200, t2_credit_risk_adjustments: 30}
  expect:
    own_funds: {cet1: 1000, t2: 230, total: 1230}   # 200 + 30

- name: an instrument counts with its share premium
  date: 2025-12-31
  instruments:
    - {instrument_id: T, tier: t2, amount: 200, share_premium: 15, issue_date: 2024-01-15, maturity_date: 2036-01-15}
  expect: {t2: 215}   # 200 + 15; more than five years are left

- name: the total cannot stand beside Tier 2 rows
  date: 2025-12-31
  capital: {t2_instruments: 200}
  instruments:
    - {instrument_id: T, tier: t2, amount: 200, issue_date: 2024-01-15, maturity_date: 2036-01-15}
  refused: t2_instruments is derived from the t2 rows

- name: general adjustments just below their cap
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  credit_risk: {general_adjustments: 124.99, standardised_risk_weighted: 10000}
  expect: {general_adjustments_cap: 125, t2: 124.99}   # 1.25% of 10000

- name: general adjustments on their cap
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  credit_risk: {general_adjustments: 125, standardised_risk_weighted: 10000}
  expect: {general_adjustments_cap: 125, t2: 125}   # 1.25% of 10000

- name: general adjustments just above their cap
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  credit_risk: {general_adjustments: 125.01, standardised_risk_weighted: 10000}
  expect: {general_adjustments_cap: 125, t2: 125}   # 1.25% of 10000

- name: the IRB excess just below its cap
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  credit_risk: {irb_risk_weighted: 10000}
  irb_pools: [{pool_id: P, expected_loss: 100, specific_adjustments: 159.99}]
  expect: {irb_excess_cap: 60, t2: 59.99, cet1: 1000}   # 159.99 - 100, against 0.6% of 10000

- name: the IRB excess on its cap
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  credit_risk: {irb_risk_weighted: 10000}
  irb_pools: [{pool_id: P, expected_loss: 100, specific_adjustments: 160}]
  expect: {irb_excess_cap: 60, t2: 60, cet1: 1000}   # 160 - 100, against 0.6% of 10000

- name: the IRB excess just above its cap
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  credit_risk: {irb_risk_weighted: 10000}
  irb_pools: [{pool_id: P, expected_loss: 100, specific_adjustments: 160.01}]
  expect: {irb_excess_cap: 60, t2: 60, cet1: 1000}   # 160.01 - 100, against 0.6% of 10000

- name: room under one cap does not help the other
  date: 2014-01-01
  capital: {retained_earnings: 1000}
  credit_risk: &both {general_adjustments: 25, standardised_risk_weighted: 10000, irb_risk_weighted: 10000}
  irb_pools: &excess [{pool_id: P, expected_loss: 100, specific_adjustments: 300}]
  expect: {t2_general_adjustments: 25, t2_irb_excess: 60, t2: 85}

- name: an excess with no cap does not count
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  irb_pools: *excess
  expect: {irb_excess: 200, t2: 0, findings: [warning CRR 62(d)]}

- name: the total may stand beside pools that have no cap
  date: 2025-12-31
  capital: {retained_earnings: 1000, t2_credit_risk_adjustments: 60}
  irb_pools: *excess
  expect: {t2: 60, findings: []}

- name: a cap with no pools gives nothing
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  credit_risk: {irb_risk_weighted: 10000}
  expect: {t2: 0, t2_irb_excess: none, findings: [info CRR 62(d)]}

- name: credit risk adjustments alone make no own funds
  date: 2025-12-31
  credit_risk: *both
  irb_pools: *excess
  expect: {own_funds: none, findings: [warning CRR 62]}

- name: the total cannot stand beside general adjustments
  date: 2025-12-31
  capital: {t2_credit_risk_adjustments: 25}
  credit_risk: *both
  refused: t2_credit_risk_adjustments is derived from the table credit_risk

- name: the total cannot stand beside a capped excess
  date: 2025-12-31
  capital: {t2_credit_risk_adjustments: 60}
  credit_risk: {irb_risk_weighted: 10000}
  irb_pools: *excess
  refused: t2_credit_risk_adjustments is derived from the table credit_risk

- name: general adjustments need their cap
  date: 2025-12-31
  credit_risk: {general_adjustments: 25}
  refused: it sets the cap on general_adjustments

- name: a total of Tier 2 stands beside a row that is not yet issued
  date: 2024-06-30
  capital: {retained_earnings: 900, t2_instruments: 120}
  instruments: [{instrument_id: NEXT, tier: t2, amount: 300, issue_date: 2024-09-16, maturity_date: 2034-09-16}]
  expect: {t2: 120}   # the row has not happened yet

- name: a total of Tier 2 stands beside a row of zero and one that has matured
  date: 2024-06-30
  capital: {retained_earnings: 900, t2_instruments: 120}
  instruments:
    - {instrument_id: NIL, tier: t2, amount: 0}
    - {instrument_id: OLD, tier: t2, amount: 300, issue_date: 2014-06-30, maturity_date: 2024-06-30}
  expect: {t2: 120}   # neither row counts

- name: a Tier 2 total of zero stands beside rows
  date: 2024-06-30
  capital: {retained_earnings: 900, t2_instruments: 0}
  instruments: [{instrument_id: S, tier: t2, amount: 300, issue_date: 2022-01-10, maturity_date: 2032-01-10}]
  expect: {t2: 300}

- name: room under one cap on credit risk adjustments does not serve the other
  date: 2024-06-30
  capital: {retained_earnings: 900}
  credit_risk: {general_adjustments: 20, standardised_risk_weighted: 8000, irb_risk_weighted: 5000}
  irb_pools: [{pool_id: P, expected_loss: 100, specific_adjustments: 190}]
  expect: {t2: 50}   # 20 of a cap of 100; 90 capped at 30
