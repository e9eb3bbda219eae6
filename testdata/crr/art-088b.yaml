- name: before 2025 a bank in a third country counts, with a warning
  date: 2024-12-31
  subsidiaries: &abroad
    - {subsidiary_id: S, kind: third_country_institution, fully_consolidated: yes, funded_by_group: 0,
       cet1: 1000, third_party_cet1: 300, required_cet1: 700, required_tier1: 850, required_total: 1050}
  expect:
    S: {minority_interests: 210, findings: [warning CRR 88b]}   # 300 - 30% of 300

- name: from 2025 it is an institution
  date: 2025-01-01
  subsidiaries: *abroad
  expect:
    S: {minority_interests: 210, findings: [info CRR 88b]}

- name: the reading holds from the first day
  date: 2014-01-01
  subsidiaries: *abroad
  expect:
    S: {findings: [warning CRR 88b]}
