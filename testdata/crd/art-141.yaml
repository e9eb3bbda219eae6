# In these cases AT1 and Tier 2 are full, so the minimum ratios take 450 of CET1. The buffer is 250: 62.50 a quartile.

- name: -10.00 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 440.00, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 1
    maximum_distributable_amount: 0   # 0% of 100

- name: 62.49 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 512.49, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 1
    maximum_distributable_amount: 0   # 0% of 100

- name: 62.50 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 512.50, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 1
    maximum_distributable_amount: 0   # 0% of 100

- name: 62.51 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 512.51, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 2
    maximum_distributable_amount: 20   # 20% of 100

- name: 124.99 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 574.99, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 2
    maximum_distributable_amount: 20   # 20% of 100

- name: 125.00 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 575.00, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 2
    maximum_distributable_amount: 20   # 20% of 100

- name: 125.01 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 575.01, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 3
    maximum_distributable_amount: 40   # 40% of 100

- name: 187.49 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 637.49, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 3
    maximum_distributable_amount: 40   # 40% of 100

- name: 187.50 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 637.50, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 3
    maximum_distributable_amount: 40   # 40% of 100

- name: 187.51 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 637.51, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 4
    maximum_distributable_amount: 60   # 60% of 100

- name: 249.99 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 699.99, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: 4
    maximum_distributable_amount: 60   # 60% of 100

- name: 250.00 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 700.00, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: none
    maximum_distributable_amount: none
    findings: []

- name: 250.01 held for the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 700.01, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100}
  expect:
    buffer_quartile: none
    maximum_distributable_amount: none
    findings: []

- name: a plan on the maximum
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 600, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100, planned_dividends: 10, planned_buybacks: 10, planned_at1_payments: 10, planned_variable_pay: 10}
  expect:
    findings: [warning CRD 141(2), info CRD 141(8)]   # 40 is 40% of 100

- name: a plan a cent above it
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 600, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100, planned_dividends: 10, planned_buybacks: 10, planned_at1_payments: 10, planned_variable_pay: 10.01}
  expect:
    findings: [warning CRD 141(2), breach CRD 141(3), info CRD 141(8)]
    says: 0.01 may not be paid

- name: tax and earlier payments come off the sum, later ones off the maximum
  date: 2020-12-29
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 600, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100, tax_if_retained: 20, paid_before_shortfall: 10, paid_since_shortfall: 8, earned_before_last_payout: 30}
  expect:
    maximum_distributable_amount: 20   # 40% of (100 - 20 - 10), less 8

- name: the first wording takes only profit since the last payout
  date: 2020-12-28
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 600, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100, tax_if_retained: 20, paid_before_shortfall: 10, paid_since_shortfall: 8, earned_before_last_payout: 30}
  expect:
    maximum_distributable_amount: 12   # 40% of (100 - 20 - 30), less 8

- name: payments that use up the maximum
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 600, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100, paid_since_shortfall: 40}
  expect:
    maximum_distributable_amount: 0
    findings: [warning CRD 141(2)]

- name: payments above it
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 600, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100, paid_since_shortfall: 40.01}
  expect:
    maximum_distributable_amount: 0
    findings: [warning CRD 141(2), breach CRD 141(3)]

- name: the sum comes from the table profit
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 600, at1_instruments: 150, t2_instruments: 200}
  buffers: {countercyclical_rate: 0}
  profit: {amount: 100, permitted: no, foreseeable_charges: 20, interim_dividend: 10}
  expect:
    maximum_distributable_amount: 28   # 40% of (100 - 20 - 10)

- name: with no profit nothing may be paid
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 600, at1_instruments: 150, t2_instruments: 200}
  buffers: {countercyclical_rate: 0}
  expect:
    buffer_quartile: 3
    maximum_distributable_amount: 0

- name: Pillar 2 lowers the quartile
  date: 2020-12-29
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 750, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100, pillar2_rate: 2%}
  expect:
    buffer_quartile: 2   # 750 - 450 - 200 = 100

- name: under the first wording it makes the failure, but not the quartile
  date: 2020-12-28
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 750, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100, pillar2_rate: 2%}
  expect:
    buffer_surplus: -150   # 750 - 450 - 200 - 250
    buffer_quartile: 4   # 300 is above three quarters of 250

- name: a distribution down to the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 750, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100, planned_dividends: 130, planned_buybacks: 20}
  expect:
    findings: []   # 130 - 100 + 20 is the surplus of 50

- name: a distribution a cent below the buffer
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 750, at1_instruments: 150, t2_instruments: 200}
  buffers: {profit_outside_cet1: 100, planned_dividends: 130, planned_buybacks: 20.01}
  expect:
    findings: [breach CRD 141(1)]
    maximum_distributable_amount: none

- name: the first day
  date: 2014-01-01
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 100, at1_instruments: 500, t2_instruments: 500}
  buffers: {profit_outside_cet1: 100, conservation_rate: 2.5%}
  expect:
    buffer_quartile: 1   # CET1 is below its minimum
    maximum_distributable_amount: 0

# From here the minimum takes 900 of CET1 and the buffer 500. Deferred tax of 250 is deducted above 10% of CET1.

- name: a buyback that leaves the buffer after the threshold has shrunk
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  deferred_tax: [{taxable_entity: P, temporary: 250}]
  buffers: {planned_buybacks: 500}
  expect:
    buffer_surplus: 550   # 2000 - (250 - 200) - 1400
    buffer_surplus_after_distributions: 0   # 1500 - (250 - 150) - 1400
    findings: []

- name: a larger one breaches it, though it is within the surplus
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  deferred_tax: [{taxable_entity: P, temporary: 250}]
  buffers: {planned_buybacks: 540}
  expect:
    buffer_surplus_after_distributions: -44   # 1460 - (250 - 146) - 1400
    findings: [breach CRD 141(1)]
    says: "44.00 short of the combined buffer, so 40.00 may not be distributed"   # 540 - 500

- name: so does a dividend, under the first wording too
  date: 2020-12-28
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  deferred_tax: [{taxable_entity: P, temporary: 250}]
  buffers: {profit_outside_cet1: 60, planned_dividends: 600}
  expect:
    buffer_surplus_after_distributions: -44   # 540 comes out of CET1: 1460 - (250 - 146) - 1400
    findings: [breach CRD 141(1)]

- name: the threshold for holdings shrinks as well
  date: 2020-12-29
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  holdings: [{holding_id: S, tier: cet1, relation: non_significant, amount: 250}]
  buffers: {planned_buybacks: 540}
  expect:
    buffer_surplus_after_distributions: -44   # 1460 - (250 - 146) - 1400
    findings: [breach CRD 141(1)]

- name: profit that is taxed or already paid cannot bear a dividend
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1500, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {profit_outside_cet1: 100, tax_if_retained: 10, paid_before_shortfall: 20, paid_since_shortfall: 30, planned_dividends: 100}
  expect:
    buffer_surplus_after_distributions: 40   # 1500 - (100 - 40) - 1400

- name: a dividend that is already deducted as foreseeable takes nothing more
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1300, at1_instruments: 1000, t2_instruments: 1000}
  profit: {amount: 200, permitted: yes, decided_dividend: 80}
  buffers: {planned_dividends: 130}
  expect:
    buffer_surplus: 20   # 1300 + 200 - 80 - 1400
    buffer_surplus_after_distributions: -30   # 20 - (130 - 80)

- name: a given profit of zero stands beside the table profit
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1300, at1_instruments: 1000, t2_instruments: 1000}
  profit: {amount: 200, permitted: no}
  buffers: {profit_outside_cet1: 0}
  expect:
    maximum_distributable_amount: 0

- name: under the first wording what has been paid out was earned before the last payout
  date: 2020-12-28
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1300, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {profit_outside_cet1: 100, paid_before_shortfall: 40}
  expect:
    maximum_distributable_amount: 36   # 400 of 500 is the fourth quartile: 60% of (100 - 40)

- name: a dividend shrinks the threshold for significant holdings
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 300, t2_instruments: 400}
  holdings: [{holding_id: H, tier: cet1, relation: significant, amount: 300}]
  buffers: {planned_dividends: 480}
  expect:
    buffer_surplus: 500                       # 2000 - 100 - 1400
    buffer_surplus_after_distributions: -28   # 1520 - (300 - 152) - 1400
    findings: [breach CRD 141(1)]

- name: a buy-back pushes non-significant Tier 2 holdings over their threshold
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 300, t2_instruments: 400}
  holdings: [{holding_id: H, tier: t2, relation: non_significant, amount: 200}]
  buffers: {planned_buybacks: 600}
  expect: {buffer_surplus_after_distributions: -60, findings: [breach CRD 141(1)]}   # 1400 + 300 + (400 - 60) - 2100

- name: a dividend that is already foreseen is not taken off again
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1900}
  profit: {amount: 500, permitted: yes, decided_dividend: 280}
  buffers: {planned_dividends: 300}
  expect: {buffer_surplus: 20, buffer_surplus_after_distributions: 0, findings: []}   # 1900 + 220 - 2100; 20 is beyond the 280

- name: a profit outside CET1 given as zero is not replaced by the table profit
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000}
  profit: {amount: 500, permitted: no}
  buffers: {profit_outside_cet1: 0}
  expect: {distribution_factor: 60%, maximum_distributable_amount: 0}   # 400 of 500 is the fourth quartile

- name: tax and earlier payments come off the sum, and later ones off the maximum
  date: 2022-12-31
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1900}
  buffers: {profit_outside_cet1: 1000, tax_if_retained: 250, paid_before_shortfall: 150, paid_since_shortfall: 40, planned_variable_pay: 200}
  expect:
    maximum_distributable_amount: 200   # 300 of 500 is the third quartile: 40% of 600, less 40
    findings: [warning CRD 141(2), info CRD 141(8)]

- name: a buy-back meets the 17.65% threshold
  date: 2025-03-31
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 2000}
  deferred_tax: [{taxable_entity: T, temporary: 200}]
  holdings: [{holding_id: H, tier: cet1, relation: significant, amount: 200}]
  buffers: {planned_buybacks: 600}
  expect: {buffer_surplus_after_distributions: 126.5}   # 1400 - 400 + 17.65% of 1000 - 1050

- name: a buyback lowers the threshold for a Tier 2 holding, and CET1 fills the gap
  date: 2025-09-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 300, t2_instruments: 400}
  holdings: [{holding_id: NOTE, tier: t2, relation: non_significant, amount: 200}]
  buffers: {planned_buybacks: 560}
  expect:
    buffer_surplus: 600                       # 2700 - 1600 - 500
    buffer_surplus_after_distributions: -16   # 600 - 560 - (200 - 10% of 1440)
    findings: [breach CRD 141(1)]
