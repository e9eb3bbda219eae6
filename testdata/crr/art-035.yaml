- name: unrealised gains stay in own funds
  date: 2025-12-31
  capital: {retained_earnings: 1000, accumulated_oci: 200}
  expect: {cet1: 1200, deductions: none}   # 1000 + 200

- name: unrealised losses stay too, but for the hedge reserve
  date: 2025-12-31
  capital: {retained_earnings: 1000, accumulated_oci: -200, cash_flow_hedge_reserve: -30}
  expect: {cet1: 830}   # 1000 - 200 + 30

- name: losses that the institution filtered out are put back
  date: 2025-12-31
  capital: {retained_earnings: 1000, unrealised_gains_removed: -80}
  expect: {cet1: 920}   # 1000 - 80

- name: a filter is put back from the first day
  date: 2014-01-01
  capital: {retained_earnings: 1000, unrealised_gains_removed: 30}
  expect: {cet1: 1030}

- name: an unrealised loss that is put back lowers the threshold
  date: 2021-12-31
  capital: {retained_earnings: 2300, unrealised_gains_removed: -300}
  deferred_tax: [{taxable_entity: T, temporary: 230}]
  expect: {cet1: 1970}   # 2000 - (230 - 200)
