- name: the buffer is 2.5%
  date: 2019-01-01
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 2000, at1_instruments: 150, t2_instruments: 200}
  buffers: {countercyclical_rate: 0}
  expect:
    conservation_buffer: 250
    findings: []

- name: a phased rate is as given
  date: 2018-12-31
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 2000, at1_instruments: 150, t2_instruments: 200}
  buffers: {conservation_rate: 2.25%}
  expect:
    conservation_buffer: 225   # 2.25% of 10000
    findings: []

- name: an exempt institution has none
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 450, at1_instruments: 150, t2_instruments: 200}
  buffers: {conservation_rate: 0}
  expect:
    combined_buffer_requirement: 0
    buffer_quartile: none

- name: Pillar 2 is all CET1 under the first wording
  date: 2020-12-28
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1000, at1_instruments: 500, t2_instruments: 500}
  buffers: {pillar2_rate: 2%}
  expect:
    buffer_surplus: 100   # 1000 - 450 - 200 - 250

- name: the first day
  date: 2014-01-01
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 2000, at1_instruments: 500, t2_instruments: 500}
  buffers: {pillar2_rate: 0}
  expect:
    conservation_buffer: 0   # none before 2016
    buffer_surplus: 1550   # 2000 - 450

- name: Article 141a takes over from the later wording
  date: 2020-12-29
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1000, at1_instruments: 500, t2_instruments: 500}
  buffers: {pillar2_rate: 2%}
  expect:
    buffer_surplus: 187.50   # 1000 - 450 - 112.5 - 250

- name: a given Tier 1 share is also the CET1 share under the first wording
  date: 2020-12-28
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {pillar2_rate: 4%, pillar2_tier1_share: 50%}
  expect:
    buffer_surplus: 200   # 2000 - 900 - 400 - 500

- name: the full conservation buffer applies on the first day of 2019
  date: 2019-01-01
  institution: {total_risk_exposure: 48000}
  capital: {retained_earnings: 6000}
  buffers: {countercyclical_rate: 2%}
  expect: {conservation_buffer: 1200, buffer_surplus: 0, findings: []}   # 6000 - 3840 - 1200 - 960
