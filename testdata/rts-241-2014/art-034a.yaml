- name: on the first day, a parent's surplus includes what counts from its subsidiary, at each level
  date: 2015-07-07
  capital: {retained_earnings: 5000}
  subsidiaries:
    - &top {subsidiary_id: TOP, kind: institution, fully_consolidated: yes, funded_by_group: 0,
            cet1: 2000, third_party_cet1: 400, required_cet1: 1400, required_tier1: 1700, required_total: 2100}
    - &low {<<: *top, subsidiary_id: LOW, parent_id: TOP,
            cet1: 500, third_party_cet1: 200, required_cet1: 250, required_tier1: 300, required_total: 400}
  expect:
    LOW: {minority_interests: 100, subsidiary_tier1: 120, subsidiary_own_funds: 160, subgroup_cet1: none}   # 40% of each requirement
    TOP:
      subgroup_cet1: 2100
      subgroup_tier1: 2120
      subgroup_total: 2160
      minority_interests: 260     # 400 - 20% of (2100 - 1400)
      subsidiary_tier1: 316       # 400 - 20% of (2120 - 1700)
      subsidiary_own_funds: 388   # 400 - 20% of (2160 - 2100)
    own_funds: {cet1: 5360, tier1: 5436, total: 5548}

- name: three levels, with branches of different depth
  date: 2025-12-31
  capital: {retained_earnings: 5000}
  subsidiaries:
    - {<<: *low, subsidiary_id: SIDE}
    - *top
    - {<<: *low, parent_id: MID}
    - {<<: *low, subsidiary_id: MID, cet1: 1000, third_party_cet1: 100, required_cet1: 800, required_tier1: 900, required_total: 1000}
  expect:
    MID: {minority_interests: 70}                         # 100 - 10% of (1000 + 100 - 800)
    TOP: {subgroup_cet1: 2270, minority_interests: 226}   # 2000 + 100 + 70 + 100; 400 - 20% of 870
    cet1: 5496                                            # 5000 + 100 + 100 + 70 + 226

- name: the surplus never takes more than the interest
  date: 2025-12-31
  subsidiaries:
    - {<<: *top, cet1: 50, third_party_cet1: 10, required_cet1: 20, required_tier1: 30, required_total: 40}
    - *low
  expect:
    TOP: {minority_interests: 0}   # 20% of (150 - 20) is above 10

- name: interests beneath a subsidiary with a waiver still count
  date: 2025-12-31
  capital: {retained_earnings: 5000}
  subsidiaries: [{<<: *top, individual_waiver: yes}, *low]
  expect:
    TOP: {minority_interests: 0, findings: [warning CRR 84(3), info RTS 34a(5)]}
    cet1: 5100

- name: so do those beneath an undertaking that does not qualify, and they reach the parent above it
  date: 2025-12-31
  capital: {retained_earnings: 5000}
  subsidiaries:
    - *top
    - {<<: *low, subsidiary_id: MID, kind: other}
    - {<<: *low, parent_id: MID}
  expect:
    MID: {minority_interests: 0, findings: [warning CRR 81(1)(a), info RTS 34a(6)]}
    TOP: {minority_interests: 260}   # as in the first case
    cet1: 5360

- name: interests pass through a waived parent and an unlisted one into the surplus of the bank above
  date: 2024-12-31
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: LOW, parent_id: WAIVED, kind: institution, cet1: 100, third_party_cet1: 40, required_cet1: 50}
    - {subsidiary_id: TOP, kind: institution, cet1: 400, third_party_cet1: 100, required_cet1: 300}
    - {subsidiary_id: WAIVED, parent_id: SHELL, kind: institution, individual_waiver: yes, cet1: 200, third_party_cet1: 20, required_cet1: 150}
    - {subsidiary_id: SHELL, parent_id: TOP, kind: other, cet1: 250, third_party_cet1: 50}
  expect: {TOP: {subgroup_cet1: 420, minority_interests: 70}, cet1: 1090}   # LOW 20; TOP 100 - 120 x 25%
