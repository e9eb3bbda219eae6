# Model-labelled cases for CRD 160: the phase-in of the buffers.

- name: both buffers are 0% on 2015-12-31
  date: 2015-12-31
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 3000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {countercyclical_rate: 2%}
  expect:
    conservation_buffer: 0   # 0% of 20000
    combined_buffer_requirement: 0   # and as much again
    says: is taken as 0%

- name: both buffers are 0.625% on 2016-01-01
  date: 2016-01-01
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 3000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {countercyclical_rate: 2%}
  expect:
    conservation_buffer: 125   # 0.625% of 20000
    combined_buffer_requirement: 250   # and as much again
    says: is taken as 0.625%

- name: both buffers are 0.625% on 2016-12-31
  date: 2016-12-31
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 3000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {countercyclical_rate: 2%}
  expect:
    conservation_buffer: 125   # 0.625% of 20000
    combined_buffer_requirement: 250   # and as much again
    says: is taken as 0.625%

- name: both buffers are 1.25% on 2017-01-01
  date: 2017-01-01
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 3000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {countercyclical_rate: 2%}
  expect:
    conservation_buffer: 250   # 1.25% of 20000
    combined_buffer_requirement: 500   # and as much again
    says: is taken as 1.25%

- name: both buffers are 1.25% on 2017-12-31
  date: 2017-12-31
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 3000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {countercyclical_rate: 2%}
  expect:
    conservation_buffer: 250   # 1.25% of 20000
    combined_buffer_requirement: 500   # and as much again
    says: is taken as 1.25%

- name: both buffers are 1.875% on 2018-01-01
  date: 2018-01-01
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 3000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {countercyclical_rate: 2%}
  expect:
    conservation_buffer: 375   # 1.875% of 20000
    combined_buffer_requirement: 750   # and as much again
    says: is taken as 1.875%

- name: both buffers are 1.875% on 2018-12-31
  date: 2018-12-31
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 3000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {countercyclical_rate: 2%}
  expect:
    conservation_buffer: 375   # 1.875% of 20000
    combined_buffer_requirement: 750   # and as much again
    says: is taken as 1.875%

- name: both apply in full from 2019
  date: 2019-01-01
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 3000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {countercyclical_rate: 2%}
  expect:
    combined_buffer_requirement: 900   # 2.5% + 2% of 20000
    findings: []

- name: a countercyclical rate on the limit stands
  date: 2018-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 3000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {countercyclical_rate: 1.875%}
  expect:
    combined_buffer_requirement: 750   # twice 1.875% of 20000
    findings: []

- name: so does a lower one
  date: 2018-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 3000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {countercyclical_rate: 0.5%}
  expect:
    combined_buffer_requirement: 475   # 1.875% + 0.5% of 20000
    findings: []

- name: a Member State that was quicker has both as given
  date: 2015-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1700, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {conservation_rate: 2.5%, countercyclical_rate: 2%, profit_outside_cet1: 50}
  expect:
    combined_buffer_requirement: 900   # 2.5% + 2% of 20000
    maximum_distributable_amount: 30   # 800 of 900 is the fourth quartile: 60% of 50

- name: the quartiles are those of the phased buffer
  date: 2017-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1100, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {profit_outside_cet1: 50}
  expect:
    maximum_distributable_amount: 30   # 200 of 250 is the fourth quartile: 60% of 50

- name: before 2016 no buffer restricts a distribution
  date: 2015-12-31
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {planned_dividends: 300}
  expect:
    findings: [warning CRR 465]

- name: but a systemic risk buffer does
  date: 2015-12-31
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1000, at1_instruments: 1000, t2_instruments: 1000}
  buffers: {systemic_risk_rate: 1%, profit_outside_cet1: 50}
  expect:
    maximum_distributable_amount: 10   # 100 of 200 is the second quartile: 20% of 50

- name: on the last day of 2017 the buffer is still 1.25%, and the countercyclical rate no more
  date: 2017-12-31
  institution: {total_risk_exposure: 48000}
  capital: {retained_earnings: 5200}
  buffers: {countercyclical_rate: 2%, systemic_risk_rate: 1%, profit_outside_cet1: 500}
  expect:
    combined_buffer_requirement: 1680   # 600 + 600 + 480
    buffer_surplus: -320                # 5200 - 3840 - 1680
    maximum_distributable_amount: 300   # 1360 is above 1260, the fourth quartile: 60% of 500

- name: a conservation rate of zero stands during the phase-in
  date: 2018-06-30
  institution: {total_risk_exposure: 48000}
  capital: {retained_earnings: 3900}
  buffers: {conservation_rate: 0%, planned_dividends: 40}
  expect: {conservation_buffer: 0, buffer_surplus: 60, maximum_distributable_amount: none}   # 3900 - 3840

- name: a systemic risk buffer restricts distributions before 2016
  date: 2015-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1850}
  buffers: {systemic_risk_rate: 3%, profit_outside_cet1: 400}
  expect: {combined_buffer_requirement: 600, buffer_quartile: 2, maximum_distributable_amount: 80}   # 250 of 600; 20% of 400
