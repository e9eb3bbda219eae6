# The first case is the worked example in Annex 3 of the Basel Committee on Banking Supervision's "Basel III: A global
# regulatory framework for more resilient banks and banking systems". Its amounts and its three totals are the Committee's.
- name: Basel III, Annex 3
  date: 2025-12-31
  capital: {cet1_instruments: 26, at1_instruments: 7, t2_instruments: 10}
  subsidiaries:
    - {subsidiary_id: S, cet1: 10, at1: 5, t2: 8, third_party_cet1: 3, third_party_at1: 1, third_party_t2: 6,
       required_cet1: 7, required_tier1: 8.5, required_total: 10.5}
  expect:
    S:
      minority_interests: 2.10     # 3 - 3/10 of 3
      subsidiary_tier1: 2.27       # 4 - 4/15 of 6.5
      subsidiary_own_funds: 4.57   # 10 - 10/23 of 12.5
      findings: [unanswered CRR 81(1)]
    own_funds: {cet1: 28.10, at1: 7.17, tier1: 35.27, t2: 12.30, total: 47.57}

- name: the total counts as given
  date: 2025-12-31
  capital: {retained_earnings: 5000, minority_interests: 210}
  expect:
    cet1: 5210

- name: the total cannot stand beside a row with a minority interest
  date: 2025-12-31
  capital: {minority_interests: 210}
  subsidiaries:
    - &s {subsidiary_id: S, kind: institution, fully_consolidated: yes, funded_by_group: 0,
          cet1: 1000, third_party_cet1: 300, required_cet1: 700, required_tier1: 850, required_total: 1050}
  refused: minority_interests is derived from the table subsidiaries

- name: it may stand beside a row without one
  date: 2025-12-31
  capital: {minority_interests: 210}
  subsidiaries: [{<<: *s, third_party_cet1: 0, t2: 50, third_party_t2: 50}]
  expect:
    own_funds: {cet1: 210, t2: 50}   # 1050 is just what it needs

- name: without capital there are figures but no own funds
  date: 2025-12-31
  subsidiaries: [*s]
  expect:
    S: {subsidiary_required_cet1: 700, subsidiary_surplus_cet1: 300, minority_interests: 210}
    cet1: none
    says: The input has no capital

- name: a minority interest is in the threshold bases
  date: 2025-12-31
  capital: {retained_earnings: 790}
  subsidiaries: [*s]
  holdings: [{holding_id: H, tier: cet1, amount: 150, relation: non_significant}]
  expect:
    cet1: 950   # 790 + 210, less what 150 has above 10% of 1000

- name: a shortfall is no negative surplus
  date: 2025-12-31
  subsidiaries:
    - {<<: *s, subsidiary_id: OVER, required_cet1: 999, required_tier1: 1000}
    - {<<: *s, subsidiary_id: EVEN, required_cet1: 1000, required_tier1: 1000}
    - {<<: *s, subsidiary_id: SHORT, required_cet1: 1001, required_tier1: 1001}
  expect:
    OVER: {minority_interests: 299.70}   # 300 - 30% of 1
    EVEN: {minority_interests: 300}
    SHORT: {minority_interests: 300, subsidiary_surplus_cet1: 0}

- name: the share is of the items, and the surplus is after deductions
  date: 2025-12-31
  subsidiaries: [{<<: *s, cet1_items: 1200}]
  expect:
    S: {minority_interests: 225}   # 300 - 300/1200 of 300

- name: until 2025 the lower requirement applies, whatever is allowed
  date: 2024-12-31
  subsidiaries: &three
    - {<<: *s, subsidiary_id: LOWER, consolidated_required_cet1: 600}
    - {<<: *s, subsidiary_id: HIGHER, consolidated_required_cet1: 800}
    - {<<: *s, subsidiary_id: ALLOWED, consolidated_required_cet1: 800, higher_requirement_allowed: yes}
  expect:
    LOWER: {minority_interests: 180}    # 30% of 600
    HIGHER: {minority_interests: 210}   # 30% of 700
    ALLOWED: {minority_interests: 210, findings: [warning CRR 84(1)]}

- name: from 2025 the authority may allow the higher
  date: 2025-01-01
  subsidiaries: *three
  expect:
    LOWER: {minority_interests: 180}
    HIGHER: {minority_interests: 210}
    ALLOWED: {minority_interests: 240, findings: []}   # 30% of 800

- name: requirements that are missing or out of order
  date: 2025-12-31
  subsidiaries:
    - {<<: *s, subsidiary_id: NONE, required_cet1: "", required_tier1: "", required_total: ""}
    - {<<: *s, subsidiary_id: FIRST, required_tier1: "", required_total: ""}
    - {<<: *s, subsidiary_id: LOWER, required_tier1: "", required_total: "", consolidated_required_cet1: 600}
    - {<<: *s, subsidiary_id: ISSUER, required_tier1: "", at1: 100, third_party_at1: 100}
    - {<<: *s, subsidiary_id: FALLING, required_total: 200}
  expect:
    NONE: {subsidiary_own_funds: 0, findings: [warning CRR 84(1)(a)]}
    FIRST: {minority_interests: 210, subsidiary_at1: 0, subsidiary_t2: 0, findings: [warning CRR 84(1)(a)]}   # 700 at each level
    LOWER: {minority_interests: 180, subsidiary_at1: 0, subsidiary_t2: 0}   # 30% of 600 at each level
    ISSUER: {minority_interests: 210, subsidiary_required_tier1: 0, subsidiary_tier1: 0}   # it has AT1, so empty is zero
    FALLING: {subsidiary_own_funds: 60, says: each should include the one before}   # 30% of 200

- name: an omitted calculation and an individual waiver leave nothing in any tier
  date: 2025-12-31
  subsidiaries:
    - {<<: *s, subsidiary_id: OMITTED, calculation_omitted: yes}
    - {<<: *s, subsidiary_id: WAIVED, individual_waiver: yes}
  expect:
    OMITTED: {minority_interests: 0, subsidiary_own_funds: 0, findings: [warning CRR 84(2)]}
    WAIVED: {minority_interests: 0, subsidiary_own_funds: 0, findings: [warning CRR 84(3)]}

- name: the day before RTS 34a, a subgroup is already consolidated
  date: 2015-07-06
  subsidiaries: [*s, {<<: *s, subsidiary_id: T, parent_id: S}]
  expect:
    T: {minority_interests: 210}
    S: {minority_interests: 147, subgroup_cet1: none}   # 300 - 30% of (1000 + 210 - 700)

- name: a cycle is refused by its members, and not by what hangs from it
  date: 2025-12-31
  subsidiaries:
    - {subsidiary_id: A, parent_id: C}
    - {subsidiary_id: D, parent_id: B}
    - {subsidiary_id: C, parent_id: D}
    - {subsidiary_id: B, parent_id: C}
  refused: "cycle: B is owned by C, which is owned by D, which is owned by B"

- name: a subsidiary cannot own itself
  date: 2025-12-31
  subsidiaries: [{<<: *s, parent_id: S}]
  refused: "cycle: S is owned by S"

- name: an unknown parent
  date: 2025-12-31
  subsidiaries: [{<<: *s, parent_id: NOBODY}]
  refused: expected an id that is in the table subsidiaries

- name: the holding company's waiver, around its two lines
  date: 2025-12-31
  subsidiaries:
    - &waived {<<: *s, subsidiary_id: MET, exemption: holding_company, third_party_cet1: 500.01, group_requirement_share: 90.01%}
    - {<<: *waived, subsidiary_id: HALF, third_party_cet1: 500}
    - {<<: *waived, subsidiary_id: NINETY, third_party_cet1: 600, group_requirement_share: 90%}
    - {<<: *waived, subsidiary_id: SILENT, group_requirement_share: ""}
  expect:
    MET: {minority_interests: 500.01, findings: [info CRR 84(5)]}
    HALF: {minority_interests: 350, findings: [breach CRR 84(5)(c)]}     # 50% of 700
    NINETY: {minority_interests: 420, findings: [breach CRR 84(5)(d)]}   # 60% of 700
    SILENT: {minority_interests: 500.01, findings: [info CRR 84(5), unanswered CRR 81(1)], says: group_requirement_share}

- name: within a cross-guarantee scheme the interest counts in full, and no other tier takes it back
  date: 2025-12-31
  subsidiaries: [{<<: *s, exemption: cross_guarantee, required_total: 900}]
  expect:
    S: {minority_interests: 300, subsidiary_at1: 0, subsidiary_t2: 0, findings: [info CRR 84(6)]}   # not 255 and 270

- name: on the first day, with each level taking the lower requirement on its own
  date: 2014-01-01
  capital: {cet1_instruments: 1000}
  subsidiaries:
    - {subsidiary_id: S, cet1: 200, at1: 50, t2: 150, third_party_cet1: 80, third_party_at1: 45, third_party_t2: 115,
       required_cet1: 100, required_tier1: 120, required_total: 160,
       consolidated_required_cet1: 90, consolidated_required_tier1: 130, consolidated_required_total: 150}
    - {subsidiary_id: EMPTY}
    - {subsidiary_id: OWNED, cet1: 500, required_cet1: 100}
  expect:
    own_funds: {cet1: 1036, tier1: 1060, total: 1090}   # 40% of 90, 50% of 120, 60% of 150
    EMPTY: {subsidiary_own_funds: 0, findings: []}
    OWNED: {subsidiary_own_funds: 0, findings: []}

- name: the holding company's waiver needs an institution, which an investment firm is until 25 June 2021
  date: 2021-06-25
  subsidiaries:
    - {<<: *waived, subsidiary_id: FIRM, kind: investment_firm, third_party_cet1: 800}
    - {<<: *waived, subsidiary_id: NATIONAL, kind: under_national_law, third_party_cet1: 800}
  expect:
    FIRM: {minority_interests: 800, findings: [info CRR 84(5)]}
    NATIONAL: {minority_interests: 560, findings: [breach CRR 84(5)(c)]}   # 80% of 700

- name: from the next day it is not, and nor is a holding company
  date: 2021-06-26
  subsidiaries:
    - {<<: *waived, subsidiary_id: FIRM, kind: investment_firm, third_party_cet1: 800}
    - {<<: *waived, subsidiary_id: HOLDCO, kind: holding_company, third_party_cet1: 800}
  expect:
    FIRM: {minority_interests: 560, findings: [breach CRR 84(5)(c)]}   # 80% of 700
    HOLDCO: {minority_interests: 560, findings: [breach CRR 84(5)(c)]}

- name: a requirement of zero is a requirement
  date: 2025-12-31
  subsidiaries:
    - {<<: *s, subsidiary_id: FREE, required_cet1: 0, required_tier1: 0, required_total: 0}
    - {<<: *s, subsidiary_id: TIER1, required_tier1: 0}
    - {<<: *s, subsidiary_id: TOTAL, required_total: 0}
  expect:
    FREE: {subsidiary_own_funds: 0, findings: []}   # all is surplus
    TIER1: {minority_interests: 210, subsidiary_required_tier1: 0, subsidiary_tier1: 0, says: each should include the one before}
    TOTAL: {subsidiary_required_total: 0, subsidiary_own_funds: 0, says: each should include the one before}

- name: a subsidiary in dollars, with deductions and a lower consolidated requirement
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  rates: [{currency: USD, rate: 0.8}]
  subsidiaries:
    - {subsidiary_id: S, currency: USD, kind: third_country_institution, cet1: 400, cet1_items: 500, third_party_cet1: 100, funded_by_group: 0,
       required_cet1: 300, consolidated_required_cet1: 250}
  expect: {cet1: 1056, total: 1056}   # 0.8 x (100 - 150 x 100 / 500)

- name: a consolidated requirement of zero is the lower one
  date: 2024-12-31
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: S, kind: institution, cet1: 400, third_party_cet1: 100, required_cet1: 300, consolidated_required_cet1: 0}
  expect: {cet1: 1000, total: 1000}   # 100 - 400 x 25%

- name: a minority interest raises the threshold for deferred tax
  date: 2024-12-31
  capital: {retained_earnings: 1900}
  deferred_tax: [{taxable_entity: T, temporary: 250}]
  subsidiaries: [{subsidiary_id: S, kind: institution, cet1: 400, third_party_cet1: 160, required_cet1: 250}]
  expect: {cet1: 1950}   # 1900 + 100 - (250 - 200)

- name: a holding company's waiver serves a bank, and not the firm beneath it
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  subsidiaries:
    - {subsidiary_id: B, kind: institution, cet1: 500, third_party_cet1: 300, required_cet1: 200, exemption: holding_company, group_requirement_share: 90.01%}
    - {subsidiary_id: F, parent_id: B, kind: investment_firm, cet1: 100, third_party_cet1: 60, required_cet1: 50}
  expect: {cet1: 1330, total: 1330}   # 1000 + 300 + 60 x 50 / 100
