- name: each asset is deducted net of its own deferred tax, and never below zero
  date: 2014-01-01
  capital: {retained_earnings: 10000}
  intangibles:
    - {asset_id: G, kind: goodwill, amount: 500, deferred_tax_liability: 60}
    - {asset_id: I, kind: investment_goodwill, amount: 70}
    - {asset_id: B, amount: 100, deferred_tax_liability: 130}
  expect:
    G: {deductions: {CRR 37: 440}}   # 500 - 60
    cet1: 9490                       # 10000 - 440 - 70
    non_significant_base: 9490

- name: the outside owners' revaluation the day before point (c)
  date: 2019-06-26
  intangibles: &brand
    - {asset_id: B, amount: 500, deferred_tax_liability: 60, minority_revaluation: 90}
  expect:
    B: {deductions: {CRR 37: 440}, findings: [info CRR 37(c)]}

- name: the outside owners' revaluation on its first day, beside a total of goodwill
  date: 2019-06-27
  capital: {retained_earnings: 1000, goodwill: 10}
  intangibles: *brand
  expect:
    B: {deductions: {CRR 37: 350}, findings: []}   # 500 - 60 - 90
    cet1: 640

- name: software that is deducted whole is net of all its deferred tax, and never below zero
  date: 2020-06-30
  capital: {retained_earnings: 1000}
  software:
    - {asset_id: A, initial_amount: 500, accumulated_amortisation: 200, deferred_tax_liability: 70}
    - {asset_id: B, initial_amount: 500, deferred_tax_liability: 600}
  expect: {cet1: 770}   # 500 - 200 - 70 for A

- name: software that is written off deducts nothing
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  software:
    - &spent {asset_id: A, initial_amount: 500, available_date: 2019-01-01, useful_life_days: 1825, accumulated_amortisation: 500}
    - {<<: *spent, asset_id: B, impairment: 0.01, deferred_tax_liability: 5}
  expect:
    A: {findings: []}
    B: {findings: [warning CRR 37]}
    cet1: 1000

- name: the total of goodwill cannot stand beside its rows
  date: 2025-12-31
  capital: {goodwill: 10}
  intangibles: [{asset_id: I, kind: investment_goodwill, amount: 70}]
  refused: goodwill is derived from the goodwill rows

- name: the total of other intangibles cannot stand beside its rows
  date: 2025-12-31
  capital: {other_intangibles: 10}
  intangibles: *brand
  refused: other_intangibles is derived

- name: the revaluation is a part of the asset
  date: 2025-12-31
  intangibles: [{asset_id: B, amount: 50, minority_revaluation: 50.01}]
  refused: expected no more than amount

- name: an individual return has no outside owners' revaluation
  date: 2019-06-27
  institution: {consolidated: no}
  capital: {retained_earnings: 2000}
  intangibles: [{asset_id: BRAND, amount: 400, deferred_tax_liability: 70, minority_revaluation: 90}]
  expect: {cet1: 1670, findings: [warning CRR 37(c)]}   # 2000 - (400 - 70)

- name: the day before, an individual return deducts the same
  date: 2019-06-26
  institution: {consolidated: no}
  capital: {retained_earnings: 2000}
  intangibles: [{asset_id: BRAND, amount: 400, deferred_tax_liability: 70, minority_revaluation: 90}]
  expect: {cet1: 1670, findings: [info CRR 37(c)]}   # 2000 - (400 - 70)

- name: rows of different tables that share an id are each deducted
  date: 2024-12-31
  capital: {retained_earnings: 5000}
  intangibles: [{asset_id: "1", amount: 100}]
  software: [{asset_id: "1", initial_amount: 100}]
  pension_funds: [{fund_id: "1", amount: 100}]
  own_credit: [{liability_id: "1", gain: 100}]
  securitisation_sales: [{sale_id: "1", assets_received: 300, carrying_amount: 200}]
  tax_charges: [{charge_id: "1", current_charge: 100, fully_recognised: no}]
  deferred_tax: [{taxable_entity: "1", not_temporary: 100}]
  expect: {cet1: 4300}   # 5000 - 7 x 100

- name: an asset named like a capital item is deducted beside it
  date: 2024-12-31
  capital: {retained_earnings: 5000, other_intangibles: 120}
  software: [{asset_id: other_intangibles, initial_amount: 120}]
  expect: {cet1: 4760}   # 5000 - 120 - 120

- name: goodwill in a holding and an intangible asset of the same id are both deducted
  date: 2024-12-31
  capital: {retained_earnings: 5000}
  intangibles: [{asset_id: X1, amount: 80}]
  holdings: [{holding_id: X1, tier: cet1, relation: significant, amount: 300, goodwill: 80}]
  expect: {cet1: 4840}   # 5000 - 80 - 80; the other 220 is within 10%

- name: one asset's surplus of tax does not lower another's deduction
  date: 2019-06-27
  capital: {retained_earnings: 5000}
  intangibles:
    - {asset_id: BRAND, amount: 100, deferred_tax_liability: 90, minority_revaluation: 40}
    - {asset_id: LIST, amount: 300, deferred_tax_liability: 60, minority_revaluation: 45}
  expect: {cet1: 4805}   # 5000 - 0 - (300 - 60 - 45)
