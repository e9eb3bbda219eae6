# Model-labelled cases for CRD 104a. On 20000, the minimum ratios take 900, 1200 and 1600, and the buffer is 500.
# A Pillar 2 rate of 4% adds 450, 600 and 800.

- name: total capital on the requirement uses only the buffer
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2400}
  buffers: {pillar2_rate: 4%}
  expect:
    cet1_surplus_after_pillar2: 0   # 2400 - 1600 - 800
    findings: [warning CRD 141(2)]

- name: a cent less is a breach
  date: 2020-12-29
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2399.99}
  buffers: {pillar2_rate: 4%}
  expect:
    findings: [breach CRD 104a, warning CRD 141(2)]
    says: so 0.01 of capital is missing

- name: Tier 2 cannot make up for Tier 1
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1799.99, t2_instruments: 2000}
  buffers: {pillar2_rate: 4%}
  expect:
    cet1_surplus_after_pillar2: -0.01   # 1799.99 - 1200 - 600
    findings: [breach CRD 104a, warning CRD 141(2)]

- name: nor AT1 for CET1
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1349.99, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%}
  expect:
    cet1_surplus_after_pillar2: -0.01   # 1349.99 - 900 - 450
    findings: [breach CRD 104a, warning CRD 141(2)]

- name: all three ratios missed give one breach, with the widest gap
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1300, t2_instruments: 400}
  buffers: {pillar2_rate: 4%}
  expect:
    findings: [breach CRD 104a, warning CRD 141(2)]
    says: so 700.00 of capital is missing   # 2400 - 1700

- name: without Pillar 2 only the minimum is breached
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1500}
  buffers: {pillar2_rate: 0}
  expect:
    findings: [breach CRR 92(1)(c), warning CRD 141(2)]

- name: shares on the floor stand
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%, pillar2_cet1_share: 56.25%, pillar2_tier1_share: 75%}
  expect:
    buffer_surplus: 150   # 2000 - 900 - 450 - 500
    findings: []

- name: a CET1 share under the floor is raised
  date: 2020-12-29
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%, pillar2_cet1_share: 56.24%}
  expect:
    buffer_surplus: 150   # 2000 - 900 - 450 - 500
    findings: [warning CRD 104a(4)]

- name: so is a Tier 1 share
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%, pillar2_tier1_share: 74.99%}
  expect:
    srep_tier1_requirement: 9%   # 6% + 75% of 4%
    srep_cet1_requirement: 6.75%   # 4.5% + 56.25% of 4%
    findings: [warning CRD 104a(4)]

- name: two shares of zero are raised with one warning
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%, pillar2_cet1_share: 0, pillar2_tier1_share: 0}
  expect:
    buffer_surplus: 150   # 2000 - 900 - 450 - 500
    findings: [warning CRD 104a(4)]
    says: 75% Tier 1 and 56.25% CET1

- name: more Tier 1 brings more CET1
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%, pillar2_cet1_share: 60%, pillar2_tier1_share: 100%}
  expect:
    srep_tier1_requirement: 10%   # 6% + 4%
    srep_cet1_requirement: 7.5%   # 4.5% + 75% of 4%
    findings: [warning CRD 104a(4)]

- name: more CET1 is also more Tier 1
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2200, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%, pillar2_cet1_share: 90%}
  expect:
    srep_tier1_requirement: 9.6%   # 6% + 90% of 4%
    srep_cet1_requirement: 8.1%   # 4.5% + 90% of 4%
    findings: []

- name: a share of no requirement needs no warning
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_cet1_share: 10%}
  expect:
    findings: []

- name: the day before, there is no floor
  date: 2020-12-28
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%, pillar2_cet1_share: 25%, pillar2_tier1_share: 50%}
  expect:
    buffer_surplus: 400   # 2000 - 900 - 200 - 500
    findings: []

- name: shares of zero are raised to the floor
  date: 2023-09-30
  institution: {total_risk_exposure: 40000}
  capital: {retained_earnings: 3400, at1_instruments: 600, t2_instruments: 2000}
  buffers: {pillar2_rate: 4%, pillar2_cet1_share: 0%, pillar2_tier1_share: 0%}
  expect:
    buffer_surplus: -600   # Tier 1 binds: 4000 - 2400 - 1200 - 1000
    findings: [warning CRD 104a(4), warning CRD 141(2)]

- name: a CET1 share of 90% lifts the Tier 1 share with it
  date: 2023-09-30
  institution: {total_risk_exposure: 40000}
  capital: {retained_earnings: 5000, t2_instruments: 2000}
  buffers: {pillar2_rate: 2%, pillar2_cet1_share: 90%}
  expect: {buffer_surplus: 880, srep_tier1_requirement: 7.8%, findings: []}   # 5000 - 2400 - 720 - 1000

- name: Tier 2 cannot mend a gap in the Tier 1 share of Pillar 2
  date: 2026-03-31
  institution: {total_risk_exposure: 40000}
  capital: {retained_earnings: 2999.99, t2_instruments: 5000}
  buffers: {pillar2_rate: 2%}
  expect: {findings: [breach CRD 104a, warning CRD 141(2)]}   # 7.5% of 40000 is 3000

- name: Pillar 2 is compared before rounding
  date: 2026-03-31
  institution: {total_risk_exposure: 40000.04}
  capital: {retained_earnings: 4000}
  buffers: {pillar2_rate: 2%}
  expect: {findings: [breach CRD 104a, warning CRD 141(2)], srep_total_requirement: 10%}   # 10% is 4000.004
