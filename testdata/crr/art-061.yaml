- name: deductions that equal the items leave AT1 at zero, and CET1 alone
  date: 2025-12-31
  capital: {retained_earnings: 1000, at1_instruments: 40, other_at1: 10}
  holdings: [{holding_id: O, tier: at1, relation: own, amount: 50}]
  expect: {at1_items: 50, at1: 0, cet1: 1000, deductions: {CRR 61: none}}

- name: a cent more passes to CET1
  date: 2025-12-31
  capital: {retained_earnings: 1000, at1_instruments: 50}
  holdings: [{holding_id: O, tier: at1, relation: own, amount: 50.01}]
  expect: {at1: 0, cet1: 999.99, deductions: {CRR 61: -0.01, CRR 36(1)(j): 0.01}}

- name: a negative adjustment to Tier 2 passes up through AT1 to CET1
  date: 2024-06-30
  capital: {retained_earnings: 900, at1_instruments: 30, t2_instruments: 20, other_t2: -75}
  expect: {t2: 0, at1: 0, cet1: 875, tier1: 875, total: 875}   # 55 passes to AT1, and 25 on
