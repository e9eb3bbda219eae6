- name: deductions that equal the items leave Tier 2 at zero, and AT1 alone
  date: 2025-12-31
  capital: {at1_instruments: 10, t2_instruments: 50}
  holdings: [{holding_id: O, tier: t2, relation: own, amount: 50}]
  expect: {t2: 0, at1: 10, deductions: {CRR 71: none}}

- name: an excess passes through AT1 into CET1
  date: 2025-12-31
  capital: {retained_earnings: 1000, at1_instruments: 10, t2_instruments: 50}
  holdings: [{holding_id: O, tier: t2, relation: own, amount: 90}]
  expect:
    deductions: {CRR 71: -40, CRR 56(e): 40, CRR 61: -30, CRR 36(1)(j): 30}   # 90 - 50, then 40 - 10
    own_funds: {cet1: 970, at1: 0, t2: 0}

- name: a negative adjustment to Tier 2 passes up too
  date: 2025-12-31
  capital: {retained_earnings: 1000, t2_instruments: 20, other_t2: -70}
  expect: {t2_items: -50, own_funds: {cet1: 950, at1: 0, t2: 0}}   # 1000 - (70 - 20)
