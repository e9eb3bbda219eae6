- name: AT1 holdings exactly at the threshold are not deducted
  date: 2025-12-31
  capital: {retained_earnings: 1000, at1_instruments: 50}
  holdings: [{holding_id: A, tier: at1, relation: non_significant, amount: 100}]
  expect: {at1: 50, A: {to_be_risk_weighted: 100}}

- name: AT1 holdings bear their share of the excess of all tiers
  date: 2014-01-01
  capital: {retained_earnings: 1000, at1_instruments: 50}
  holdings:
    - {holding_id: C, tier: cet1, relation: non_significant, amount: 120}
    - {holding_id: A, tier: at1, relation: non_significant, amount: 40}
  expect:
    A: {deductions: {CRR 56(c): 15}, to_be_risk_weighted: 25}   # (160 - 100) x 40/160
    at1: 35

- name: brief underwriting is in neither the excess nor the factor of any tier
  date: 2019-12-31
  capital: {retained_earnings: 1000, at1_instruments: 400, t2_instruments: 400}
  holdings:
    - {holding_id: A, tier: at1, relation: non_significant, amount: 120}
    - {holding_id: B, tier: t2, relation: non_significant, amount: 280}
    - {holding_id: U, tier: t2, relation: non_significant, amount: 900, underwriting_days: 5}
  expect: {at1: 310, t2: 190, A: {to_be_risk_weighted: 30}}   # the excess of 300 is shared 90 and 210
