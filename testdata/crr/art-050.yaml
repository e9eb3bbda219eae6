- name: CET1 is its items less its deductions, and the empty tiers are zero
  date: 2025-12-31
  capital: {cet1_instruments: 500, retained_earnings: 250, goodwill: 40, other_cet1: -10}
  expect:
    cet1_items: 740   # 500 + 250 - 10
    own_funds: {cet1: 700, at1: 0, tier1: 700, t2: 0, total: 700}

- name: CET1 can be negative
  date: 2025-12-31
  capital: {retained_earnings: 10, goodwill: 40}
  expect: {cet1: -30}

- name: each row is rounded half up, and CET1 is the sum of the rounded rows
  date: 2025-12-31
  capital: {retained_earnings: 100, goodwill: 0.005, other_intangibles: 0.005}
  expect: {cet1: 99.98}   # 100 - 0.01 - 0.01

- name: an instrument alone is enough for own funds
  date: 2025-12-31
  instruments: [{instrument_id: S, tier: cet1, amount: 100}]
  expect: {own_funds: {cet1: 100, at1: 0, t2: 0}}

- name: exposures alone give no own funds
  date: 2025-12-31
  exposures: [{exposure_id: L, origination_date: 2020-01-01, gross_amount: 100}]
  expect: {own_funds: none, npe: {shortfall: 0}}
