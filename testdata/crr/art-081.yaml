# Unless a case says otherwise, third parties hold 30% of a subsidiary that needs 700 of its 1000: 210 counts.

- name: with no answers the interest counts, and one finding lists what is open
  date: 2014-01-01
  capital: {retained_earnings: 5000}
  subsidiaries:
    - &bare {subsidiary_id: S, cet1: 1000, third_party_cet1: 300, required_cet1: 700, required_tier1: 850, required_total: 1050}
  expect:
    S:
      minority_interests: 210   # 300 - 30% of (1000 - 700)
      findings: [unanswered CRR 81(1)]
      says: "fully_consolidated, funded_by_group and kind"
    unanswered_capital: 300     # 1000 is under the 1050 needed, so all 300 is in own funds

- name: the kinds that qualify today, and one that does not
  date: 2025-12-31
  subsidiaries:
    - &answered {<<: *bare, subsidiary_id: BANK, kind: institution, fully_consolidated: yes, funded_by_group: 0}
    - {<<: *answered, subsidiary_id: LEASING, kind: under_national_law}
    - {<<: *answered, subsidiary_id: BROKER, kind: investment_firm}
    - {<<: *answered, subsidiary_id: HOLDCO, kind: holding_company}
    - {<<: *answered, subsidiary_id: IT, kind: other}
  expect:
    BANK: {minority_interests: 210, findings: []}
    LEASING: {minority_interests: 210, findings: []}
    BROKER: {minority_interests: 210, findings: []}
    HOLDCO: {minority_interests: 210, findings: []}
    IT: {minority_interests: 0, findings: [warning CRR 81(1)(a)]}
    unanswered_capital: none

- name: the day before holding companies joined the list
  date: 2021-06-25
  subsidiaries:
    - {<<: *answered, subsidiary_id: HOLDCO, kind: holding_company}
    - {<<: *answered, subsidiary_id: BROKER, kind: investment_firm}
  expect:
    HOLDCO: {minority_interests: 0, findings: [warning CRR 81(1)(a)]}
    BROKER: {minority_interests: 210}   # an institution at the time

- name: the day they joined
  date: 2021-06-26
  subsidiaries: [{<<: *answered, subsidiary_id: HOLDCO, kind: holding_company}]
  expect:
    HOLDCO: {minority_interests: 210, findings: []}

- name: the day before third-country holding companies joined the list
  date: 2019-06-26
  subsidiaries:
    - &abroad {<<: *answered, subsidiary_id: H, kind: third_country_holding_company, equivalent_rules: yes}
  expect:
    H: {minority_interests: 0, findings: [warning CRR 81(1)(a)]}

- name: from that day they need equivalent rules
  date: 2019-06-27
  subsidiaries:
    - *abroad
    - {<<: *abroad, subsidiary_id: LAX, equivalent_rules: no}
    - {<<: *answered, subsidiary_id: SILENT, kind: third_country_holding_company}
  expect:
    H: {minority_interests: 210, findings: []}
    LAX: {minority_interests: 0, findings: [warning CRR 81(1)(a)]}
    SILENT: {minority_interests: 210, findings: [unanswered CRR 81(1)], says: equivalent_rules}

- name: a subsidiary that is not consolidated in full adds nothing, so nothing rests on its silence
  date: 2025-12-31
  subsidiaries: [{<<: *bare, fully_consolidated: no}]
  expect:
    S: {minority_interests: 0, findings: [warning CRR 81(1)(b)]}
    unanswered_capital: none

- name: the part that the group funded qualifies in no tier
  date: 2025-12-31
  subsidiaries: [{<<: *answered, funded_by_group: 100}]
  expect:
    BANK:
      minority_interests: 140     # 200 - 20% of 300
      subsidiary_own_funds: 200   # no surplus of own funds
      findings: [warning CRR 81(2)]

- name: shares in a special purpose entity are no minority interest
  date: 2020-12-31
  subsidiaries: [{subsidiary_id: V, kind: special_purpose_entity, cet1: 10, third_party_cet1: 10}]
  expect:
    V: {minority_interests: 0, findings: [warning CRR 81(1)(a)]}

- name: third parties may hold all of it
  date: 2025-12-31
  subsidiaries: [{<<: *answered, third_party_cet1: 1000}]
  expect:
    BANK: {minority_interests: 700}   # 1000 - 300

- name: but not a cent more
  date: 2025-12-31
  subsidiaries: [{<<: *answered, third_party_cet1: 1000.01}]
  refused: third parties cannot hold more than the whole

- name: the group cannot have funded more than third parties hold
  date: 2025-12-31
  subsidiaries: [{<<: *answered, funded_by_group: 300.01}]
  refused: no more than third_party_cet1

- name: an individual return takes nothing from subsidiaries or special purpose entities, on any ground
  date: 2020-12-31
  institution: {consolidated: no}
  capital: &parent {retained_earnings: 3000, at1_instruments: 200, t2_instruments: 300}
  subsidiaries: &outside-capital
    - {subsidiary_id: BANK, kind: institution, cet1: 400, at1: 100, t2: 100, third_party_cet1: 100, third_party_at1: 100, third_party_t2: 100,
       required_cet1: 400, required_tier1: 500, required_total: 600}
    - {subsidiary_id: MEMBER, kind: institution, cet1: 90, third_party_cet1: 30, required_cet1: 10, exemption: cross_guarantee}
    - {subsidiary_id: TRUST, kind: special_purpose_entity, at1: 70, third_party_at1: 70}
  expect:
    own_funds: {cet1: 3000, at1: 200, t2: 300}
    findings: [warning CRR 81(1), warning CRR 81(1), warning CRR 81(1)]
    BANK: {says: "none of the 300.00"}

- name: a consolidated return takes it all
  date: 2020-12-31
  institution: {consolidated: yes}
  capital: *parent
  subsidiaries: *outside-capital
  expect: {own_funds: {cet1: 3130, at1: 370, t2: 400}}   # no surplus in BANK: 100 + 30; 100 + 70; 100

- name: an individual return leaves out the totals too
  date: 2014-01-01
  institution: {consolidated: no}
  capital: {<<: *parent, minority_interests: 45, subsidiary_at1: 15, subsidiary_t2: 25}
  subsidiaries: [{subsidiary_id: OWNED, cet1: 100}]
  expect:
    own_funds: {cet1: 3000, at1: 200, t2: 300}
    says: [minority_interests exists only, subsidiary_at1 exists only, subsidiary_t2 exists only]

- name: what the group funded leaves the amount and the share at every level
  date: 2024-12-31
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: S, kind: institution, fully_consolidated: yes, cet1: 200, at1: 50, t2: 150, third_party_cet1: 80, funded_by_group: 30,
       third_party_at1: 25, third_party_t2: 45, required_cet1: 120, required_tier1: 150, required_total: 200}
  expect: {cet1: 1030, tier1: 1045, total: 1060}   # 50 x 120 / 200; 75 x 150 / 250; 120 x 200 / 400

- name: an individual return does not test a waiver that it cannot use
  date: 2024-12-31
  institution: {consolidated: no}
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: S, kind: investment_firm, cet1: 200, third_party_cet1: 60, required_cet1: 100, exemption: holding_company, group_requirement_share: 40%}
  expect: {cet1: 1000, findings: [warning CRR 81(1)]}

- name: an individual return needs no euro rate for a special purpose entity
  date: 2020-12-31
  institution: {consolidated: no, currency: PLN}
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: V, kind: special_purpose_entity, at1: 300, third_party_at1: 300, asset_waiver: yes, other_assets: 4, average_assets: 300, permitted_asset_share: 2%}
  expect: {total: 1000}

- name: a subsidiary and an instrument that share an id both count
  date: 2024-12-31
  instruments: [{instrument_id: N1, tier: cet1, amount: 1000}]
  subsidiaries: [{subsidiary_id: N1, cet1: 200, third_party_cet1: 60, required_cet1: 100}]
  expect: {cet1: 1030}   # 1000 + 60 x 100 / 200
