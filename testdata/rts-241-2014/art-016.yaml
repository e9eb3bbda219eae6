- name: tax is deducted unless the accounts book all of it
  date: 2014-04-03
  capital: {retained_earnings: 1000}
  tax_charges:
    - &charge {charge_id: LOCAL, current_charge: 30, deferred_charge: 12, fully_recognised: no}
    - {charge_id: OPEN, current_charge: 8}
    - {charge_id: FULL, current_charge: 100, fully_recognised: yes}
    - {charge_id: IFRS, current_charge: 200, ifrs: yes}
  expect:
    LOCAL: {deductions: {RTS 16(3): 42}, findings: []}   # 30 + 12
    OPEN: {deductions: {RTS 16(3): 8}, findings: [unanswered RTS 16(1)]}
    FULL: {deductions: none, findings: [info RTS 16(1)]}
    IFRS: {deductions: none, findings: [info RTS 16(2)]}
    cet1: 950
    non_significant_base: 950

- name: the day before, the total is needed
  date: 2014-04-02
  tax_charges: [*charge]
  refused: RTS 16 applies only from 3 April 2014

- name: tax on AT1 items comes off AT1, beside a total for CET1
  date: 2025-12-31
  capital: {retained_earnings: 1000, at1_instruments: 100, foreseeable_tax: 5}
  tax_charges: [{<<: *charge, tier: at1}]
  expect:
    own_funds: {cet1: 995, at1: 58}   # 1000 - 5; 100 - 42

- name: the total for CET1 cannot stand beside its charges
  date: 2025-12-31
  capital: {foreseeable_tax: 5}
  tax_charges: [*charge]
  refused: foreseeable_tax is derived from the cet1 rows

- name: the total for AT1 cannot stand beside its charges
  date: 2025-12-31
  capital: {at1_foreseeable_tax: 5}
  tax_charges: [{<<: *charge, tier: at1}]
  refused: at1_foreseeable_tax is derived from the at1 rows

- name: Tier 2 bears no such deduction
  date: 2025-12-31
  tax_charges: [{<<: *charge, tier: t2}]
  refused: expected cet1 or at1

- name: accounts under IFRS book all tax
  date: 2025-12-31
  tax_charges: [{<<: *charge, ifrs: yes}]
  refused: accounts under IFRS book all tax

- name: the detail is refused from the first day of the CRR
  date: 2014-01-01
  tax_charges: [*charge]
  refused: RTS 16 applies only from 3 April 2014

- name: a charge falls on the tier that it names
  date: 2025-12-31
  capital: {retained_earnings: 800, at1_instruments: 150}
  tax_charges: [{charge_id: C, tier: at1, current_charge: 12, fully_recognised: no}]
  expect: {cet1: 800, at1: 138}   # 150 - 12

- name: tax that AT1 cannot bear passes to CET1, beside the tax of CET1
  date: 2024-12-31
  capital: {retained_earnings: 2000, at1_instruments: 30}
  tax_charges:
    - {charge_id: A, tier: at1, current_charge: 20, deferred_charge: 35, fully_recognised: no}
    - {charge_id: C, deferred_charge: 25, fully_recognised: no}
    - {charge_id: I, current_charge: 400, ifrs: yes}
  expect: {at1: 0, cet1: 1950}   # 2000 - 25 - (55 - 30)

- name: a charge that the accounts have booked still cannot stand beside the total
  date: 2024-12-31
  capital: {retained_earnings: 2000, foreseeable_tax: 15}
  tax_charges: [{charge_id: I, current_charge: 400, ifrs: yes}]
  refused: foreseeable_tax is derived from the cet1 rows
