- name: the total counts as given
  date: 2014-01-01
  capital: {retained_earnings: 5000, subsidiary_t2: 80}
  expect:
    t2: 80

- name: Tier 2 is what own funds take beyond Tier 1
  date: 2025-12-31
  capital: {retained_earnings: 5000}
  subsidiaries:
    - &s {subsidiary_id: S, kind: institution, fully_consolidated: yes, funded_by_group: 0, cet1: 1000, t2: 500,
          third_party_cet1: 300, third_party_t2: 200, required_cet1: 700, required_tier1: 850, required_total: 1050}
  expect:
    S: {subsidiary_t2: 95}   # 500/1500 of 1050 = 350, less 30% of 850
    own_funds: {t2: 95, total: 5350}

- name: the total cannot stand beside that row
  date: 2025-12-31
  capital: {subsidiary_t2: 80}
  subsidiaries: [*s]
  refused: subsidiary_t2 is derived from the table subsidiaries

- name: Tier 2 that the group holds can make the difference negative
  date: 2025-12-31
  capital: {retained_earnings: 5000, t2_instruments: 100}
  subsidiaries: [{<<: *s, third_party_t2: 0}]
  expect:
    S: {subsidiary_t2: -45, findings: [info CRR 88]}   # 300/1500 of 1050 = 210, less 255
    own_funds: {t2: 55, total: 5310}

- name: a subsidiary short of its requirements brings in all that third parties hold, and no more
  date: 2024-12-31
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: S, kind: institution, cet1: 100, at1: 20, t2: 40, third_party_cet1: 30, third_party_at1: 20, third_party_t2: 25,
       required_cet1: 110, required_tier1: 140, required_total: 190}
  expect: {cet1: 1030, at1: 20, t2: 25}
