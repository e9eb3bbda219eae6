# Model-labelled cases for CRD 104(1)(a): Pillar 2 before Article 104a. On 20000, a rate of 4% adds 800 of CET1 to 900.

- name: CET1 on the requirement uses only the buffer
  date: 2020-12-28
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1700, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%}
  expect:
    findings: [warning CRD 141(2)]

- name: a cent less is a breach
  date: 2020-12-28
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1699.99, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%}
  expect:
    findings: [breach CRD 104(1)(a), warning CRD 141(2)]
    says: so 0.01 of capital is missing

- name: also on the first day, when there is no buffer
  date: 2014-01-01
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1699.99, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%}
  expect:
    findings: [breach CRD 104(1)(a), warning CRR 465]
    maximum_distributable_amount: none

- name: on the last day of the old wording Pillar 2 is all CET1
  date: 2020-12-28
  institution: {total_risk_exposure: 40000}
  capital: {retained_earnings: 2500, at1_instruments: 1000, t2_instruments: 1500}
  buffers: {pillar2_rate: 2%}
  expect: {buffer_surplus: -1100, findings: [breach CRD 104(1)(a), warning CRD 141(2)]}   # 2500 - 1800 - 800 - 1000
