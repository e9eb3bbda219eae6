- name: the buffers add up
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 2000, at1_instruments: 150, t2_instruments: 200}
  buffers: {countercyclical_rate: 0.5%, systemic_institution_rate: 1%, systemic_risk_rate: 0.25%}
  expect:
    combined_buffer_requirement: 425   # 2.5% + 0.5% + 1% + 0.25% of 10000
    findings: []

- name: nothing is computed without the table
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 460, at1_instruments: 150, t2_instruments: 200}
  expect:
    combined_buffer_requirement: none
    maximum_distributable_amount: none
    findings: []

- name: no risk exposure
  date: 2025-06-30
  capital: {retained_earnings: 1000}
  buffers: {countercyclical_rate: 0}
  expect:
    combined_buffer_requirement: none
    findings: [warning CRD 128(6)]

- name: no own funds
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  buffers: {countercyclical_rate: 0}
  expect:
    combined_buffer_requirement: 250   # 2.5% of 10000
    buffer_surplus: none
    findings: [warning CRD 128(6)]

- name: a rate written without its per cent sign
  date: 2025-06-30
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 2000, at1_instruments: 150, t2_instruments: 200}
  buffers: {countercyclical_rate: 1}
  refused: expected a rate below 100%

- name: the first day
  date: 2014-01-01
  institution: {total_risk_exposure: 10000}
  capital: {retained_earnings: 2000, at1_instruments: 500, t2_instruments: 500}
  buffers: {conservation_rate: 1%, systemic_risk_rate: 2%}
  expect:
    combined_buffer_requirement: 300   # 1% + 2% of 10000

- name: four buffers on an exposure with cents
  date: 2024-03-31
  institution: {total_risk_exposure: 12345.67}
  capital: {retained_earnings: 2000}
  buffers: {countercyclical_rate: 0.37%, systemic_institution_rate: 0.75%, systemic_risk_rate: 0.5%}
  expect:
    combined_buffer_requirement: 508.64   # 4.12% is 508.641604
    buffer_surplus: 503.70                # 2000 - 987.6536 - 508.641604
