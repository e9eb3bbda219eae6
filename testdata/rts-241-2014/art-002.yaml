- name: a decision goes before the policy and the history
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 10, policy_payout: 50%}
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 80}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 10
    eligible_profit: 190
    dividend_payout_ratio: none

- name: a decision to pay nothing is a decision
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 0, policy_payout: 50%}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 200

- name: the policy goes before the history, and applies to the profit before charges
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, policy_payout: 10%, foreseeable_charges: 50}
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 80}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 20   # 10% of 200
    eligible_profit: 130   # 200 - 20 - 50

- name: a policy to pay nothing is a policy
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, policy_payout: 0}
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 80}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 200

- name: a rejected policy gives way to the history
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, policy_payout: 10%, policy_rejected: yes}
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 80}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 60   # (50% + 20% + 20%) / 3 of 200

- name: the average is the mean of the yearly ratios
  date: 2025-06-30
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 80}
  capital: {retained_earnings: 1000}
  expect:
    dividend_payout_ratio: 30%   # (50% + 20% + 20%) / 3, not 170 / 700
    eligible_profit: 140
    findings: []

- name: the preceding year applies where it is higher
  date: 2025-06-30
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2024, profit: 100, distributions: 60}
    - {year: 2022, profit: 100, distributions: 10}
    - {year: 2023, profit: 100, distributions: 20}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 120   # 60% is above the mean of 30%

- name: a fourth year back is not used
  date: 2025-06-30
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2021, profit: 100, distributions: 100}
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 80}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 60   # the mean of 30%, without 2021

- name: a mean that does not end is kept exact
  date: 2025-06-30
  profit: {amount: 3000000000, permitted: yes}
  history:
    - {year: 2022, profit: 7, distributions: 7}
    - {year: 2023, profit: 5, distributions: 0}
    - {year: 2024, profit: 5, distributions: 0}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 1000000000   # (100% + 0% + 0%) / 3

- name: a missing year leaves a mean of two
  date: 2025-06-30
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2021, profit: 100, distributions: 100}
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2024, profit: 100, distributions: 20}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 70   # (50% + 20%) / 2 of 200
    findings: [warning RTS 2(7)]

- name: a loss without a dividend is a ratio of nothing
  date: 2025-06-30
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: -80, distributions: 0}
    - {year: 2024, profit: 100, distributions: 10}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 40   # (50% + 0% + 10%) / 3 of 200
    findings: [warning RTS 2(7)]

- name: a dividend without a profit is a ratio of 100%
  date: 2025-06-30
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2022, profit: 0, distributions: 5}
    - {year: 2023, profit: 100, distributions: 40}
    - {year: 2024, profit: 100, distributions: 10}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 100   # (100% + 40% + 10%) / 3 of 200
    says: taken as 100%

- name: a ratio above 100% leaves nothing
  date: 2025-06-30
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2022, profit: 100, distributions: 0}
    - {year: 2023, profit: 100, distributions: 0}
    - {year: 2024, profit: 100, distributions: 150}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 300   # 150% of 200
    eligible_profit: 0

- name: a future year is not used
  date: 2025-06-30
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 80}
    - {year: 2026, profit: 100, distributions: 100}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 60   # the mean of 30%
    findings: [warning RTS 2(7)]

- name: a history may end two years back
  date: 2026-12-31
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 80}
  capital: {retained_earnings: 1000}
  expect:
    findings: []

- name: a history that ends three years back is pointed out
  date: 2027-01-01
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 80}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 60   # the mean of 30%
    says: ends with 2024

- name: a history alone has no effect
  date: 2025-06-30
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 80}
  expect:
    findings: [info RTS 2(7)]

- name: the history is not used before the article applies
  date: 2014-04-02
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2013, profit: 100, distributions: 25}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: none
    says: only from 3 April 2014

- name: the history is used from the first day
  date: 2014-04-03
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2013, profit: 100, distributions: 25}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 50   # 25% of 200
    findings: [warning RTS 2(7), warning CRR 465]   # one year of three

- name: exceptional dividends stay in without permission
  date: 2025-06-30
  profit: {amount: 200, permitted: yes}
  history:
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 280, exceptional_dividends: 200}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 140   # 280 / 400 of 200

- name: with permission they are left out
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, exceptional_excluded: yes}
  history:
    - {year: 2021, profit: 100, distributions: 100}
    - {year: 2022, profit: 100, distributions: 50}
    - {year: 2023, profit: 200, distributions: 40}
    - {year: 2024, profit: 400, distributions: 280, exceptional_dividends: 200}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 60   # (50% + 20% + 80 / 400) / 3 of 200

- name: an interim dividend is part of the policy's payout
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, policy_payout: 40%, interim_dividend: 30}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 50   # 80 - 30
    eligible_profit: 120   # 200 - 30 - 50

- name: an interim dividend above the payout is deducted whole
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, policy_payout: 40%, interim_dividend: 90}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 0
    eligible_profit: 110   # 200 - 90

- name: a decided dividend comes on top of an interim one
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 50, interim_dividend: 30}
  capital: {retained_earnings: 1000}
  expect:
    eligible_profit: 120   # 200 - 30 - 50

- name: what is paid in shares is not deducted
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, decided_dividend: 80, scrip_share: 25%}
  capital: {retained_earnings: 1000}
  expect:
    foreseeable_dividend: 60   # 75% of 80
    eligible_profit: 140

- name: no more than all can be paid in shares
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, scrip_share: 101%}
  capital: {retained_earnings: 1000}
  refused: expected at most 100%

- name: a restricted dividend stays deducted without a plan
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, policy_payout: 50%}
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 800}
  buffers: {countercyclical_rate: 0}
  expect:
    cet1: 900   # 800 + 100
    maximum_distributable_amount: 20   # 100 of 250 held: 20% of the 100 outside CET1
    findings: [warning RTS 2(9), warning CRD 141(2)]

- name: a plan without a dividend lets all the profit count
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, policy_payout: 50%, conservation_plan_dividend: 0}
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 800}
  buffers: {countercyclical_rate: 0}
  expect:
    cet1: 1000   # 800 + 200
    maximum_distributable_amount: 0   # no profit is outside CET1
    findings: [warning CRD 141(2)]

- name: a plan's dividend above the maximum is pointed out
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, conservation_plan_dividend: 10}
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 800}
  buffers: {countercyclical_rate: 0}
  expect:
    eligible_profit: 190
    says: at most 6.00 may be distributed at this date   # 190 of 250 held: 60% of 10

- name: a plan beside a buffer that is met is pointed out
  date: 2025-06-30
  profit: {amount: 200, permitted: yes, conservation_plan_dividend: 10}
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1000}
  buffers: {countercyclical_rate: 0}
  expect:
    findings: [warning RTS 2(9)]   # 1190 is above 800 + 250

- name: a history has no effect on the first day of the CRR
  date: 2014-01-01
  history:
    - {year: 2013, profit: 100, distributions: 25}
  expect:
    says: only from 3 April 2014

- name: the year under consideration is left out, to its last day
  date: 2024-12-31
  capital: {retained_earnings: 700}
  profit: {amount: 300, permitted: yes}
  history:
    - {year: 2021, profit: 50, distributions: 5}
    - {year: 2022, profit: 50, distributions: 10}
    - {year: 2023, profit: 50, distributions: 30}
    - {year: 2024, profit: 300, distributions: 0}
  expect:
    eligible_profit: 120   # 60% for 2023 is above the mean of 30%
    findings: [warning RTS 2(7)]

- name: a day later it is the preceding year
  date: 2025-01-01
  capital: {retained_earnings: 700}
  profit: {amount: 300, permitted: yes}
  history:
    - {year: 2021, profit: 50, distributions: 5}
    - {year: 2022, profit: 50, distributions: 10}
    - {year: 2023, profit: 50, distributions: 30}
    - {year: 2024, profit: 300, distributions: 0}
  expect:
    eligible_profit: 220   # the mean of 20%, 60% and 0%; 300 - 80
    findings: []

- name: a history of that year alone is no history
  date: 2024-09-30
  capital: {retained_earnings: 700}
  profit: {amount: 300, permitted: yes}
  history:
    - {year: 2024, profit: 300, distributions: 0}
  expect:
    eligible_profit: 300
    findings: [warning RTS 2(7), unanswered CRR 26(2)(b)]

- name: an early ratio above 100% counts in the mean as it is
  date: 2024-09-30
  capital: {retained_earnings: 700}
  profit: {amount: 300, permitted: yes}
  history:
    - {year: 2021, profit: 50, distributions: 80}
    - {year: 2022, profit: 50, distributions: 5}
    - {year: 2023, profit: 50, distributions: 5}
  expect:
    eligible_profit: 120   # the mean of 160%, 10% and 10% is 60%
    findings: [info RTS 2(7)]
    says: ECB Decision 2015/656

- name: a ratio of exactly 100% needs no note
  date: 2024-09-30
  capital: {retained_earnings: 700}
  profit: {amount: 300, permitted: yes}
  history:
    - {year: 2021, profit: 50, distributions: 50}
    - {year: 2022, profit: 50, distributions: 5}
    - {year: 2023, profit: 50, distributions: 5}
  expect:
    eligible_profit: 180   # the mean of 100%, 10% and 10% is 40%
    findings: []

- name: at the end of the year its own row is still left out
  date: 2024-12-31
  capital: {retained_earnings: 5000}
  profit: {amount: 600, permitted: yes}
  history:
    - {year: 2021, profit: 200, distributions: 180}
    - {year: 2022, profit: 300, distributions: 90}
    - {year: 2023, profit: 100, distributions: 30}
    - {year: 2024, profit: 600, distributions: 0}
  expect:
    eligible_profit: 300   # the mean of 90%, 30% and 30% is 50%, above 30%

- name: a policy of no dividend is a policy
  date: 2024-09-30
  capital: {retained_earnings: 5000}
  profit: {amount: 600, permitted: yes, policy_payout: 0%}
  history:
    - {year: 2023, profit: 100, distributions: 70}
  expect:
    eligible_profit: 600   # 0%, whatever the history

- name: a plan with no dividend prevails over a proposal
  date: 2024-09-30
  capital: {retained_earnings: 5000}
  profit: {amount: 600, permitted: yes, decided_dividend: 200, conservation_plan_dividend: 0, interim_dividend: 50}
  expect:
    eligible_profit: 550   # 600 - 50 already paid

- name: scrip reduces only what is still to come
  date: 2024-09-30
  capital: {retained_earnings: 5000}
  profit: {amount: 600, permitted: yes, policy_payout: 50%, interim_dividend: 80, scrip_share: 50%, foreseeable_charges: 40}
  expect:
    eligible_profit: 370   # 600 - 80 - (300 - 80) * 50% - 40

- name: a rejected policy gives way to a history without its exceptional dividend
  date: 2024-09-30
  capital: {retained_earnings: 5000}
  profit: {amount: 600, permitted: yes, policy_payout: 5%, policy_rejected: yes, exceptional_excluded: yes}
  history:
    - {year: 2021, profit: 100, distributions: 10}
    - {year: 2022, profit: 100, distributions: 10}
    - {year: 2023, profit: 200, distributions: 170, exceptional_dividends: 90}
  expect:
    eligible_profit: 360   # 10%, 10% and (170 - 90) / 200 = 40%; 600 * 60%

- name: an old year above 100% lifts the mean
  date: 2024-09-30
  capital: {retained_earnings: 5000}
  profit: {amount: 600, permitted: yes}
  history:
    - {year: 2021, profit: 100, distributions: 210}
    - {year: 2022, profit: 100, distributions: 20}
    - {year: 2023, profit: 100, distributions: 10}
  expect:
    eligible_profit: 120   # (210% + 20% + 10%) / 3 = 80% of 600 goes
