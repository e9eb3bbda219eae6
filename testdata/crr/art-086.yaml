- name: the total counts as given
  date: 2014-01-01
  capital: {retained_earnings: 5000, subsidiary_at1: 45}
  expect:
    at1: 45

- name: a minority interest that CET1 has no room for can count as AT1
  date: 2025-12-31
  capital: {retained_earnings: 5000}
  subsidiaries:
    - &s {subsidiary_id: S, kind: institution, fully_consolidated: yes, funded_by_group: 0,
          cet1: 1000, third_party_cet1: 300, required_cet1: 700, required_tier1: 850, required_total: 1050}
  expect:
    S: {subsidiary_at1: 45}   # 30% of 850, less 30% of 700
    at1: 45

- name: so the total cannot stand beside that row
  date: 2025-12-31
  capital: {subsidiary_at1: 45}
  subsidiaries: [*s]
  refused: subsidiary_at1 is derived from the table subsidiaries

- name: it may stand beside a row that gives only Tier 2
  date: 2025-12-31
  capital: {subsidiary_at1: 45}
  subsidiaries: [{<<: *s, third_party_cet1: 0, t2: 50, third_party_t2: 50}]
  expect:
    own_funds: {at1: 45, t2: 50}

- name: AT1 that the group holds can make the difference negative
  date: 2025-12-31
  capital: {retained_earnings: 5000, at1_instruments: 100}
  subsidiaries: [{<<: *s, at1: 500}]
  expect:
    S: {subsidiary_at1: -40, findings: [info CRR 86]}   # 300/1500 of 850 = 170, less 210
    own_funds: {cet1: 5210, at1: 60, tier1: 5270}

- name: without other AT1 it passes to CET1, and Tier 1 is still what Article 85 allows
  date: 2025-12-31
  capital: {retained_earnings: 5000}
  subsidiaries: [{<<: *s, at1: 500}]
  expect:
    own_funds: {cet1: 5170, at1: 0, tier1: 5170}

- name: the difference is taken before rounding
  date: 2025-12-31
  subsidiaries: [{<<: *s, cet1: 300, third_party_cet1: 100, required_cet1: 100, required_tier1: 200, required_total: 300}]
  expect:
    S: {minority_interests: 33.33, subsidiary_at1: 33.33, subsidiary_tier1: 66.66}   # 200/3 - 100/3; the sum of the two rows

- name: a negative amount of AT1 passes up where the group has none
  date: 2024-12-31
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: S, kind: institution, cet1: 100, at1: 100, third_party_cet1: 50, required_cet1: 80, required_tier1: 100, required_total: 120}
  expect: {at1: 0, cet1: 1025, total: 1030}   # CET1 40, Tier 1 50 x 100 / 200 = 25, own funds 30
