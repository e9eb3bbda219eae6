- name: gains on hedges and on own credit are taken out
  date: 2025-12-31
  capital: {retained_earnings: 1000, cash_flow_hedge_reserve: 40, own_credit_gains: 25}
  expect:
    deductions: {CRR 33(1)(a): 40, CRR 33(1)(b): 25}
    cet1: 935   # 1000 - 40 - 25

- name: losses on hedges and on own credit are added back
  date: 2025-12-31
  capital: {retained_earnings: 1000, cash_flow_hedge_reserve: -40, own_credit_gains: -25}
  expect:
    deductions: {CRR 33(1)(a): -40, CRR 33(1)(b): -25}
    cet1: 1065                   # 1000 + 40 + 25
    non_significant_base: 1065
