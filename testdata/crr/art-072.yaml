- name: own funds are Tier 1 plus Tier 2
  date: 2025-12-31
  capital: {retained_earnings: 700, at1_instruments: 50, t2_instruments: 30}
  expect: {total: 780, unanswered_capital: none}

- name: an instrument with only the core columns counts, and rests on unanswered conditions
  date: 2025-12-31
  capital: {retained_earnings: 700}
  instruments:
    - {instrument_id: S, tier: cet1, amount: 100, share_premium: 20}
    - {instrument_id: A, tier: at1, amount: 50}
  expect:
    S: {counts_as_cet1: 120, findings: [unanswered CRR 28(1)], says: authority_permitted}
    own_funds: {cet1: 820, at1: 50, unanswered: 170}   # 120 + 50

- name: a failed condition is a breach under its own paragraph, and nothing of the instrument counts
  date: 2025-12-31
  instruments: [{instrument_id: S, tier: cet1, amount: 100, share_premium: 20, authority_permitted: no}]
  expect:
    S: {counts_as_cet1: 0, says: none of its 120.00 counts as CET1}
    findings: {breach: 1}
    cet1: 0

- name: an instrument counts on the day of its issue
  date: 2025-12-31
  instruments: [{instrument_id: S, tier: cet1, amount: 100, issue_date: 2025-12-31}]
  expect: {cet1: 100}

- name: it does not count the day before
  date: 2025-12-30
  instruments: [{instrument_id: S, tier: cet1, amount: 100, issue_date: 2025-12-31}]
  expect: {cet1: 0, S: {findings: [info CRR 72]}}

- name: the first day of the CRR
  date: 2014-01-01
  capital: {retained_earnings: 700, t2_instruments: 30}
  expect: {total: 730}   # 700 + 30

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: only a long own holding of today says how much the group holds
  date: 2024-06-30
  capital: {retained_earnings: 900}
  instruments: [{instrument_id: P, tier: at1, amount: 400, held_by_group: yes}]
  holdings:
    - {holding_id: LATER, security_id: P, tier: at1, relation: own, amount: 60, trade_date: 2024-07-01}
    - {holding_id: NIL, security_id: P, tier: at1, relation: own, amount: 0}
    - {holding_id: SHORT, security_id: P, tier: at1, relation: own, amount: 60, short_position: yes, counterparty_risk: no}
  expect: {P: {disqualified_amount: 400}}
