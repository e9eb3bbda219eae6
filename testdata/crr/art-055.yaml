- name: a failed instrument loses its amount and its premium, and moves to no other tier
  date: 2024-12-31
  instruments:
    - {instrument_id: BAD, tier: at1, amount: 1000, share_premium: 50, secured_or_guaranteed: yes, subordinated: no}
    - {instrument_id: GOOD, tier: at1, amount: 300, share_premium: 20}
  expect:
    BAD: {counts_as_at1: 0, disqualified_amount: 1000, disqualified_premium: 50}
    GOOD: {counts_as_at1: 320, disqualified_amount: none, disqualified_premium: none}
    own_funds: {at1: 320, total: 320}   # 300 + 20

- name: the first day of the CRR
  date: 2014-01-01
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, subordinated: no}
  expect:
    A: {disqualified_amount: 1000}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies
