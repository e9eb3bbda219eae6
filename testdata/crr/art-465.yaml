- name: the last day of the phase-in gets a warning
  date: 2017-12-31
  capital: {retained_earnings: 100, goodwill: 10}
  expect: {cet1: 90, findings: [warning CRR 465]}

- name: the next day does not
  date: 2018-01-01
  capital: {retained_earnings: 100, goodwill: 10}
  expect: {cet1: 90, findings: []}

- name: the first day of the CRR
  date: 2014-01-01
  capital: {retained_earnings: 100}
  expect: {cet1: 100, findings: [warning CRR 465]}

- name: before the CRR there is nothing to assess
  date: 2013-12-31
  capital: {retained_earnings: 100}
  refused: no rule applies on 2013-12-31
