- name: CET1 bears 56.25% of Pillar 2
  date: 2020-12-29
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1000, at1_instruments: 500, t2_instruments: 500}
  buffers: {pillar2_rate: 2%}
  expect:
    buffer_surplus: 187.50   # 1000 - 450 - 112.5 - 250
    cet1_surplus_after_pillar2: 437.50   # 1000 - 450 - 112.5
    srep_cet1_requirement: 5.625%   # 4.5% + 1.125%
    srep_tier1_requirement: 7.5%   # 6% + 1.5%
    srep_total_requirement: 10%   # 8% + 2%
    overall_cet1_requirement: 8.125%   # each with 2.5% more
    overall_tier1_requirement: 10%
    overall_total_requirement: 12.5%

- name: the authority may ask for more
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1000, at1_instruments: 500, t2_instruments: 500}
  buffers: {pillar2_rate: 2%, pillar2_cet1_share: 100%}
  expect:
    buffer_surplus: 100   # 1000 - 450 - 200 - 250

- name: CET1 fills a gap in AT1
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1000, t2_instruments: 500}
  buffers: {pillar2_rate: 2%}
  expect:
    buffer_surplus: 0   # 1000 - 600 - 150 - 250

- name: CET1 fills a gap in Tier 2
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1000, at1_instruments: 200}
  buffers: {pillar2_rate: 2%}
  expect:
    buffer_surplus: -50   # 1200 - 800 - 200 - 250
    buffer_quartile: 4   # 200 of 250

- name: Tier 1 includes CET1
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1000, at1_instruments: 150, t2_instruments: 200}
  buffers: {pillar2_cet1_share: 80%, pillar2_tier1_share: 75%}
  refused: no less than pillar2_cet1_share

- name: the day before, CET1 bears all of Pillar 2
  date: 2020-12-28
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 1000, at1_instruments: 500, t2_instruments: 500}
  buffers: {pillar2_rate: 2%}
  expect:
    buffer_surplus: 100   # 1000 - 450 - 200 - 250

- name: spare AT1 fills a gap in Tier 2 before CET1 does
  date: 2022-06-30
  institution: {total_risk_exposure: 40000}
  capital: {retained_earnings: 3500, at1_instruments: 1400, t2_instruments: 200}
  buffers: {pillar2_rate: 2%}
  expect: {buffer_surplus: 100}   # the total binds: 5100 - 4000 - 1000; CET1 alone has 250
