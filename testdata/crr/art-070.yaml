- name: Tier 2 holdings exactly at the threshold are not deducted
  date: 2025-12-31
  capital: {retained_earnings: 1000, t2_instruments: 50}
  holdings: [{holding_id: T, tier: t2, relation: non_significant, amount: 100}]
  expect: {t2: 50, T: {to_be_risk_weighted: 100}}

- name: Tier 2 holdings bear their share of the excess of all tiers
  date: 2014-01-01
  capital: {retained_earnings: 1000, t2_instruments: 50}
  holdings:
    - {holding_id: C, tier: cet1, relation: non_significant, amount: 150}
    - {holding_id: T, tier: t2, relation: non_significant, amount: 50}
  expect:
    T: {deductions: {CRR 66(c): 25}, to_be_risk_weighted: 25}   # (200 - 100) x 50/200
    t2: 25

- name: a negative base leaves every non-significant Tier 2 holding deducted
  date: 2022-06-30
  capital: {retained_earnings: 300, goodwill: 420, t2_instruments: 500}
  holdings: [{holding_id: A, tier: t2, relation: non_significant, amount: 65}]
  expect: {t2: 435, cet1: -120}   # 500 - 65; 300 - 420
