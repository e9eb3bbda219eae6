# Third parties hold 400 of Tier 1 of 1600, a quarter.

- name: until 2025 the lower Tier 1 requirement applies
  date: 2024-12-31
  subsidiaries: &all
    - &s {subsidiary_id: OWN, cet1: 1000, at1: 600, third_party_cet1: 100, third_party_at1: 300,
          required_cet1: 700, required_tier1: 900, required_total: 1200}
    - {<<: *s, subsidiary_id: LOWER, consolidated_required_tier1: 800}
    - {<<: *s, subsidiary_id: HIGHER, consolidated_required_tier1: 1000}
    - {<<: *s, subsidiary_id: ALLOWED, consolidated_required_tier1: 1000, higher_requirement_allowed: yes}
  expect:
    OWN: {subsidiary_surplus_tier1: 700, subsidiary_tier1: 225}   # 400 - 700/4
    LOWER: {subsidiary_required_tier1: 800, subsidiary_tier1: 200}   # 400 - 800/4
    HIGHER: {subsidiary_tier1: 225}
    ALLOWED: {subsidiary_tier1: 225}

- name: from 2025 the authority may allow the higher
  date: 2025-01-01
  subsidiaries: *all
  expect:
    LOWER: {subsidiary_tier1: 200}
    HIGHER: {subsidiary_tier1: 225}
    ALLOWED: {subsidiary_tier1: 250}   # 400 - 600/4

- name: the share is of the items of both tiers
  date: 2025-12-31
  subsidiaries: [{<<: *s, cet1_items: 1300, at1_items: 700}]
  expect:
    OWN: {subsidiary_tier1: 260}   # 400 - 400/2000 of 700

- name: without a surplus all of it counts, and no more
  date: 2025-12-31
  subsidiaries: [{<<: *s, required_tier1: 1700, required_total: 1800}]
  expect:
    OWN: {subsidiary_tier1: 400}

- name: the calculation applies from the first day
  date: 2014-01-01
  subsidiaries: [*s]
  expect:
    OWN: {subsidiary_tier1: 225}   # 400 - 700/4

- name: the higher requirement is chosen at each level by itself
  date: 2025-01-01
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: S, kind: institution, higher_requirement_allowed: yes, cet1: 200, at1: 50, third_party_cet1: 40, third_party_at1: 35,
       required_cet1: 100, consolidated_required_cet1: 120, required_tier1: 160, consolidated_required_tier1: 140, required_total: 180, consolidated_required_total: 200}
  expect: {cet1: 1024, tier1: 1048, total: 1060}   # 40 x 120 / 200; 75 x 160 / 250; 75 x 200 / 250
