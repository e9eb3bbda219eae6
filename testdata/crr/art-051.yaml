- name: instruments count with their premium, in one tier only
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, share_premium: 50}
    - {instrument_id: B, tier: at1, amount: 200}
  expect:
    A: {counts_as_at1: 1050}   # 1000 + 50
    B: {counts_as_at1: 200}
    own_funds: {cet1: 0, at1: 1250, t2: 0}   # 1050 + 200

- name: a total counts as given
  date: 2024-12-31
  capital: {at1_instruments: 700}
  expect:
    at1: 700

- name: a total cannot stand beside its rows
  date: 2024-12-31
  capital: {at1_instruments: 700}
  instruments:
    - {instrument_id: A, tier: at1, amount: 700}
  refused: give the total or the rows

- name: the first day of the CRR
  date: 2014-01-01
  capital: {at1_instruments: 700}
  expect: {at1: 700}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: the total can stand beside a row that is not yet issued, or has no amount
  date: 2024-06-30
  capital: {at1_instruments: 700}
  instruments:
    - {instrument_id: NEXT, tier: at1, amount: 300, issue_date: 2024-07-01}
    - {instrument_id: NIL, tier: at1, amount: 0}
  expect: {at1: 700}

- name: a total of zero can stand beside the rows
  date: 2024-06-30
  capital: {at1_instruments: 0}
  instruments: [{instrument_id: A, tier: at1, amount: 300}]
  expect: {at1: 300}
