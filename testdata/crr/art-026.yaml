- name: each item counts as given
  date: 2025-06-30
  capital: {cet1_instruments: 1000, retained_earnings: 500, accumulated_oci: -40, other_reserves: 70, general_banking_risk_fund: 30, eligible_profit: 50}
  expect:
    cet1: 1610   # 1000 + 500 - 40 + 70 + 30 + 50
    eligible_profit: 50
    findings: []

- name: an instrument counts with its premium
  date: 2025-06-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 250, authority_permitted: yes}
  expect:
    A: {counts_as_cet1: 1250}   # 1000 + 250
    cet1: 1250

- name: an instrument needs permission, and silence leaves it open
  date: 2025-06-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, authority_permitted: no}
    - {instrument_id: B, tier: cet1, amount: 500}
  expect:
    A: {counts_as_cet1: 0, says: has no permission}
    B: {counts_as_cet1: 500, says: authority_permitted}

- name: the total of instruments cannot stand beside their rows
  date: 2025-06-30
  capital: {cet1_instruments: 10}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000}
  refused: give the total or the rows

- name: the total of profit cannot stand beside its table
  date: 2025-06-30
  profit: {amount: 200, permitted: yes}
  capital: {eligible_profit: 10}
  refused: eligible_profit is derived from the table profit

- name: permitted profit counts after charges and dividend
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 60, foreseeable_charges: 15}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 125   # 200 - 60 - 15
    cet1: 1125
    findings: []

- name: profit that is not permitted does not count
  date: 2025-06-30
  profit: {amount: 200, permitted: no, decided_dividend: 60}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 0
    cet1: 1000
    findings: [info CRR 26(2)]

- name: silence is no permission
  date: 2025-06-30
  profit: {amount: 200, decided_dividend: 60}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 0
    cet1: 1000
    findings: [unanswered CRR 26(2)]

- name: a dividend a cent below the profit
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 199.99}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 0.01
    findings: []

- name: a dividend equal to the profit
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 200}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 0
    findings: []

- name: a dividend above the profit leaves nothing, and is pointed out
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 250}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 0
    cet1: 1000
    findings: [warning CRR 26(2)(b)]
    says: the other 50.00   # 250 - 200

- name: a loss is not a profit
  date: 2025-06-30
  profit: {amount: -5, permitted: yes}
  capital: {retained_earnings: 1000}
  refused: expected zero or more

- name: last year's profit can stand beside this year's loss
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 0}
  capital: {retained_earnings: 1000, current_year_loss: 30}
  expect:
    cet1: 1170   # 1000 + 200 - 30

- name: with no sign of a dividend the profit counts, and rests on an open question
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, foreseeable_charges: 15, interim_dividend: 5}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: none
    cet1: 1180   # 1000 + 200 - 15 - 5
    unanswered_capital: 180
    findings: [unanswered CRR 26(2)(b)]

- name: beside a rejected policy and no history it does not
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, policy_payout: 10%, policy_rejected: yes}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: none
    foreseeable_dividend: none
    cet1: 1000
    findings: [unanswered CRR 26(2)(b)]

- name: profit alone makes no own funds
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 60}
  expect:
    eligible_profit: 140   # 200 - 60
    cet1: none
    findings: [info CRR 26(2)]

- name: a decision is deducted before the technical standard
  date: 2014-04-02
  profit: {amount: 200, permitted: yes, decided_dividend: 60, foreseeable_charges: 15}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 125   # 200 - 60 - 15

- name: so is a policy
  date: 2014-01-01
  profit: {amount: 200, permitted: yes, policy_payout: 40%}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 120   # 200 - 40% of 200

- name: so is a share of the recurring charges
  date: 2014-03-31
  profit: {amount: 200, permitted: yes, decided_dividend: 0, recurring_charges: 80, months: 3}
  expect:
    eligible_profit: 180   # 200 - 80 * 3 / 12

- name: from its first day the technical standard sets the dividend
  date: 2014-04-03
  profit: {amount: 200, permitted: yes, decided_dividend: 60, scrip_share: 50%}
  expect:
    eligible_profit: 170   # 200 - 50% of 60

- name: at first only an issue after 28 June 2013 needs permission
  date: 2019-06-26
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, issue_date: 2013-06-28, authority_permitted: no}
    - {instrument_id: B, tier: cet1, amount: 500, issue_date: 2013-06-29, authority_permitted: no}
  expect:
    A: {counts_as_cet1: 1000}
    B: {counts_as_cet1: 0}

- name: under the later wording every issue does, and is told so once
  date: 2019-06-27
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, issue_date: 2013-06-28, authority_permitted: no}
    - {instrument_id: B, tier: cet1, amount: 500, issue_date: 2013-06-29, authority_permitted: no}
  expect:
    A: {counts_as_cet1: 0}
    B: {findings: [breach CRR 26(3), unanswered CRR 28(1)]}

- name: shares of the last free day need no permission, and the next do
  date: 2018-03-31
  instruments:
    - {instrument_id: S1, tier: cet1, amount: 400, issue_date: 2013-06-28, authority_permitted: no}
    - {instrument_id: S2, tier: cet1, amount: 250, issue_date: 2013-06-29, authority_permitted: no}
  expect:
    cet1: 400   # only S2 was issued after 28 June 2013

- name: a total of CET1 instruments stands beside shares that are not yet issued
  date: 2024-06-30
  capital: {cet1_instruments: 700}
  instruments: [{instrument_id: RIGHTS, tier: cet1, amount: 300, issue_date: 2024-07-01}]
  expect: {cet1: 700}
