- name: liabilities on intangibles and pensions, and foreign ones, are not set off
  date: 2014-04-03
  capital: {retained_earnings: 10000}
  deferred_tax:
    - &entity
      {taxable_entity: A, temporary: 300, not_temporary: 100, recognised_liabilities: 350,
       intangible_and_pension_liabilities: 110, foreign_liabilities: 40, offset_allowed: yes}
  expect:
    A: {eligible_tax_liabilities: 200, deductions: {CRR 36(1)(c): 50}}   # 350 - 110 - 40; 100 - 200 x 100/400
    temporary_differences: 150

- name: the day before, the eligible liabilities are needed
  date: 2014-04-02
  deferred_tax: [*entity]
  refused: RTS 14 applies only from 3 April 2014

- name: the members of a tax group set off as one, and no one else joins them
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  deferred_tax:
    - {taxable_entity: B, tax_group: G, temporary: 300, offset_allowed: yes}
    - {taxable_entity: A, tax_group: G, not_temporary: 100, offset_allowed: yes}
    - {taxable_entity: C, tax_group: G, liabilities: 100, offset_allowed: yes}
    - {taxable_entity: D, tax_group: G, not_temporary: 10, liabilities: 900}
    - {taxable_entity: E, tax_group: H, not_temporary: 20, recognised_liabilities: 900, offset_allowed: yes}
    - {taxable_entity: F, not_temporary: 30, offset_allowed: yes}
  expect:
    A: {deductions: {CRR 36(1)(c): 75}}   # 100 x 300/400
    D: {deductions: {CRR 36(1)(c): 10}, findings: [unanswered CRR 38(3)]}
    temporary_differences: 225            # 300 x 300/400
    cet1: 9885                            # 10000 - 75 - 10 - 30; the surplus of H is lost

- name: the liabilities left out match those of the other tables
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  deferred_tax: [*entity]
  software: &software [{asset_id: S, initial_amount: 100, deferred_tax_liability: 30}]
  intangibles: &brand [{asset_id: I, amount: 200, deferred_tax_liability: 50}]
  pension_funds: [{fund_id: P, amount: 100, deferred_tax_liability: 30}]
  expect: {findings: []}   # 30 + 50 + 30 = 110

- name: a cent more in the other tables may be used twice
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  deferred_tax: [*entity]
  software: *software
  intangibles: *brand
  pension_funds: [{fund_id: P, amount: 100, deferred_tax_liability: 30.01}]
  expect: {findings: [warning RTS 14(3)(b)]}

- name: the eligible liabilities cannot stand beside those of the accounts
  date: 2025-12-31
  deferred_tax: [{<<: *entity, liabilities: 200}]
  refused: give one of them, not both

- name: the parts cannot exceed the liabilities
  date: 2025-12-31
  deferred_tax: [{<<: *entity, recognised_liabilities: 149.99}]
  refused: expected at least its parts

- name: the detail is refused from the first day of the CRR
  date: 2014-01-01
  deferred_tax: [*entity]
  refused: RTS 14 applies only from 3 April 2014

- name: in an individual return each member of a tax group sets off its own liabilities
  date: 2014-04-03
  institution: {consolidated: no}
  capital: {retained_earnings: 6000}
  deferred_tax: &fiscal-unity
    - {taxable_entity: BANK, tax_group: G, not_temporary: 500, liabilities: 120, offset_allowed: yes}
    - {taxable_entity: LESSOR, tax_group: G, not_temporary: 40, liabilities: 250, offset_allowed: yes}
  expect: {cet1: 5620, says: "liabilities of 210.00"}   # 6000 - (500 - 120); 250 - 40 is lost

- name: in a consolidated return they set off as one
  date: 2025-12-31
  institution: {consolidated: yes}
  capital: {retained_earnings: 6000}
  deferred_tax: *fiscal-unity
  expect: {cet1: 5830, findings: []}   # 6000 - (540 - 370)

- name: an individual return that loses nothing by it gets no warning
  date: 2025-12-31
  institution: {consolidated: no}
  capital: {retained_earnings: 6000}
  deferred_tax: [{taxable_entity: BANK, tax_group: G, not_temporary: 500, liabilities: 120, offset_allowed: yes}]
  expect: {cet1: 5620, findings: []}   # 6000 - (500 - 120)

- name: two tax groups net apart, and a member with no right of set-off stands outside
  date: 2024-12-31
  institution: {consolidated: yes}
  capital: {retained_earnings: 5000}
  deferred_tax:
    - {taxable_entity: "10", tax_group: DE, not_temporary: 600, offset_allowed: yes}
    - {taxable_entity: "9", tax_group: DE, recognised_liabilities: 300, foreign_liabilities: 50, offset_allowed: yes}
    - {taxable_entity: "09", tax_group: DE, not_temporary: 70, liabilities: 500, offset_allowed: no}
    - {taxable_entity: "8", tax_group: FR, not_temporary: 40, liabilities: 400, offset_allowed: yes}
  expect: {cet1: 4580}   # 5000 - (600 - 250) - 70 - 0

- name: in an individual return each member uses the liabilities derived from its own accounts
  date: 2024-12-31
  institution: {consolidated: no}
  capital: {retained_earnings: 5000}
  deferred_tax:
    - {taxable_entity: A, tax_group: G, not_temporary: 600, recognised_liabilities: 150, intangible_and_pension_liabilities: 50, offset_allowed: yes}
    - {taxable_entity: B, tax_group: G, temporary: 20, liabilities: 320, offset_allowed: yes}
  expect: {cet1: 4500, findings: [warning RTS 14(2)]}   # 5000 - (600 - 100)

- name: a tax group with liabilities and no assets deducts nothing
  date: 2024-12-31
  capital: {retained_earnings: 5000}
  deferred_tax:
    - {taxable_entity: A, tax_group: G, liabilities: 100, offset_allowed: yes}
    - {taxable_entity: B, tax_group: G, liabilities: 0, offset_allowed: yes}
  expect: {cet1: 5000}
