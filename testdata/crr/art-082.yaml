- name: AT1 and Tier 2 qualify without any minority interest
  date: 2014-01-01
  subsidiaries:
    - &s {subsidiary_id: S, cet1: 800, at1: 200, t2: 250, third_party_at1: 200, third_party_t2: 100,
          required_cet1: 500, required_tier1: 600, required_total: 750}
  expect:
    S:
      minority_interests: 0
      subsidiary_at1: 120   # 200 - 200/1000 of 400
      subsidiary_t2: 60     # 300 - 300/1250 of 500 = 180, less 120
      findings: [unanswered CRR 81(1)]
      says: "fully_consolidated and kind"
    unanswered_capital: 180

- name: a failed condition takes out every tier
  date: 2025-12-31
  capital: {retained_earnings: 5000}
  subsidiaries: [{<<: *s, kind: other}]
  expect:
    S: {subsidiary_at1: 0, subsidiary_t2: 0, says: none of the 300.00}
    own_funds: {total: 5000}

- name: a wholly owned subsidiary adds nothing and raises nothing
  date: 2025-12-31
  subsidiaries: [{subsidiary_id: S, cet1: 800}, {subsidiary_id: EMPTY}]
  expect:
    S: {subsidiary_own_funds: 0, findings: []}
    EMPTY: {subsidiary_own_funds: 0, findings: []}

- name: more third-party AT1 than there is
  date: 2025-12-31
  subsidiaries: [{<<: *s, third_party_at1: 200.01}]
  refused: S has AT1 items of 200.00

- name: more third-party Tier 2 than there is
  date: 2025-12-31
  subsidiaries: [{<<: *s, third_party_t2: 250.01}]
  refused: S has Tier 2 items of 250.00

- name: third parties that hold only Tier 2 need no minority interest
  date: 2024-12-31
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: S, kind: institution, fully_consolidated: yes, cet1: 300, t2: 100, third_party_t2: 100, required_cet1: 140, required_tier1: 170, required_total: 220}
    - {subsidiary_id: EMPTY, kind: institution, fully_consolidated: yes}
  expect: {cet1: 1000, at1: 0, t2: 55, findings: []}   # 100 x 220 / 400
