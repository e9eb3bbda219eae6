- name: goodwill need not be identified
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: non_significant, amount: 500}
  expect:
    A: {deductions: none, to_be_risk_weighted: 500}
    cet1: 10000

- name: goodwill that is identified is deducted in full
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: non_significant, amount: 500, goodwill: 120}
  expect:
    A: {deductions: {RTS 15j: 120}, to_be_risk_weighted: 380}   # 500 - 120
    non_significant_base: 9880

- name: so it was before the article applied
  date: 2015-07-06
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: non_significant, amount: 500, goodwill: 120}
  expect:
    A: {deductions: {CRR 36(1)(b): 120}, to_be_risk_weighted: 380}

- name: so it is in a significant holding
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: significant, amount: 500, goodwill: 120}
  expect:
    A: {deductions: {CRR 37(b): 120}}
    significant_holdings: 380

- name: goodwill cannot pass the holding
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: A, tier: cet1, relation: non_significant, amount: 500, goodwill: 501}
  refused: "no more than the amount"

- name: goodwill beside a row of investment_goodwill gets a warning
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  intangibles: [{asset_id: G, kind: investment_goodwill, amount: 120}]
  holdings: &held [{holding_id: A, tier: cet1, relation: significant, amount: 500, goodwill: 120}]
  expect: {cet1: 9760, A: {findings: [warning CRR 37(b)], says: deducted twice}}   # 10000 - 120 - 120

- name: so does goodwill beside the total
  date: 2025-12-31
  capital: {retained_earnings: 10000, goodwill: 200}
  holdings: *held
  expect: {cet1: 9680, A: {findings: [warning CRR 37(b)]}}   # 10000 - 200 - 120

- name: the goodwill of an acquisition cannot be the same, and gets none
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  intangibles: [{asset_id: G, kind: goodwill, amount: 200}]
  holdings: *held
  expect: {cet1: 9680, A: {findings: []}}

- name: goodwill in a significant holding lowers both the holding and its threshold
  date: 2024-06-30
  capital: {retained_earnings: 3000}
  holdings: [{holding_id: A, tier: cet1, relation: significant, amount: 520, goodwill: 200}]
  expect: {cet1: 2760}   # 3000 - 200 - (320 - 280)
