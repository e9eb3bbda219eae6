- name: a fund is deducted net of its deferred tax and of what may stay, and never below zero
  date: 2014-01-01
  capital: {retained_earnings: 10000}
  pension_funds:
    - {fund_id: A, amount: 500, deferred_tax_liability: 125}
    - &free {fund_id: B, amount: 500, deferred_tax_liability: 125, usable_amount: 200, permitted: yes, unrestricted: yes}
    - {<<: *free, fund_id: C, usable_amount: 500}
    - {fund_id: D, amount: 100, deferred_tax_liability: 150}
  expect:
    A: {deductions: {CRR 41(1): 375}, findings: []}                       # 500 - 125
    B: {deductions: {CRR 41(1): 175}, pension_assets_not_deducted: 200}   # 500 - 125 - 200
    C: {pension_assets_not_deducted: 375}                                 # no more was left to deduct
    cet1: 9450
    non_significant_base: 9450

- name: nothing stays without a yes to both questions
  date: 2025-12-31
  pension_funds:
    - {<<: *free, fund_id: A, permitted: no}
    - {<<: *free, fund_id: B, unrestricted: no}
    - {<<: *free, fund_id: C, permitted: ""}
    - {<<: *free, fund_id: D, unrestricted: ""}
  expect:
    A: {deductions: {CRR 41(1): 375}, findings: [info CRR 41(1)(b)]}
    B: {deductions: {CRR 41(1): 375}, findings: [breach CRR 41(1)(b)]}
    C: {deductions: {CRR 41(1): 375}, findings: [unanswered CRR 41(1)(b)]}
    D: {deductions: {CRR 41(1): 375}, findings: [unanswered CRR 41(1)(b)]}

- name: the total cannot stand beside the funds
  date: 2025-12-31
  capital: {pension_assets: 175}
  pension_funds: [*free]
  refused: pension_assets is derived from the table pension_funds

- name: the usable amount is a part of the asset
  date: 2025-12-31
  pension_funds: [{<<: *free, usable_amount: 500.01}]
  refused: expected no more than amount

- name: each fund has its own reliefs, and none spills over
  date: 2022-12-31
  capital: {retained_earnings: 3000}
  pension_funds:
    - {fund_id: FREE, amount: 200, deferred_tax_liability: 50, usable_amount: 200, permitted: yes, unrestricted: yes}
    - {fund_id: PART, amount: 400, deferred_tax_liability: 100, usable_amount: 120, permitted: yes, unrestricted: yes}
    - {fund_id: OPEN, amount: 90, usable_amount: 90, unrestricted: yes}
  expect: {cet1: 2730, FREE: {pension_assets_not_deducted: 150}}   # 3000 - 0 - 180 - 90
