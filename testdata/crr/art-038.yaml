- name: liabilities are spread over the two kinds of asset by their size
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  deferred_tax:
    - {taxable_entity: A, temporary: 300, not_temporary: 100, liabilities: 200, offset_allowed: yes}
  expect:
    A:
      deductions: {CRR 36(1)(c): 50}                  # 100 - 200 x 100/400
      findings: []
      gross_temporary_tax_assets: 300
      gross_other_tax_assets: 100
      liabilities_against_temporary_tax_assets: 150   # 200 x 300/400
      liabilities_against_other_tax_assets: 50        # 200 x 100/400
    temporary_differences: 150                        # 300 - 150, under the threshold of 995
    cet1: 9950

- name: the split is rounded only in the results
  date: 2014-01-01
  capital: {retained_earnings: 10000}
  deferred_tax:
    - {taxable_entity: A, temporary: 200, not_temporary: 100, liabilities: 100, offset_allowed: yes}
  expect:
    A: {deductions: {CRR 36(1)(c): 66.67}}   # 100 x 200/300
    temporary_differences: 133.33            # 200 x 200/300

- name: one entity's surplus of liabilities is lost
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  deferred_tax:
    - {taxable_entity: A, temporary: 60, not_temporary: 40, liabilities: 500, offset_allowed: yes}
    - {taxable_entity: B, not_temporary: 80, offset_allowed: yes}
  expect:
    temporary_differences: 0
    cet1: 9920   # A nets to nothing; B's 80 is deducted whole

- name: liabilities equal to the assets leave nothing, and a cent less leaves a cent
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  deferred_tax:
    - {taxable_entity: A, not_temporary: 100, liabilities: 100, offset_allowed: yes}
    - {taxable_entity: B, not_temporary: 100, liabilities: 99.99, offset_allowed: yes}
  expect: {cet1: 9999.99}

- name: liabilities with no assets add nothing
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  deferred_tax:
    - {taxable_entity: A, liabilities: 500, offset_allowed: yes}
  expect: {cet1: 10000}

- name: without a right of set-off the assets count gross
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  deferred_tax:
    - {taxable_entity: A, temporary: 300, not_temporary: 100, liabilities: 200, offset_allowed: no}
  expect:
    A: {deductions: {CRR 36(1)(c): 100}, findings: []}
    temporary_differences: 300

- name: an unanswered right of set-off is no right, and matters only where there are liabilities
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  deferred_tax:
    - {taxable_entity: A, not_temporary: 100, liabilities: 200}
    - {taxable_entity: B, not_temporary: 30}
  expect:
    A: {deductions: {CRR 36(1)(c): 100}, findings: [unanswered CRR 38(3)]}
    B: {deductions: {CRR 36(1)(c): 30}, findings: []}

- name: a tax group sets off from the first day of RTS 14
  date: 2014-04-03
  deferred_tax:
    - {taxable_entity: A, tax_group: G, not_temporary: 100, offset_allowed: yes}
    - {taxable_entity: B, tax_group: G, liabilities: 30, offset_allowed: yes}
  expect:
    A: {deductions: {CRR 36(1)(c): 70}}   # 100 - 30

- name: what is left of temporary differences meets the threshold
  date: 2025-12-31
  capital: {retained_earnings: 1060}
  deferred_tax:
    - {taxable_entity: A, temporary: 240, not_temporary: 80, liabilities: 80, offset_allowed: yes}
    - {taxable_entity: EMPTY}
  expect: {cet1: 920}   # three quarters stay: 60 is deducted, and so is what 180 has above 10% of 1000

- name: a zero in either column of liabilities stands
  date: 2025-12-31
  capital: {retained_earnings: 5000}
  deferred_tax:
    - {taxable_entity: A, not_temporary: 100, liabilities: 0, recognised_liabilities: 60, offset_allowed: yes}
    - {taxable_entity: B, not_temporary: 200, liabilities: 60, recognised_liabilities: 0, offset_allowed: yes}
    - {taxable_entity: C, not_temporary: 400, liabilities: 0, recognised_liabilities: 0, offset_allowed: yes}
  expect:
    cet1: 4300   # 5000 - 100 - 200 - 400
    A: {findings: [warning CRR 38(3)]}
    B: {findings: [warning CRR 38(3)]}
    C: {findings: []}

- name: so it does on the first day
  date: 2014-01-01
  capital: {retained_earnings: 5000}
  deferred_tax: [{taxable_entity: B, not_temporary: 200, liabilities: 60, recognised_liabilities: 0, offset_allowed: yes}]
  expect: {cet1: 4800, B: {findings: [warning CRR 38(3)]}}   # 5000 - 200

- name: liabilities in another currency are converted with their assets
  date: 2024-12-31
  capital: {retained_earnings: 5000}
  rates: [{currency: USD, rate: 0.8}]
  deferred_tax:
    - {taxable_entity: A, currency: USD, not_temporary: 500, liabilities: 200, offset_allowed: yes}
    - {taxable_entity: B, currency: USD, not_temporary: 500, recognised_liabilities: 400, intangible_and_pension_liabilities: 50, foreign_liabilities: 100, offset_allowed: yes}
  expect: {cet1: 4560}   # 5000 - 0.8 x (300 + 250)

- name: net temporary differences meet the threshold that the net losses leave
  date: 2023-12-31
  capital: {retained_earnings: 2100}
  deferred_tax:
    - {taxable_entity: A, temporary: 600, not_temporary: 200, liabilities: 400, offset_allowed: yes}
    - {taxable_entity: B, liabilities: 900, offset_allowed: yes}
  expect: {cet1: 1900}   # A keeps 300 and 100; 2000 - (300 - 200)
