- name: gains on hedges and on own credit are taken out
  date: 2014-01-01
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

- name: own credit is taken out liability by liability
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  own_credit:
    - {liability_id: NOTE, gain: 40}
    - {liability_id: SWAP, gain: -15, derivative: yes}
  expect:
    NOTE: {deductions: {CRR 33(1)(b): 40}, findings: []}
    SWAP: {deductions: {CRR 33(1)(c): -15}}
    cet1: 975   # 1000 - 40 + 15

- name: a covered bond keeps its gain only by choice, and with a yes to every condition
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  own_credit:
    - &bond
      {liability_id: KEPT, gain: 10, kept: yes, covered_bond: yes, assets_move_alike: yes, close_correspondence: yes,
       redeemable_by_buyback: yes}
    - {<<: *bond, liability_id: UNCLAIMED, kept: no}
    - {<<: *bond, liability_id: A, covered_bond: no}
    - {<<: *bond, liability_id: B, assets_move_alike: no}
    - {<<: *bond, liability_id: C, close_correspondence: no}
    - {<<: *bond, liability_id: D, redeemable_by_buyback: no}
    - {<<: *bond, liability_id: OPEN, close_correspondence: ""}
  expect:
    KEPT: {deductions: none, findings: [info CRR 33(3)]}
    UNCLAIMED: {findings: []}
    A: {findings: [breach CRR 33(3)]}
    B: {findings: [breach CRR 33(3)]}
    C: {findings: [breach CRR 33(3)]}
    D: {findings: [breach CRR 33(3)]}
    OPEN: {findings: [unanswered CRR 33(3)]}
    cet1: 940   # six gains of 10 are taken out

- name: a derivative cannot keep its gain
  date: 2025-12-31
  own_credit: [{<<: *bond, derivative: yes}]
  refused: only a bond

- name: the total cannot stand beside the liabilities
  date: 2025-12-31
  capital: {own_credit_gains: 10}
  own_credit: [*bond]
  refused: own_credit_gains is derived from the table own_credit

- name: a derivative's gain comes out under its own point
  date: 2025-12-31
  capital: {retained_earnings: 800}
  own_credit: [{liability_id: SWAPS, gain: 14, derivative: yes}]
  expect: {cet1: 786, deductions: {CRR 33(1)(c): 14}}   # 800 - 14

- name: losses that are added back raise the threshold for deferred tax
  date: 2024-12-31
  capital: {retained_earnings: 1800, cash_flow_hedge_reserve: -150}
  own_credit:
    - {liability_id: NOTE, gain: -80}
    - {liability_id: SWAP, gain: 30, derivative: yes}
  deferred_tax: [{taxable_entity: T, temporary: 260}]
  expect: {individual_threshold: 200, cet1: 1940}   # 1800 + 150 + 80 - 30 = 2000; 260 - 200 is deducted

- name: a covered bond that meets every condition keeps its loss only if the institution so chooses
  date: 2020-12-31
  capital: {retained_earnings: 1800}
  own_credit:
    - {liability_id: KEPT, gain: -70, kept: yes, covered_bond: yes, assets_move_alike: yes, close_correspondence: yes, redeemable_by_buyback: yes}
    - {liability_id: NOT, gain: -25, covered_bond: yes, assets_move_alike: yes, close_correspondence: yes, redeemable_by_buyback: yes}
  expect: {cet1: 1825}   # 1800 + 25
