# CRR Article 47c: the deduction for non-performing exposures. Model-labelled.

- name: the unsecured calendar, on the first and last day of each year
  date: 2031-06-30
  exposures:
    - {exposure_id: Y1-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2031-06-30}
    - {exposure_id: Y1-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2030-06-30}
    - {exposure_id: Y2-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2030-06-29}
    - {exposure_id: Y2-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2029-06-30}
    - {exposure_id: Y3-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2029-06-29}
    - {exposure_id: Y3-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2028-06-30}
    - {exposure_id: Y4-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2028-06-29}
    - {exposure_id: Y4-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2027-06-30}
    - {exposure_id: Y5-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2027-06-29}
    - {exposure_id: Y5-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-06-30}
  expect:
    Y1-first: {year: 1, minimum_coverage: 0, paragraphs: CRR 47c(2)}   # 0% of 1000
    Y1-last: {year: 1, minimum_coverage: 0, paragraphs: CRR 47c(2)}   # 0% of 1000
    Y2-first: {year: 2, minimum_coverage: 0, paragraphs: CRR 47c(2)}   # 0% of 1000
    Y2-last: {year: 2, minimum_coverage: 0, paragraphs: CRR 47c(2)}   # 0% of 1000
    Y3-first: {year: 3, minimum_coverage: 350, paragraphs: CRR 47c(2)(a)}   # 35% of 1000
    Y3-last: {year: 3, minimum_coverage: 350, paragraphs: CRR 47c(2)(a)}   # 35% of 1000
    Y4-first: {year: 4, minimum_coverage: 1000, paragraphs: CRR 47c(2)(b)}   # 100% of 1000
    Y4-last: {year: 4, minimum_coverage: 1000, paragraphs: CRR 47c(2)(b)}   # 100% of 1000
    Y5-first: {year: 5, minimum_coverage: 1000, paragraphs: CRR 47c(2)(b)}   # 100% of 1000
    Y5-last: {year: 5, minimum_coverage: 1000, paragraphs: CRR 47c(2)(b)}   # 100% of 1000

- name: the calendar of immovable property, on the first and last day of each year
  date: 2031-06-30
  exposures:
    - {exposure_id: Y1-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2031-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y1-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2030-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y2-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2030-06-29, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y2-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2029-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y3-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2029-06-29, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y3-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2028-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y4-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2028-06-29, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y4-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2027-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y5-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2027-06-29, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y5-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y6-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-06-29, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y6-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y7-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-06-29, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y7-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y8-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-29, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y8-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y9-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-29, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y9-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y10-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-29, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y10-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y11-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-06-29, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: Y11-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, protection_kind: immovable_property, protection_amount: 1000}
  expect:
    Y1-first: {year: 1, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y1-last: {year: 1, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y2-first: {year: 2, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y2-last: {year: 2, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y3-first: {year: 3, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y3-last: {year: 3, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y4-first: {year: 4, minimum_coverage: 250, paragraphs: CRR 47c(3)(a)}   # 25% of 1000
    Y4-last: {year: 4, minimum_coverage: 250, paragraphs: CRR 47c(3)(a)}   # 25% of 1000
    Y5-first: {year: 5, minimum_coverage: 350, paragraphs: CRR 47c(3)(b)}   # 35% of 1000
    Y5-last: {year: 5, minimum_coverage: 350, paragraphs: CRR 47c(3)(b)}   # 35% of 1000
    Y6-first: {year: 6, minimum_coverage: 550, paragraphs: CRR 47c(3)(c)}   # 55% of 1000
    Y6-last: {year: 6, minimum_coverage: 550, paragraphs: CRR 47c(3)(c)}   # 55% of 1000
    Y7-first: {year: 7, minimum_coverage: 700, paragraphs: CRR 47c(3)(d)}   # 70% of 1000
    Y7-last: {year: 7, minimum_coverage: 700, paragraphs: CRR 47c(3)(d)}   # 70% of 1000
    Y8-first: {year: 8, minimum_coverage: 800, paragraphs: CRR 47c(3)(f)}   # 80% of 1000
    Y8-last: {year: 8, minimum_coverage: 800, paragraphs: CRR 47c(3)(f)}   # 80% of 1000
    Y9-first: {year: 9, minimum_coverage: 850, paragraphs: CRR 47c(3)(h)}   # 85% of 1000
    Y9-last: {year: 9, minimum_coverage: 850, paragraphs: CRR 47c(3)(h)}   # 85% of 1000
    Y10-first: {year: 10, minimum_coverage: 1000, paragraphs: CRR 47c(3)(i)}   # 100% of 1000
    Y10-last: {year: 10, minimum_coverage: 1000, paragraphs: CRR 47c(3)(i)}   # 100% of 1000
    Y11-first: {year: 11, minimum_coverage: 1000, paragraphs: CRR 47c(3)(i)}   # 100% of 1000
    Y11-last: {year: 11, minimum_coverage: 1000, paragraphs: CRR 47c(3)(i)}   # 100% of 1000

- name: the calendar of other funded protection, on the first and last day of each year
  date: 2031-06-30
  exposures:
    - {exposure_id: Y1-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2031-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y1-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2030-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y2-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2030-06-29, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y2-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2029-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y3-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2029-06-29, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y3-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2028-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y4-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2028-06-29, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y4-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2027-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y5-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2027-06-29, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y5-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y6-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-06-29, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y6-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y7-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-06-29, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y7-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y8-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-29, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y8-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y9-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-29, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: Y9-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, protection_kind: other_funded, protection_amount: 1000}
  expect:
    Y1-first: {year: 1, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y1-last: {year: 1, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y2-first: {year: 2, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y2-last: {year: 2, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y3-first: {year: 3, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y3-last: {year: 3, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000
    Y4-first: {year: 4, minimum_coverage: 250, paragraphs: CRR 47c(3)(a)}   # 25% of 1000
    Y4-last: {year: 4, minimum_coverage: 250, paragraphs: CRR 47c(3)(a)}   # 25% of 1000
    Y5-first: {year: 5, minimum_coverage: 350, paragraphs: CRR 47c(3)(b)}   # 35% of 1000
    Y5-last: {year: 5, minimum_coverage: 350, paragraphs: CRR 47c(3)(b)}   # 35% of 1000
    Y6-first: {year: 6, minimum_coverage: 550, paragraphs: CRR 47c(3)(c)}   # 55% of 1000
    Y6-last: {year: 6, minimum_coverage: 550, paragraphs: CRR 47c(3)(c)}   # 55% of 1000
    Y7-first: {year: 7, minimum_coverage: 800, paragraphs: CRR 47c(3)(e)}   # 80% of 1000
    Y7-last: {year: 7, minimum_coverage: 800, paragraphs: CRR 47c(3)(e)}   # 80% of 1000
    Y8-first: {year: 8, minimum_coverage: 1000, paragraphs: CRR 47c(3)(g)}   # 100% of 1000
    Y8-last: {year: 8, minimum_coverage: 1000, paragraphs: CRR 47c(3)(g)}   # 100% of 1000
    Y9-first: {year: 9, minimum_coverage: 1000, paragraphs: CRR 47c(3)(g)}   # 100% of 1000
    Y9-last: {year: 9, minimum_coverage: 1000, paragraphs: CRR 47c(3)(g)}   # 100% of 1000

- name: the calendar of a public guarantee, on the first and last day of each year
  date: 2031-06-30
  exposures:
    - {exposure_id: Y1-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2031-06-30, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y1-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2030-06-30, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y2-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2030-06-29, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y2-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2029-06-30, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y3-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2029-06-29, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y3-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2028-06-30, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y4-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2028-06-29, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y4-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2027-06-30, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y5-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2027-06-29, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y5-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-06-30, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y6-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-06-29, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y6-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-06-30, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y7-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-06-29, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y7-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y8-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-29, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y8-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y9-first, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-29, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: Y9-last, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, protection_kind: public_guarantee, protection_amount: 1000}
  expect:
    Y1-first: {year: 1, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y1-last: {year: 1, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y2-first: {year: 2, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y2-last: {year: 2, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y3-first: {year: 3, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y3-last: {year: 3, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y4-first: {year: 4, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y4-last: {year: 4, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y5-first: {year: 5, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y5-last: {year: 5, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y6-first: {year: 6, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y6-last: {year: 6, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y7-first: {year: 7, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y7-last: {year: 7, minimum_coverage: 0, paragraphs: CRR 47c(4)(a)}   # 0% of 1000
    Y8-first: {year: 8, minimum_coverage: 1000, paragraphs: CRR 47c(4)(b)}   # 100% of 1000
    Y8-last: {year: 8, minimum_coverage: 1000, paragraphs: CRR 47c(4)(b)}   # 100% of 1000
    Y9-first: {year: 9, minimum_coverage: 1000, paragraphs: CRR 47c(4)(b)}   # 100% of 1000
    Y9-last: {year: 9, minimum_coverage: 1000, paragraphs: CRR 47c(4)(b)}   # 100% of 1000

- name: a guaranteed residential loan follows immovable property
  date: 2031-06-30
  exposures:
    - {exposure_id: Y3, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2028-12-31, protection_kind: guaranteed_residential_loan, protection_amount: 1000}
    - {exposure_id: Y4, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2027-12-31, protection_kind: guaranteed_residential_loan, protection_amount: 1000}
    - {exposure_id: Y5, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-12-31, protection_kind: guaranteed_residential_loan, protection_amount: 1000}
    - {exposure_id: Y6, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-12-31, protection_kind: guaranteed_residential_loan, protection_amount: 1000}
    - {exposure_id: Y7, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-12-31, protection_kind: guaranteed_residential_loan, protection_amount: 1000}
    - {exposure_id: Y8, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-12-31, protection_kind: guaranteed_residential_loan, protection_amount: 1000}
    - {exposure_id: Y9, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-12-31, protection_kind: guaranteed_residential_loan, protection_amount: 1000}
    - {exposure_id: Y10, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-12-31, protection_kind: guaranteed_residential_loan, protection_amount: 1000}
    - {exposure_id: Y11, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-12-31, protection_kind: guaranteed_residential_loan, protection_amount: 1000}
  expect:
    Y3: {year: 3, minimum_coverage: 0}   # 0% of 1000
    Y4: {year: 4, minimum_coverage: 250}   # 25% of 1000
    Y5: {year: 5, minimum_coverage: 350}   # 35% of 1000
    Y6: {year: 6, minimum_coverage: 550}   # 55% of 1000
    Y7: {year: 7, minimum_coverage: 700}   # 70% of 1000
    Y8: {year: 8, minimum_coverage: 800}   # 80% of 1000
    Y9: {year: 9, minimum_coverage: 850}   # 85% of 1000
    Y10: {year: 10, minimum_coverage: 1000}   # 100% of 1000
    Y11: {year: 11, minimum_coverage: 1000}   # 100% of 1000

- name: other unfunded protection follows funded protection
  date: 2031-06-30
  exposures:
    - {exposure_id: Y3, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2028-12-31, protection_kind: other_unfunded, protection_amount: 1000}
    - {exposure_id: Y4, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2027-12-31, protection_kind: other_unfunded, protection_amount: 1000}
    - {exposure_id: Y5, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2026-12-31, protection_kind: other_unfunded, protection_amount: 1000}
    - {exposure_id: Y6, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-12-31, protection_kind: other_unfunded, protection_amount: 1000}
    - {exposure_id: Y7, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-12-31, protection_kind: other_unfunded, protection_amount: 1000}
    - {exposure_id: Y8, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-12-31, protection_kind: other_unfunded, protection_amount: 1000}
    - {exposure_id: Y9, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-12-31, protection_kind: other_unfunded, protection_amount: 1000}
  expect:
    Y3: {year: 3, minimum_coverage: 0}   # 0% of 1000
    Y4: {year: 4, minimum_coverage: 250}   # 25% of 1000
    Y5: {year: 5, minimum_coverage: 350}   # 35% of 1000
    Y6: {year: 6, minimum_coverage: 550}   # 55% of 1000
    Y7: {year: 7, minimum_coverage: 800}   # 80% of 1000
    Y8: {year: 8, minimum_coverage: 1000}   # 100% of 1000
    Y9: {year: 9, minimum_coverage: 1000}   # 100% of 1000

- name: classified on 29 February 2020 and seen on 2022-02-28
  date: 2022-02-28
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-02-29}
  expect:
    A: {year: 2, shortfall: 0}   # the second anniversary

- name: classified on 29 February 2020 and seen on 2022-03-01
  date: 2022-03-01
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-02-29}
  expect:
    A: {year: 3, shortfall: 350}   # 35% of 1000

- name: classified on 29 February 2020 and seen on 2023-02-28
  date: 2023-02-28
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-02-29}
  expect:
    A: {year: 3, shortfall: 350}   # the third anniversary

- name: classified on 29 February 2020 and seen on 2023-03-01
  date: 2023-03-01
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-02-29}
  expect:
    A: {year: 4, shortfall: 1000}   # 100% of 1000

- name: classified on 29 February 2020 and seen on 2024-02-29
  date: 2024-02-29
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-02-29}
  expect:
    A: {year: 4, shortfall: 1000}   # the fourth anniversary is 29 February again

- name: classified on 29 February 2020 and seen on 2024-03-01
  date: 2024-03-01
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-02-29}
  expect:
    A: {year: 5, shortfall: 1000}

- name: a reporting date of 29 February
  date: 2024-02-29
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-02-28}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-03-01}
  expect:
    A: {year: 3, shortfall: 350}   # year 2 ended the day before; 35% of 1000
    B: {year: 2, shortfall: 0}   # year 2 ends the day after

- name: on the first day, only export credit has its own calendar
  date: 2019-04-26
  exposures:
    - {exposure_id: ECA-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2012-04-26, protection_kind: export_credit_agency, protection_amount: 1000}
    - {exposure_id: ECA-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2012-04-25, protection_kind: export_credit_agency, protection_amount: 1000}
    - {exposure_id: PUBLIC-4, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2015-04-26, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PUBLIC-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2012-04-26, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PUBLIC-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2012-04-25, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PAYING-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2012-04-26}
    - {exposure_id: PAYING-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2012-04-25}
  protection:
    - {exposure_id: PAYING-7, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
    - {exposure_id: PAYING-8, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
  expect:
    ECA-7: {year: 7, minimum_coverage: 0}
    ECA-8: {year: 8, minimum_coverage: 1000, paragraphs: CRR 47c(4)(b)}   # 100% of 1000
    PUBLIC-4: {year: 4, minimum_coverage: 250}   # 25% of 1000
    PUBLIC-7: {minimum_coverage: 800}   # 80% of 1000
    PUBLIC-8: {minimum_coverage: 1000}   # 100% of 1000
    PAYING-7: {minimum_coverage: 800}   # 80% of 1000
    PAYING-8: {minimum_coverage: 1000}   # 100% of 1000

- name: on the last day of the first wording, a public guarantee is still ordinary protection
  date: 2020-06-26
  exposures:
    - {exposure_id: ECA-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-26, protection_kind: export_credit_agency, protection_amount: 1000}
    - {exposure_id: ECA-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-25, protection_kind: export_credit_agency, protection_amount: 1000}
    - {exposure_id: PUBLIC-4, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2016-06-26, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PUBLIC-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-26, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PUBLIC-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-25, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PAYING-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-26}
    - {exposure_id: PAYING-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-25}
  protection:
    - {exposure_id: PAYING-7, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
    - {exposure_id: PAYING-8, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
  expect:
    ECA-7: {year: 7, minimum_coverage: 0}
    ECA-8: {year: 8, minimum_coverage: 1000, paragraphs: CRR 47c(4)(b)}   # 100% of 1000
    PUBLIC-4: {year: 4, minimum_coverage: 250}   # 25% of 1000
    PUBLIC-7: {minimum_coverage: 800}   # 80% of 1000
    PUBLIC-8: {minimum_coverage: 1000}   # 100% of 1000
    PAYING-7: {minimum_coverage: 800}   # 80% of 1000
    PAYING-8: {minimum_coverage: 1000}   # 100% of 1000

- name: on the first day of the second wording, a public guarantee joins export credit
  date: 2020-06-27
  exposures:
    - {exposure_id: ECA-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-27, protection_kind: export_credit_agency, protection_amount: 1000}
    - {exposure_id: ECA-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-26, protection_kind: export_credit_agency, protection_amount: 1000}
    - {exposure_id: PUBLIC-4, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2016-06-27, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PUBLIC-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-27, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PUBLIC-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-26, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PAYING-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-27}
    - {exposure_id: PAYING-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-06-26}
  protection:
    - {exposure_id: PAYING-7, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
    - {exposure_id: PAYING-8, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
  expect:
    ECA-7: {year: 7, minimum_coverage: 0}
    ECA-8: {year: 8, minimum_coverage: 1000, paragraphs: CRR 47c(4)(b)}   # 100% of 1000
    PUBLIC-4: {year: 4, minimum_coverage: 0}   # 0% of 1000
    PUBLIC-7: {minimum_coverage: 0}   # 0% of 1000
    PUBLIC-8: {minimum_coverage: 1000}   # 100% of 1000
    PAYING-7: {minimum_coverage: 0}   # 0% of 1000
    PAYING-8: {minimum_coverage: 1000}   # 100% of 1000

- name: on the last day of the second wording, paying on schedule does not yet help
  date: 2024-12-31
  exposures:
    - {exposure_id: ECA-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2017-12-31, protection_kind: export_credit_agency, protection_amount: 1000}
    - {exposure_id: ECA-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2017-12-30, protection_kind: export_credit_agency, protection_amount: 1000}
    - {exposure_id: PUBLIC-4, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2020-12-31, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PUBLIC-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2017-12-31, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PUBLIC-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2017-12-30, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PAYING-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2017-12-31}
    - {exposure_id: PAYING-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2017-12-30}
  protection:
    - {exposure_id: PAYING-7, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
    - {exposure_id: PAYING-8, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
  expect:
    ECA-7: {year: 7, minimum_coverage: 0}
    ECA-8: {year: 8, minimum_coverage: 1000, paragraphs: CRR 47c(4)(b)}   # 100% of 1000
    PUBLIC-4: {year: 4, minimum_coverage: 0}   # 0% of 1000
    PUBLIC-7: {minimum_coverage: 0}   # 0% of 1000
    PUBLIC-8: {minimum_coverage: 1000}   # 100% of 1000
    PAYING-7: {minimum_coverage: 0}   # 0% of 1000
    PAYING-8: {minimum_coverage: 1000}   # 100% of 1000

- name: on the first day of the third wording, export credit and a paying guarantor need nothing
  date: 2025-01-01
  exposures:
    - {exposure_id: ECA-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2018-01-01, protection_kind: export_credit_agency, protection_amount: 1000}
    - {exposure_id: ECA-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2017-12-31, protection_kind: export_credit_agency, protection_amount: 1000}
    - {exposure_id: PUBLIC-4, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2021-01-01, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PUBLIC-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2018-01-01, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PUBLIC-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2017-12-31, protection_kind: public_guarantee, protection_amount: 1000}
    - {exposure_id: PAYING-7, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2018-01-01}
    - {exposure_id: PAYING-8, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2017-12-31}
  protection:
    - {exposure_id: PAYING-7, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
    - {exposure_id: PAYING-8, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
  expect:
    ECA-7: {year: 7, minimum_coverage: 0}
    ECA-8: {year: 8, minimum_coverage: 0, paragraphs: CRR 47c(4a)}   # 0% of 1000
    PUBLIC-4: {year: 4, minimum_coverage: 0}   # 0% of 1000
    PUBLIC-7: {minimum_coverage: 0}   # 0% of 1000
    PUBLIC-8: {minimum_coverage: 1000}   # 100% of 1000
    PAYING-7: {minimum_coverage: 0}   # 0% of 1000
    PAYING-8: {minimum_coverage: 0}   # 0% of 1000

- name: all of the coverage counts for what an export credit agency does not cover
  date: 2025-01-01
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30, specific_adjustments: 150, protection_kind: export_credit_agency, protection_amount: 800}
  expect:
    A: {exposure_value: 1000, minimum_coverage: 200, shortfall: 50}   # 100% of 200, less 150

- name: protection fills the exposure value in a fixed order, whatever the order of rows
  date: 2028-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2020-06-30}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30}
  protection:
    - {exposure_id: A, kind: public_guarantee, amount: 900}
    - {exposure_id: A, kind: export_credit_agency, amount: 600}
    - {exposure_id: B, kind: public_guarantee, amount: 900}
    - {exposure_id: B, kind: public_guarantee, amount: 700, pays_on_schedule: yes}
    - {exposure_id: C, kind: immovable_property, amount: 900}
    - {exposure_id: C, kind: public_guarantee, amount: 600}
    - {exposure_id: D, kind: other_funded, amount: 900}
    - {exposure_id: D, kind: immovable_property, amount: 700}
    - {exposure_id: E, kind: other_unfunded, amount: 900}
    - {exposure_id: E, kind: other_funded, amount: 900}
    - {exposure_id: E, kind: guaranteed_residential_loan, amount: 700}
    - {exposure_id: F, kind: public_guarantee, amount: 1000, pays_on_schedule: yes}
    - {exposure_id: F, kind: export_credit_agency, amount: 5000}
    - {exposure_id: G, kind: other_unfunded, amount: 100}
    - {exposure_id: G, kind: other_funded, amount: 100}
    - {exposure_id: G, kind: guaranteed_residential_loan, amount: 100}
    - {exposure_id: G, kind: immovable_property, amount: 100}
    - {exposure_id: G, kind: export_credit_agency, amount: 100}
    - {exposure_id: G, kind: public_guarantee, amount: 100}
    - {exposure_id: G, kind: public_guarantee, amount: 100, pays_on_schedule: yes}
  expect:
    A: {year: 9, secured_part: 1000, unsecured_part: 0, minimum_coverage: 400}   # export credit 600 at 0%, public 400 at 100%
    B: {minimum_coverage: 300}   # paying guarantor 700 at 0%, other guarantor 300 at 100%
    C: {minimum_coverage: 940}   # public 600 at 100%, property 400 at 85%
    D: {minimum_coverage: 895}   # property 700 at 85%, funded 300 at 100%
    E: {minimum_coverage: 895}   # residential guarantee 700 at 85%, funded 300 at 100%
    F: {minimum_coverage: 0, paragraphs: CRR 47c(4a)}   # export credit takes all 1000
    G: {year: 7, secured_part: 700, unsecured_part: 300, minimum_coverage: 600}   # 3 x 100 at 0%, 200 at 70%, 200 at 80%, 300 at 100%

- name: a public guarantee keeps its place before property while it is ordinary protection
  date: 2020-06-26
  exposures:
    - {exposure_id: A, gross_amount: 1000, origination_date: 2010-01-01, increase_date: 2019-04-26, npe_date: 2013-12-31}
  protection:
    - {exposure_id: A, kind: immovable_property, amount: 900}
    - {exposure_id: A, kind: public_guarantee, amount: 600}
  expect:
    A: {year: 7, minimum_coverage: 760}   # guarantee 600 at 80%, property 400 at 70%

- name: shorthand columns add to the tables, and equal rows both count
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, protection_kind: immovable_property, protection_amount: 300}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, protection_kind: other_funded}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, forbearance_date: 2024-12-31}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, written_off: 200, protection_kind: other_funded, protection_amount: 1100}
    - {exposure_id: F, origination_date: 2019-05-01, npe_date: 2022-06-30, gross_amount: 0, protection_kind: other_funded, protection_amount: 100}
  protection:
    - {exposure_id: A, kind: other_funded, amount: 200}
    - {exposure_id: B, kind: other_funded, amount: 200}
    - {exposure_id: B, kind: other_funded, amount: 200}
  forbearance:
    - {exposure_id: D, granted_date: 2024-01-31}
  expect:
    A: {secured_part: 500, minimum_coverage: 625}   # 25% of 300 + 200, and 500 unsecured
    B: {secured_part: 400, minimum_coverage: 700}   # 25% of 400, and 600 unsecured
    C: {secured_part: 0, minimum_coverage: 1000}   # an empty amount secures nothing
    D: {minimum_coverage: 350}   # the table's measure, in year 1, is the first
    E: {secured_part: 1100, minimum_coverage: 375, shortfall: 175}   # 25% of 1100, and 100 unsecured; less 200
    F: {status: non_performing, minimum_coverage: 0, shortfall: 0}

- name: an amount of protection needs its kind
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, protection_amount: 500}
  refused: expected the kind of protection

- name: the window of forbearance for the unsecured part is year two
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, forbearance_date: 2024-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, forbearance_date: 2024-07-01}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, forbearance_date: 2025-06-30}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, forbearance_date: 2025-07-01}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-07-01}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-12-31, forbearance_date: 2024-01-01}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-12-30, forbearance_date: 2024-12-30}
  expect:
    A: {year: 3, minimum_coverage: 350}   # last day of year 1: too early
    B: {year: 3, minimum_coverage: 0, paragraphs: CRR 47c(2); CRR 47c(6)}   # first day of year 2
    C: {minimum_coverage: 0}   # last day of year 2
    D: {minimum_coverage: 350}   # first day of year 3: too late
    E: {year: 4, minimum_coverage: 1000}   # 35% is not held either
    F: {year: 3, minimum_coverage: 0}   # held to the last day of year 3, two years after the measure
    G: {year: 4, minimum_coverage: 1000}   # the calendar resumes at 100%, not 35%

- name: the window of forbearance for a secured part is years three to six
  date: 2028-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-06-30, forbearance_date: 2027-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2025-06-30, forbearance_date: 2027-07-01, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, forbearance_date: 2027-12-31, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, forbearance_date: 2027-12-31, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2028-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2028-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-06-30, forbearance_date: 2027-07-01, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: H, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-06-30, forbearance_date: 2027-06-30, protection_kind: other_funded, protection_amount: 1000}
    - {exposure_id: I, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2024-06-30, forbearance_date: 2028-09-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: J, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-06-30, forbearance_date: 2027-12-31, protection_kind: public_guarantee, protection_amount: 1000}
  expect:
    A: {year: 4, minimum_coverage: 250}   # last day of year 2: too early
    B: {year: 4, minimum_coverage: 0}   # year 3's 0% is held
    C: {year: 5, minimum_coverage: 250}   # year 4's 25% is held
    D: {year: 6, minimum_coverage: 350}   # year 5's 35% is held
    E: {year: 7, minimum_coverage: 550}   # last day of year 6: 55% is held
    F: {year: 7, minimum_coverage: 550}   # the same for other protection
    G: {year: 8, minimum_coverage: 800}   # first day of year 7: too late
    H: {year: 8, minimum_coverage: 1000}   # the calendar resumes at 100%, not 80%
    I: {year: 5, minimum_coverage: 350}   # in the measure's own year nothing changes
    J: {year: 8, minimum_coverage: 1000}   # paragraph 4 has no extra year

- name: each part is judged by its own window
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2024-12-31, protection_kind: immovable_property, protection_amount: 600}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, forbearance_date: 2023-12-31, protection_kind: immovable_property, protection_amount: 600}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-06-30, forbearance_date: 2024-12-31, protection_kind: immovable_property, protection_amount: 600}
  protection:
    - {exposure_id: C, kind: other_unfunded, amount: 200}
  expect:
    A: {year: 4, minimum_coverage: 400}   # measure in year 3: 600 held at 0%, 400 at 100%
    B: {year: 4, minimum_coverage: 550}   # measure in year 2: 600 at 25%, 400 at 100%
    C: {year: 5, minimum_coverage: 400}   # measure in year 4: 600 + 200 held at 25%, 200 at 100%

- name: only the first measure since the classification counts
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-06-30, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30}
  forbearance:
    - {exposure_id: A, granted_date: 2024-12-31}
    - {exposure_id: A, granted_date: 2023-06-30}
    - {exposure_id: B, granted_date: 2024-12-31}
    - {exposure_id: B, granted_date: 2023-06-29}
    - {exposure_id: C, granted_date: 2025-09-30}
    - {exposure_id: C, granted_date: 2024-12-31}
    - {exposure_id: D, granted_date: 2023-12-31}
    - {exposure_id: D, granted_date: 2024-12-31}
    - {exposure_id: E, granted_date: 2023-12-31}
    - {exposure_id: E, granted_date: 2024-12-31}
    - {exposure_id: F, granted_date: 2024-12-31}
    - {exposure_id: F, granted_date: 2024-12-31}
  expect:
    A: {minimum_coverage: 350}   # a measure on the day of the classification uses up the chance
    B: {minimum_coverage: 0}   # one on the day before does not
    C: {minimum_coverage: 0}   # a second one takes nothing away
    D: {minimum_coverage: 250}   # the first fell in year 2, outside this part's window
    E: {minimum_coverage: 350}   # year 3's measure is spent, and year 4's gives no more
    F: {minimum_coverage: 0}   # two on one day are one first measure

- name: all six kinds of coverage count
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, specific_adjustments: 100}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, additional_value_adjustments: 100}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, other_reductions: 100}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, irb_shortfall: 100}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, purchase_discount: 100}
    - {exposure_id: F, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, written_off: 100}
    - {exposure_id: G, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, specific_adjustments: 50, additional_value_adjustments: 50, other_reductions: 50, irb_shortfall: 50, purchase_discount: 50, written_off: 50}
  expect:
    A: {available_coverage: 100, shortfall: 250}   # 35% of 1000, less 100
    B: {available_coverage: 100, shortfall: 250}
    C: {available_coverage: 100, shortfall: 250}
    D: {available_coverage: 100, shortfall: 250}
    E: {minimum_coverage: 385, shortfall: 285}   # 35% of 1100, less 100
    F: {minimum_coverage: 385, shortfall: 285}
    G: {available_coverage: 300, shortfall: 85}   # 35% of 1100, less 6 x 50

- name: a surplus on one exposure covers no other
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: X, npe_date: 2023-06-30, specific_adjustments: 349.99}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: X, npe_date: 2023-06-30, specific_adjustments: 350}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: X, npe_date: 2023-06-30, specific_adjustments: 1000}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: X, npe_date: 2023-06-30, specific_adjustments: 1000.01}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, obligor_id: X, npe_date: 2023-06-30}
  capital: {retained_earnings: 10000}
  expect:
    A: {shortfall: 0.01}   # 350 - 349.99
    B: {shortfall: 0, deductions: none}
    C: {shortfall: 0, findings: []}
    D: {shortfall: 0, findings: [warning CRR 47c(1)(b)]}
    E: {shortfall: 350}
    npe: {minimum_coverage: 1750, shortfall: 350.01}   # 5 x 350; 0.01 + 350
    cet1: 9649.99   # 10000 - 350.01

- name: minimum and coverage are each rounded half up, once for each exposure
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 0.10, npe_date: 2023-06-30}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 0.30, npe_date: 2023-06-30}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 100.01, npe_date: 2023-06-30, specific_adjustments: 10.005}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 0.04, npe_date: 2022-06-30, protection_kind: immovable_property, protection_amount: 0.02}
  protection:
    - {exposure_id: D, kind: other_funded, amount: 0.02}
  expect:
    A: {shortfall: 0.04}   # 0.035
    B: {shortfall: 0.11}   # 0.105
    C: {minimum_coverage: 35, available_coverage: 10.01, shortfall: 24.99}   # 35.0035 and 10.005; unrounded, the gap would give 25.00
    D: {shortfall: 0.01}   # 0.005 + 0.005; rounding each part would give 0.02
    npe: {minimum_coverage: 35.16, shortfall: 25.15}   # 0.04 + 0.11 + 35 + 0.01; 0.04 + 0.11 + 24.99 + 0.01

- name: the IRB shortfall is shared by expected loss among all defaulted exposures
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, expected_loss: 300}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, days_past_due: 91, expected_loss: 200}
    - {exposure_id: C, gross_amount: 1000, origination_date: 2018-01-01, npe_date: 2023-06-30, defaulted: yes, expected_loss: 400}
    - {exposure_id: D, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, expected_loss: 100, irb_shortfall: 5}
    - {exposure_id: E, origination_date: 2019-05-01, gross_amount: 1000, expected_loss: 900}
    - {exposure_id: F, gross_amount: 1000, origination_date: 2026-01-01, defaulted: yes, expected_loss: 900}
  capital: {retained_earnings: 10000, irb_shortfall: 100}
  expect:
    A: {irb_shortfall_share: 30, shortfall: 320}   # 100 x 300 / 1000; 350 - 30
    B: {irb_shortfall_share: 20, shortfall: 330}   # in default by its arrears
    C: {status: exempt, irb_shortfall_share: none}   # still in the pool
    D: {available_coverage: 5}   # a given share stands
    E: {status: performing}   # in the other pool
    F: {status: out_of_scope}   # in neither
    cet1: 8905   # 10000 - 100 - (320 + 330 + 345)

- name: an exposure that is not in default shares with the performing ones
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, impaired: yes, expected_loss: 100}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, expected_loss: 200}
    - {exposure_id: C, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, expected_loss: 50}
    - {exposure_id: D, gross_amount: 1000, origination_date: 2018-01-01, npe_date: 2023-06-30, defaulted: yes, expected_loss: 150}
  capital: {retained_earnings: 10000, irb_shortfall: 100}
  expect:
    A: {available_coverage: 33.33, shortfall: 316.67}   # 100 x 100 / 300
    B: {status: performing}
    C: {available_coverage: 25}   # 100 x 50 / 200
    D: {status: exempt}

- name: shares from both pools can exceed the shortfall, with a warning
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, expected_loss: 300}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, expected_loss: 100}
  capital: {retained_earnings: 10000, irb_shortfall: 100}
  expect:
    A: {available_coverage: 100, shortfall: 250}   # alone in its pool
    B: {available_coverage: 100, shortfall: 250}   # alone in the other
    says: for 200.00 in all

- name: without the total, expected loss gives no coverage and a given share gets a warning
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, expected_loss: 300}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, irb_shortfall: 40}
  expect:
    A: {available_coverage: 0, shortfall: 350}
    B: {shortfall: 310}   # 350 - 40
    findings: [warning CRR 47c(1)(b)(iv)]

- name: forbearance in year two is too early for a secured part
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, forbearance_date: 2024-12-31, protection_kind: immovable_property, protection_amount: 1000}
  expect:
    A: {year: 3, minimum_coverage: 0, paragraphs: CRR 47c(3)}   # 0% of 1000 by the calendar alone, without paragraph 6

- name: each share is measured against the whole of its pool in irb_pools
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, expected_loss: 200}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, impaired: yes, expected_loss: 50}
  irb_pools:
    - {pool_id: D1, defaulted: yes, expected_loss: 1500, specific_adjustments: 1400}
    - {pool_id: D2, defaulted: yes, expected_loss: 500, specific_adjustments: 400}
    - {pool_id: N, expected_loss: 1000, general_adjustments: 900}
    - {pool_id: S, defaulted: yes, securitised: yes, expected_loss: 7000}
  expect:   # the IRB shortfall is 100 + 100 + 100
    A: {irb_shortfall_share: 30, shortfall: 320}   # 300 x 200 / 2000; 350 - 30
    B: {irb_shortfall_share: 15, shortfall: 335}   # 300 x 50 / 1000; 350 - 15
    findings: [info CRR 159]

- name: a given share of zero stands, and only an empty one is derived
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, expected_loss: 150, irb_shortfall: 0}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, defaulted: yes, expected_loss: 50}
  capital: {retained_earnings: 10000, irb_shortfall: 120}
  expect:
    A: {available_coverage: 0, irb_shortfall_share: none, shortfall: 350}
    B: {irb_shortfall_share: 30, shortfall: 320}   # 120 x 50 / 200; 350 - 30

- name: each table's amounts are in the currency of their own row
  date: 2025-12-31
  rates: [{currency: USD, rate: 0.8}]
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2022-06-30, currency: USD}
    - {exposure_id: B, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2021-03-31, cure_date: 2024-09-30, paid_since_forbearance: 80}
  protection: [{exposure_id: A, kind: other_funded, amount: 500, currency: USD}]
  forbearance: [{exposure_id: B, granted_date: 2022-05-31, past_due_amount: 100, currency: USD}]
  irb_pools: [{pool_id: N, expected_loss: 50, currency: USD}]
  expect:
    A: {exposure_value: 800, minimum_coverage: 500}   # 25% of 400, and 400 unsecured
    B: {status: performing, findings: []}   # it has paid all of 100 x 0.8
    irb_shortfall: 40   # 50 x 0.8

- name: six kinds of protection fill the value in order in year eight
  date: 2027-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-09-02, gross_amount: 1000, npe_date: 2020-05-29}
  protection:
    - {exposure_id: A, kind: other_unfunded, amount: 500}
    - {exposure_id: A, kind: guaranteed_residential_loan, amount: 250}
    - {exposure_id: A, kind: public_guarantee, amount: 130}
    - {exposure_id: A, kind: immovable_property, amount: 200}
    - {exposure_id: A, kind: public_guarantee, amount: 170, pays_on_schedule: yes}
    - {exposure_id: A, kind: export_credit_agency, amount: 110}
  expect:
    A: {year: 8, shortfall: 630}   # 110 and 170 at 0%, 130 at 100%, 450 at 80%, the last 140 at 100%

- name: an early public guarantee is ordinary protection, and forbearance holds its factor
  date: 2020-06-26
  exposures:
    - {exposure_id: A, origination_date: 2012-04-02, increase_date: 2019-06-03, gross_amount: 1000, npe_date: 2013-12-31, protection_kind: immovable_property, protection_amount: 1000}
    - {exposure_id: B, origination_date: 2012-04-02, increase_date: 2019-06-03, gross_amount: 1000, npe_date: 2013-12-31, forbearance_date: 2019-06-03}
  protection:
    - {exposure_id: A, kind: public_guarantee, amount: 600, pays_on_schedule: yes}
    - {exposure_id: B, kind: public_guarantee, amount: 1000}
  expect:
    A: {year: 7, shortfall: 760}   # 80% of 600 and 70% of 400
    B: {shortfall: 550}            # forborne in year 6

- name: forbearance in year two helps the unsecured part alone, and in year three the secured part alone
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2022-05-31, forbearance_date: 2024-05-31, protection_kind: other_funded, protection_amount: 600}
    - {exposure_id: B, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2022-05-31, forbearance_date: 2024-06-01, protection_kind: other_funded, protection_amount: 600}
  expect:
    A: {year: 4, shortfall: 550}   # 400 and 25% of 600
    B: {year: 4, shortfall: 400}   # 400 and 0% of 600

- name: the parts are added before the minimum is rounded
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 200.02, npe_date: 2021-05-31, specific_adjustments: 10.004, other_reductions: 10.004}
  protection:
    - {exposure_id: A, kind: immovable_property, amount: 100.01}
    - {exposure_id: A, kind: other_funded, amount: 100.01}
  expect:
    A: {available_coverage: 20.01, shortfall: 50}   # 2 x 35.0035 = 70.007, so 70.01; 20.008 is 20.01

- name: protection also secures what was written off and the discount
  date: 2025-12-31
  exposures:
    - {exposure_id: A, origination_date: 2019-09-02, gross_amount: 800, written_off: 150, purchase_discount: 50, npe_date: 2020-05-29, protection_kind: other_unfunded, protection_amount: 900}
  expect:
    A: {exposure_value: 1000, shortfall: 395}   # 55% of 900, and 100, less 200

- name: an impaired loan shares in the pool that is not in default, and a securitised pool weighs nothing
  date: 2025-12-31
  capital: {retained_earnings: 50000}
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2021-05-31, impaired: yes, expected_loss: 50}
  irb_pools:
    - {pool_id: P1, expected_loss: 300, general_adjustments: 100}
    - {pool_id: P2, expected_loss: 200}
    - {pool_id: S, securitised: yes, expected_loss: 9000}
    - {pool_id: D, defaulted: yes, expected_loss: 700, specific_adjustments: 900}
  expect:
    A: {irb_shortfall_share: 40, shortfall: 960}   # (500 - 100) x 50 / 500
    cet1: 48640                                    # 50000 - 400 - 960

- name: an exempt loan and one with a given share still weigh in the pool
  date: 2025-12-31
  capital: {retained_earnings: 50000, irb_shortfall: 600}
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2021-05-31, defaulted: yes, expected_loss: 100}
    - {exposure_id: OLD, origination_date: 2015-03-02, gross_amount: 1000, npe_date: 2021-05-31, defaulted: yes, expected_loss: 300}
    - {exposure_id: NIL, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2021-05-31, defaulted: yes, expected_loss: 400, irb_shortfall: 0}
    - {exposure_id: NEXT, origination_date: 2026-03-02, gross_amount: 1000, defaulted: yes, expected_loss: 700}
  expect:
    A: {shortfall: 925}   # 600 x 100 / 800 = 75
    NIL: {shortfall: 1000}

- name: an expected loss of zero takes a share of zero
  date: 2025-12-31
  capital: {retained_earnings: 50000, irb_shortfall: 600}
  exposures:
    - {exposure_id: A, origination_date: 2020-03-02, gross_amount: 1000, npe_date: 2021-05-31, defaulted: yes, expected_loss: 0}
  expect:
    A: {available_coverage: 0, shortfall: 1000, standardised_exposure_value: none}

- name: a rate that is quoted per euro divides
  date: 2025-12-31
  rates: [{currency: CHF, indirect_rate: 1.25}]
  exposures:
    - {exposure_id: A, origination_date: 2019-05-01, gross_amount: 1000, npe_date: 2023-06-30, currency: CHF}
  expect:
    A: {exposure_value: 800, shortfall: 280}   # 1000 / 1.25; 35% of 800
