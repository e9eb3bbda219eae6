# Third parties hold 500 of own funds of 2000, a quarter.

- name: until 2025 the lower own funds requirement applies
  date: 2024-12-31
  subsidiaries: &all
    - &s {subsidiary_id: OWN, cet1: 1000, at1: 250, t2: 750, third_party_cet1: 100, third_party_t2: 400,
          required_cet1: 700, required_tier1: 900, required_total: 1200}
    - {<<: *s, subsidiary_id: LOWER, consolidated_required_total: 1000}
    - {<<: *s, subsidiary_id: HIGHER, consolidated_required_total: 1400}
    - {<<: *s, subsidiary_id: ALLOWED, consolidated_required_total: 1400, higher_requirement_allowed: yes}
  expect:
    OWN: {subsidiary_surplus_total: 800, subsidiary_own_funds: 300}   # 500 - 800/4
    LOWER: {subsidiary_required_total: 1000, subsidiary_own_funds: 250}   # 500 - 1000/4
    HIGHER: {subsidiary_own_funds: 300}
    ALLOWED: {subsidiary_own_funds: 300}

- name: from 2025 the authority may allow the higher
  date: 2025-01-01
  subsidiaries: *all
  expect:
    LOWER: {subsidiary_own_funds: 250}
    HIGHER: {subsidiary_own_funds: 300}
    ALLOWED: {subsidiary_own_funds: 350}   # 500 - 600/4

- name: credit risk adjustments are in the surplus but not in the share
  date: 2025-12-31
  subsidiaries: [{<<: *s, t2_items: 400, third_party_t2: 230}]
  expect:
    OWN: {subsidiary_own_funds: 170}   # 330 - 330/1650 of 800

- name: without a surplus all of it counts, and no more
  date: 2025-12-31
  subsidiaries: [{<<: *s, required_total: 2100}]
  expect:
    OWN: {subsidiary_own_funds: 500}

- name: the calculation applies from the first day
  date: 2014-01-01
  subsidiaries: [*s]
  expect:
    OWN: {subsidiary_own_funds: 300}   # 500 - 800/4

- name: where the subsidiary has Tier 2, an empty requirement is zero
  date: 2025-12-31
  subsidiaries: [{<<: *s, required_total: ""}]
  expect:
    OWN: {subsidiary_surplus_total: 2000, subsidiary_own_funds: 0, says: 0.00 of own funds}   # 500 - 2000/4

- name: credit risk adjustments are in a subsidiary's surplus, and not in the items that set the share
  date: 2024-12-31
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: S, kind: institution, cet1: 300, t2: 120, t2_items: 100, third_party_t2: 80, required_cet1: 150, required_tier1: 180, required_total: 240}
  expect: {t2: 44}   # 80 - (420 - 240) x 80 / 400
