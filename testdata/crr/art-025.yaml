- name: Tier 1 is CET1 plus AT1
  date: 2025-12-31
  capital: {retained_earnings: 700.10, at1_instruments: 50.05, t2_instruments: 30}
  expect: {tier1: 750.15}   # 700.10 + 50.05

- name: a negative CET1 reduces Tier 1
  date: 2025-12-31
  capital: {retained_earnings: -80, at1_instruments: 50}
  expect: {tier1: -30}   # -80 + 50
