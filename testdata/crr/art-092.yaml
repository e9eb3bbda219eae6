- name: ratios exactly at their minima are no breach
  date: 2025-12-31
  institution: &risk {total_risk_exposure: 1000}
  capital: {retained_earnings: 45, at1_instruments: 15, t2_instruments: 20}
  expect:
    own_funds: {cet1_ratio: 4.5%, tier1_ratio: 6%, total_ratio: 8%}   # 45, 60 and 80 of 1000
    cet1_surplus: 0
    findings: []

- name: a cent above each minimum is a surplus
  date: 2025-12-31
  institution: *risk
  capital: {retained_earnings: 45.01, at1_instruments: 15, t2_instruments: 20}
  expect: {cet1_surplus: 0.01, tier1_surplus: 0.01, total_surplus: 0.01, findings: []}

- name: a cent short of CET1
  date: 2025-12-31
  institution: *risk
  capital: {retained_earnings: 44.99, at1_instruments: 16, t2_instruments: 20}
  expect: {cet1_surplus: -0.01, findings: [breach CRR 92(1)(a)], says: "the minimum is 4.5%, so 0.01 of capital is missing"}

- name: a cent short of Tier 1
  date: 2025-12-31
  institution: *risk
  capital: {retained_earnings: 45, at1_instruments: 14.99, t2_instruments: 21}
  expect: {findings: [breach CRR 92(1)(b)]}

- name: a cent short of total capital
  date: 2025-12-31
  institution: *risk
  capital: {retained_earnings: 45, at1_instruments: 15, t2_instruments: 19.99}
  expect: {findings: [breach CRR 92(1)(c)]}

- name: a ratio is compared before it is rounded
  date: 2025-12-31
  institution: {total_risk_exposure: 1000000000000}
  capital: {retained_earnings: 44999999999.99, at1_instruments: 40000000000}
  expect: {cet1_ratio: 4.5%, findings: [breach CRR 92(1)(a)]}   # a cent short of 45,000,000,000

- name: without a risk exposure there is no ratio
  date: 2025-12-31
  capital: {retained_earnings: 45}
  expect: {cet1_ratio: none, leverage_ratio: none, findings: []}

- name: a leverage ratio of exactly 3% is no breach
  date: 2021-06-28
  institution: &leverage {leverage_exposure: 1000}
  capital: {retained_earnings: 20, at1_instruments: 10}
  expect: {leverage_ratio: 3%, leverage_surplus: 0, findings: []}   # 30 of 1000

- name: a cent less is one
  date: 2021-06-28
  institution: *leverage
  capital: {retained_earnings: 29.99}
  expect: {findings: [breach CRR 92(1)(d)]}

- name: the day before the leverage ratio became a requirement
  date: 2021-06-27
  institution: *leverage
  capital: {retained_earnings: 29.99}
  expect: {leverage_ratio: none, findings: []}

- name: a minimum that is missed by less than a cent is missed
  date: 2024-06-30
  institution: {total_risk_exposure: 10000.05, leverage_exposure: 20000}
  capital: {retained_earnings: 800}
  expect: {findings: [breach CRR 92(1)(c)], leverage_surplus: 200}   # 8% is 800.004; 800 - 600
