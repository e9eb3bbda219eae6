- name: minimums and a buffer that are given as figures still limit distributions
  date: 2025-12-31
  institution: {total_risk_exposure: 10000, leverage_exposure: 20000}
  capital: {retained_earnings: 1200}
  buffers: {pillar2_rate: 1%, profit_outside_cet1: 100}
  expect:
    leverage_surplus: 400   # 1200 - 4% of 20000
    buffer_surplus: -100   # 1200 - 900 - 100 - 300
    overall_cet1_requirement: 8.5625%   # 5% + 56.25% of 1% + 3%
    maximum_distributable_amount: 40   # 200 of 300 is in the third quartile: 40% of 100
