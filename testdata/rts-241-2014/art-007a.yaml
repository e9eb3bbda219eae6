- name: paid just under 125%
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2499}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.2499}
  expect:
    N: {counts_as_cet1: 1000, findings: [unanswered CRR 28(1)]}

- name: paid exactly 125%
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0.4}
    - {instrument_id: N, year: 2024, per_instrument: 0.5}
  expect:
    N: {counts_as_cet1: 1000, findings: [unanswered CRR 28(1)]}   # 0.5 / 0.4

- name: paid above 125%, whatever the terms say
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.26}
  expect:
    N: {counts_as_cet1: 0, says: "pays 126% of the voting share's dividend; the limit is 125%", findings: [breach RTS 7a(1)(e), unanswered CRR 28(1)]}
    cet1: 9000

- name: a stated multiple above 125% fails with nothing paid
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2501}
  expect:
    N: {counts_as_cet1: 0, says: is entitled to 125.01%}

- name: a stated multiple of 125% passes with nothing paid
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25}
  expect:
    N: {counts_as_cet1: 1000, findings: [unanswered CRR 28(1)]}

- name: a multiple of 1 is none
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1, multiple_revisable: yes}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1}
  expect:
    N: {counts_as_cet1: 1000}

- name: any dividend is too much beside none
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.1}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0}
    - {instrument_id: N, year: 2024, per_instrument: 0.01}
  expect:
    N: {counts_as_cet1: 0, says: while the voting share gets none}

- name: only the latest year is tested
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.2}
    - {instrument_id: V, year: 2023, per_instrument: 1}
    - {instrument_id: N, year: 2023, per_instrument: 2}
  expect:
    N: {counts_as_cet1: 1000}
    says: compared on their distributions for 2024

- name: a fixed amount is no multiple
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2, dividend_fixed: yes}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7a(1)(a), unanswered CRR 28(1)]}

- name: a multiple outside the terms
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2, multiple_in_terms: no}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7a(1)(b), unanswered CRR 28(1)]}

- name: one revisable multiple takes out both classes
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2, multiple_revisable: yes}
    - {instrument_id: M, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7a(1)(c), unanswered CRR 28(1)]}
    M: {counts_as_cet1: 0, findings: [breach RTS 7a(3), unanswered CRR 28(1)]}

- name: two stated multiples
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2}
    - {instrument_id: M, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.1}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7a(1)(d), unanswered CRR 28(1)]}
    cet1: 9000

- name: two paid multiples
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2}
    - {instrument_id: M, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.2}
    - {instrument_id: M, year: 2024, per_instrument: 1.1}
  expect:
    cet1: 9000

- name: total distributions just under 105%
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 249, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.25}
  expect:
    cet1: 2000   # 1311.25 against 1.05 * 1249 = 1311.45

- name: total distributions of exactly 105%
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 250, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.25}
  expect:
    N: {counts_as_cet1: 1000, findings: [unanswered CRR 28(1)]}   # 1312.5 = 1.05 * 1250

- name: one instrument too many
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 251, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.25}
  expect:
    N: {counts_as_cet1: 996.02, findings: [breach RTS 7a(2), unanswered CRR 28(1)]}   # 250 / 251 of 1000

- name: the number allowed is rounded down, and takes its share of premium
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2, share_premium: 500}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 2}
    - {instrument_id: N, year: 2024, per_instrument: 2.4}
  expect:
    N: {counts_as_cet1: 499.50}   # 0.05 * 2 * 1000 / (2.4 - 2.1) = 333.3; 333 / 1000 of 1500

- name: two classes share the excess
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 400, voting: no, dividend_multiple: 1.25}
    - {instrument_id: M, tier: cet1, amount: 1000, count: 600, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.25}
    - {instrument_id: M, year: 2024, per_instrument: 1.25}
  expect:
    N: {counts_as_cet1: 250}   # 250 / 1000 of 1000
    M: {counts_as_cet1: 250}

- name: a multiple of 105% is never too many
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000000, voting: no, dividend_multiple: 1.05}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.05}
  expect:
    cet1: 2000

- name: the stated multiple stands in for a missing payment
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
  expect:
    N: {counts_as_cet1: 250}   # 0.05 * 1000 / 0.2 = 250 of 1000

- name: with nothing paid the excess is only a warning
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25}
  expect:
    N: {counts_as_cet1: 1000, says: 750.00 of it stops counting, findings: [warning RTS 7a(1)(f), unanswered CRR 28(1)]}   # 1000 - 250

- name: without a count the 105% test is open
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.25}
  expect:
    N: {counts_as_cet1: 1000, says: the count of each CET1 class}

- name: the day before the article applies
  date: 2015-06-21
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.3}
  distributions:
    - {instrument_id: N, year: 2014, per_instrument: 1.3}
  expect:
    N: {counts_as_cet1: 1000, says: only from 22 June 2015}

- name: the day it applies
  date: 2015-06-22
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.3}
  distributions:
    - {instrument_id: N, year: 2014, per_instrument: 1.3}
  expect:
    N: {counts_as_cet1: 0}

- name: a multiple is inferred from what was paid
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.26}
  expect:
    N: {counts_as_cet1: 0, says: pays 126%}

- name: an inferred multiple takes the 105% test
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 3000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.25}
  expect:
    N: {counts_as_cet1: 750}   # 0.05 * 9000 / 0.2 = 2250 of 3000

- name: a non-voting class paid as the voting one widens the room
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 3000, voting: no}
    - {instrument_id: M, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.25}
    - {instrument_id: M, year: 2024, per_instrument: 1}
  expect:
    N: {counts_as_cet1: 833.33}   # 0.05 * (9000 + 1000) / 0.2 = 2500 of 3000
    M: {counts_as_cet1: 1000}

- name: a year's payments add up
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0.5, paid_date: 2024-09-01}
    - {instrument_id: N, year: 2024, per_instrument: 0.5, paid_date: 2024-09-01}
    - {instrument_id: V, year: 2024, per_instrument: 0.5, paid_date: 2025-05-01}
    - {instrument_id: N, year: 2024, per_instrument: 0.8, paid_date: 2025-05-01}
  expect:
    N: {counts_as_cet1: 0, says: pays 130%}   # (0.5 + 0.8) / (0.5 + 0.5)

- name: a distribution needs its instrument
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
  distributions:
    - {instrument_id: X, year: 2024, per_instrument: 1}
  refused: expected an id that is in the table instruments

- name: a payment cannot be given twice
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: V, year: 2024, per_instrument: 1}
  refused: instrument_id and year and paid_date

- name: a multiple of 105% needs no count
  date: 2025-06-30
  instruments:
    - &share {
        instrument_id: V, tier: cet1, amount: 1000, voting: yes, authority_permitted: yes, issued_directly: yes,
        owners_approved: yes, paid_up: yes, funded_by_institution: no, classified_as_equity: yes,
        disclosed_separately: yes, perpetual: yes, redeemable: no, redemption_indicated: no, preferential_rights: no,
        from_distributable_items: yes, distribution_capped: no, distribution_follows_price: no,
        distributions_discretionary: yes, non_payment_is_default: no, cancellation_restricts: no,
        absorbs_first_losses: yes, subordinated: yes, claim_capped: no, secured_or_guaranteed: no,
        seniority_enhanced: no, dividend_fixed: no, multiple_in_terms: yes, multiple_revisable: no, must_be_paid_first: no}
    - {<<: *share, instrument_id: N, voting: no, dividend_multiple: 1.05}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1.05, decided_date: 2025-04-01, paid_date: 2025-05-02}
  expect:
    N: {counts_as_cet1: 1000, findings: []}

- name: one just above it does
  date: 2025-06-30
  instruments:
    - *share
    - {<<: *share, instrument_id: N, voting: no, dividend_multiple: 1.0501}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1.0501, decided_date: 2025-04-01, paid_date: 2025-05-02}
  expect:
    N: {counts_as_cet1: 1000, says: the count of each CET1 class}

- name: a distribution on the first day of the CRR is not tested
  date: 2014-01-01
  instruments:
    - *share
  distributions:
    - {instrument_id: V, year: 2013, per_instrument: 1}
  expect:
    V: {findings: [info RTS 7a]}

- name: that notice ends when the article applies
  date: 2015-06-22
  instruments:
    - *share
  distributions:
    - {instrument_id: V, year: 2014, per_instrument: 1}
  expect:
    V: {findings: []}

- name: a later payment for the same year has not happened yet
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2025, per_instrument: 1, paid_date: 2025-06-30}
    - {instrument_id: N, year: 2025, per_instrument: 1, paid_date: 2025-06-30}
    - {instrument_id: V, year: 2025, per_instrument: 1, paid_date: 2025-07-01}
    - {instrument_id: N, year: 2025, per_instrument: 2, paid_date: 2025-07-01}
  expect:
    N: {counts_as_cet1: 1000, says: is not tested yet}   # 1 / 1 so far, not 3 / 2

- name: a cooperative whose form is not listed is tested here
  date: 2025-06-30
  institution: {legal_form: cooperative, country: DE, national_form: GmbH}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 2}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7a(1)(e), unanswered CRR 28(1)]}   # 200%

- name: emergency capital is not compared
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 2, issue_date: 2020-01-01}
  emergency_capital:
    - {instrument_id: N, permitted: yes}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 2, paid_date: 2025-04-01}
  expect:
    N: {counts_as_cet1: 1000, says: is not among the classes}

- name: without its relief it is
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 2, issue_date: 2020-01-01}
  emergency_capital:
    - {instrument_id: N, permitted: no}
  expect:
    N: {counts_as_cet1: 0}   # 200%

- name: with no voting instruments outstanding, none may have the multiple
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 0, count: 0, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.1}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.1}
  expect:
    cet1: 0   # 0.05 * 0 / 0.05

- name: a multiple with no class to compare it with
  date: 2025-06-30
  instruments:
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.1}
  distributions:
    - {instrument_id: N, year: 2024, per_instrument: 1.1}
  expect:
    N: {counts_as_cet1: 1000, findings: [unanswered CRR 28(1)]}

- name: fewer voting instruments were paid than are outstanding
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, instruments_paid: 1800}
    - {instrument_id: M, year: 2023, per_instrument: 1.2}
  expect:
    M: {counts_as_cet1: 600}   # 0.05 * 1800 / 0.15

- name: more voting instruments were paid than are outstanding
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, instruments_paid: 6000}
    - {instrument_id: M, year: 2023, per_instrument: 1.2}
  expect:
    M: {counts_as_cet1: 2000}   # 0.05 * 6000 / 0.15

- name: few enough instruments with a multiple were paid
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1}
    - {instrument_id: M, year: 2023, per_instrument: 1.2, instruments_paid: 1000}
  expect:
    M: {counts_as_cet1: 2000, findings: [unanswered CRR 28(1)]}   # 3000 + 1200 = 1.05 * 4000

- name: the share taken out is that of the instruments paid
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1}
    - {instrument_id: M, year: 2023, per_instrument: 1.2, instruments_paid: 4000}
  expect:
    M: {counts_as_cet1: 500}   # 0.05 * 3000 / 0.15 = 1000 of 4000

- name: instruments_paid does without a count
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, instruments_paid: 3000}
    - {instrument_id: M, year: 2023, per_instrument: 1.2, instruments_paid: 2000}
  expect:
    M: {counts_as_cet1: 1000}   # 0.05 * 3000 / 0.15

- name: no voting instrument was paid
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, instruments_paid: 0}
    - {instrument_id: M, year: 2023, per_instrument: 1.2}
  expect:
    M: {counts_as_cet1: 0}   # 0.05 * 0 / 0.15

- name: payments on different numbers are weighed by their size
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2023-09-04, paid_date: 2023-09-18, instruments_paid: 1800}
    - {instrument_id: M, year: 2023, per_instrument: 0.6, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 0.6, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    M: {counts_as_cet1: 800}   # kX = 900 + 1500; 0.05 * 2400 / 0.15

- name: so are new shares on a row of their own
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1800, count: 1800, voting: yes}
    - {instrument_id: A2, tier: cet1, amount: 1200, count: 1200, voting: yes, issue_date: 2023-10-02}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: M, year: 2023, per_instrument: 0.6, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A2, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 0.6, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    M: {counts_as_cet1: 800}   # kX = 1800 + 600; 0.05 * 2400 / 0.15

- name: voting shares issued after the dividend make no room
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: A2, tier: cet1, amount: 9000, count: 9000, voting: yes, issue_date: 2024-05-02}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 1.2, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    M: {counts_as_cet1: 1000}   # 0.05 * 3000 / 0.15

- name: a multiple issued after the dividend takes no room and loses nothing
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
    - {instrument_id: M2, tier: cet1, amount: 700, count: 700, voting: no, dividend_multiple: 1.2, issue_date: 2024-05-02}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 1.2, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    M: {counts_as_cet1: 1000}   # 0.05 * 3000 / 0.15
    M2: {counts_as_cet1: 700}

- name: shares that were paid and have since been cancelled count in X
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: A2, tier: cet1, amount: 0, count: 0, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1}
    - {instrument_id: A2, year: 2023, per_instrument: 1, instruments_paid: 1500}
    - {instrument_id: M, year: 2023, per_instrument: 1.2}
  expect:
    M: {counts_as_cet1: 1500}   # 0.05 * 4500 / 0.15

- name: the excess takes its share of the premium
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 700, count: 700, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2, share_premium: 300}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    PREF: {counts_as_cet1: 349.5}   # 0.05 * 700 / 0.15 = 233.3, so 233 of 600, at 1.50 each

- name: both classes in two rows lose what they would in one
  date: 2024-09-30
  instruments:
    - {instrument_id: O1, tier: cet1, amount: 500, count: 500, voting: yes}
    - {instrument_id: O2, tier: cet1, amount: 400, count: 400, voting: yes}
    - {instrument_id: P1, tier: cet1, amount: 450, count: 450, voting: no, dividend_multiple: 1.2}
    - {instrument_id: P2, tier: cet1, amount: 150, count: 150, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: O1, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: O2, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: P1, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: P2, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    P1: {counts_as_cet1: 225}   # 0.05 * 900 / 0.15 = 300 of 600
    cet1: 1200   # 900 + 300

- name: voting shares cancelled since the dividend still make room
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 600, count: 600, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 500, count: 500, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06, instruments_paid: 1500}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    PREF: {counts_as_cet1: 500}   # 3000 + 1200 = 4200 = 1.05 * 2 * 2000

- name: few enough instruments with a multiple were paid
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 800, count: 800, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06, instruments_paid: 300}
  expect:
    PREF: {counts_as_cet1: 800}   # 1800 + 720 = 2520 = 1.05 * 2 * 1200

- name: more instruments with a multiple were paid than are left
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 800, count: 800, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06, instruments_paid: 1200}
  expect:
    PREF: {counts_as_cet1: 200}   # 0.05 * 900 / 0.15 = 300 of the 1200 paid, a quarter of 800

- name: a multiple issued after the interim counts in whole instruments
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25, issue_date: 2023-11-20}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 0.8, decided_date: 2023-09-12, paid_date: 2023-10-02}
    - {instrument_id: ORD, year: 2023, per_instrument: 1.2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 1.5, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    PREF: {counts_as_cet1: 416}   # 2000 + 1.5n <= 1.05 * (2000 + 1.2n) while n <= 100 / 0.24 = 416.7

- name: voting shares issued after the year, with no dividend for it, make no room
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: NEW, tier: cet1, amount: 3000, count: 3000, voting: yes, issue_date: 2024-02-01}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    PREF: {counts_as_cet1: 300}   # X is the 900 paid: 0.05 * 900 / 0.15

- name: voting shares that must be paid first make no room
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: FIRST, tier: cet1, amount: 3000, count: 3000, voting: yes, must_be_paid_first: yes}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: FIRST, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    PREF: {counts_as_cet1: 300}   # FIRST is no CET1 under 7d(c): 0.05 * 900 / 0.15

- name: the multiple of a row that must be paid first is not a second multiple
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: FIRST, tier: cet1, amount: 100, count: 100, voting: no, dividend_multiple: 1.1, must_be_paid_first: yes}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: FIRST, year: 2023, per_instrument: 2.2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    cet1: 9600   # FIRST is no CET1 under 7d(c); 3000 may have the multiple

- name: the multiple of an unpaid row is not a second multiple
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: X, tier: cet1, amount: 100, count: 100, voting: no, dividend_multiple: 1.6, paid_up: no}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: X, year: 2023, per_instrument: 3.2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    cet1: 9600   # X fails CRR 28(1)(b); 3000 may have the multiple

- name: a fair interim does not hide last year's 130%
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 400, count: 400, voting: no}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.6, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: ORD, year: 2024, per_instrument: 1, decided_date: 2024-08-01, paid_date: 2024-08-20}
    - {instrument_id: PREF, year: 2024, per_instrument: 1, decided_date: 2024-08-01, paid_date: 2024-08-20}
  expect:
    cet1: 9000   # 2.6 / 2 is above 125%

- name: a running year above 125% fails after a fair one
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 400, count: 400, voting: no}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: ORD, year: 2024, per_instrument: 1, decided_date: 2024-08-01, paid_date: 2024-08-20}
    - {instrument_id: PREF, year: 2024, per_instrument: 1.26, decided_date: 2024-08-01, paid_date: 2024-08-20}
  expect:
    cet1: 9000   # 1.26 / 1 is above 125%

- name: a multiple of exactly 105% has no limit in number
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 10, count: 10, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 9000, count: 9000, voting: no, dividend_multiple: 1.05}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.1, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    cet1: 9010   # 20 + 18900 <= 1.05 * 2 * 9010 = 18921

- name: each payment is weighed with its own number of instruments
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 2000, count: 2000, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 1, decided_date: 2023-09-12, paid_date: 2023-10-02, instruments_paid: 1000}
    - {instrument_id: ORD, year: 2023, per_instrument: 1, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 1.2, decided_date: 2023-09-12, paid_date: 2023-10-02}
    - {instrument_id: PREF, year: 2023, per_instrument: 1.2, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    PREF: {counts_as_cet1: 500}   # 3000 + 2.4n <= 1.05 * (3000 + 2n) while n <= 150 / 0.3
