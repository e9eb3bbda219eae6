# Checks of the input: ids that are spelt in two ways. Model-labelled.

- name: two spellings are named, and not merged
  date: 2024-06-30
  exposures:
    - {exposure_id: BAD, obligor_id: Mistral SARL, origination_date: 2020-02-10, gross_amount: 800, npe_date: 2021-03-01,
       days_past_due: 1300}
    - {exposure_id: GOOD, obligor_id: MISTRAL S.A.R.L., origination_date: 2020-02-10, gross_amount: 900}
  expect:
    GOOD: {status: performing}   # one obligor would have 800 of 1700 in arrears, and pull it in
    findings: [warning Input check]
    says: ['"Mistral SARL" and "MISTRAL S.A.R.L."', "At stake: 1,700.00"]

- name: ordinary ids that look alike
  date: 2024-06-30
  exposures:
    - {exposure_id: A, obligor_id: O-1-11, origination_date: 2020-02-10, gross_amount: 10}
    - {exposure_id: B, obligor_id: O-11-1, origination_date: 2020-02-10, gross_amount: 10}
    - {exposure_id: C, obligor_id: O-111, origination_date: 2020-02-10, gross_amount: 10}
    - {exposure_id: D, obligor_id: O-1110, origination_date: 2020-02-10, gross_amount: 10}
    - {exposure_id: E, obligor_id: O-111, origination_date: 2020-02-10, gross_amount: 10}
  expect: {findings: []}

- name: an issuer in two tables
  date: 2024-06-30
  capital: {retained_earnings: 9000}
  issuers:
    - {issuer_id: Banca Nord}
  holdings:
    - {holding_id: H, issuer_id: banca nord, tier: cet1, relation: non_significant, amount: 40}
  expect:
    says: ['issuer_id is spelt "banca nord" and "Banca Nord"', "At stake: 40.00"]

- name: a security and a taxable entity
  date: 2024-06-30
  capital: {retained_earnings: 9000}
  holdings:
    - {holding_id: H1, issuer_id: N, security_id: XS 001, tier: cet1, relation: non_significant, amount: 40}
    - {holding_id: H2, issuer_id: N, security_id: XS001, tier: cet1, relation: non_significant, amount: 30}
  deferred_tax:
    - {taxable_entity: Zürich, temporary: 20}
    - {taxable_entity: Zuerich, temporary: 5}
  expect:
    findings: [warning Input check, warning Input check]
    says: ['security_id is spelt "XS 001" and "XS001"', 'taxable_entity is spelt "Zürich" and "Zuerich"', "At stake: 25.00"]
