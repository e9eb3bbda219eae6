- name: overpaid tax and a loss carried back are not deducted
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  tax_claims:
    - {claim_id: O, kind: overpayment, amount: 300, created_date: 2025-12-31}
    - {claim_id: L, kind: loss_carry_back, amount: 200}
    - {claim_id: LATER, kind: convertible, amount: 900, created_date: 2026-01-01}
  expect:
    O: {tax_claim_not_deducted: 300}
    L: {tax_claim_not_deducted: 200, findings: []}
    LATER: {tax_claim_not_deducted: none, findings: [info CRR 39]}
    cet1: 1000

- name: a convertible asset must be older than 23 November 2016
  date: 2019-06-27
  capital: {retained_earnings: 1000}
  tax_claims: &claims
    - &old
      {claim_id: OLD, kind: convertible, amount: 130, created_date: 2016-11-22, converts_to_credit: yes,
       credit_offsets_tax: yes, state_pays_excess: yes}
    - {<<: *old, claim_id: NEW, created_date: 2016-11-23}
    - {<<: *old, claim_id: UNDATED, created_date: "", amount: 20}
  expect:
    OLD: {tax_claim_risk_weighted: 130, deductions: none, findings: []}
    NEW: {tax_claim_risk_weighted: none, findings: [breach CRR 39(2)]}
    UNDATED: {findings: [unanswered CRR 39(2)], says: created_date}
    cet1: 950   # 130 + 20 - 10% of 1000

- name: the day before, its age does not matter
  date: 2019-06-26
  capital: {retained_earnings: 1000}
  tax_claims: *claims
  expect:
    NEW: {tax_claim_risk_weighted: 130, findings: []}
    UNDATED: {tax_claim_risk_weighted: 20, findings: []}
    cet1: 1000

- name: an asset that fails a condition, or leaves some open, relies on future profit
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  tax_claims:
    - {<<: *old, claim_id: A, converts_to_credit: no}
    - {<<: *old, claim_id: B, credit_offsets_tax: no}
    - {<<: *old, claim_id: C, state_pays_excess: no, converts_to_credit: no}
    - {claim_id: D, kind: convertible, amount: 10, created_date: 2015-01-01}
  expect:
    A: {findings: [breach CRR 39(2)(a)]}
    B: {findings: [breach CRR 39(2)(b)]}
    C: {findings: [breach CRR 39(2)(a), breach CRR 39(2)(c)]}
    D: {findings: [unanswered CRR 39(2)], says: "converts_to_credit, credit_offsets_tax and state_pays_excess"}
    temporary_differences: 400   # 3 x 130 + 10

- name: an id cannot be that of a taxable entity
  date: 2025-12-31
  tax_claims: [*old]
  deferred_tax: [{taxable_entity: OLD, temporary: 5}]
  refused: not also a taxable_entity

- name: overpaid tax stays from the first day
  date: 2014-01-01
  tax_claims: [{claim_id: O, kind: overpayment, amount: 300}]
  expect:
    O: {tax_claim_not_deducted: 300}

- name: a convertible asset of 23 November 2016 is spared until the cut-off enters the text
  date: 2019-06-26
  capital: {retained_earnings: 1000}
  tax_claims: [{claim_id: C, kind: convertible, amount: 140, created_date: 2016-11-23, converts_to_credit: yes, credit_offsets_tax: yes, state_pays_excess: yes}]
  expect: {cet1: 1000, C: {tax_claim_risk_weighted: 140}}

- name: a convertible asset that fails shares one threshold with the other temporary differences
  date: 2019-06-27
  capital: {retained_earnings: 1000}
  deferred_tax: [{taxable_entity: T, temporary: 60}]
  tax_claims:
    - {claim_id: LATE, kind: convertible, amount: 90, created_date: 2016-11-23, converts_to_credit: yes, credit_offsets_tax: yes, state_pays_excess: yes}
    - {claim_id: EARLY, kind: convertible, amount: 500, created_date: 2016-11-22, converts_to_credit: yes, credit_offsets_tax: yes, state_pays_excess: yes}
    - {claim_id: COMING, kind: convertible, amount: 700, created_date: 2019-06-28}
  expect: {cet1: 950}   # 1000 - (60 + 90 - 100)
