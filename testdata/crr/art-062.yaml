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
