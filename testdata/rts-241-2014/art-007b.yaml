- name: a voting class paid more than another is preferred
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: W, tier: cet1, amount: 1000, count: 1000, voting: yes}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: W, year: 2024, per_instrument: 1.01}
  expect:
    W: {counts_as_cet1: 0, findings: [breach RTS 7b(1), unanswered CRR 28(1)]}
    V: {counts_as_cet1: 9000}

- name: a larger share may get more in proportion
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: W, tier: cet1, amount: 1000, count: 100, voting: yes}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0.1}
    - {instrument_id: W, year: 2024, per_instrument: 1}
  expect:
    cet1: 10000   # both get 10% of their amount

- name: in a cooperative that difference is a warning
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: W, tier: cet1, amount: 1000, voting: yes}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: W, year: 2024, per_instrument: 1.01}
  expect:
    W: {counts_as_cet1: 1000, findings: [warning RTS 7b(1), unanswered CRR 28(1)]}

- name: a difference is open while no class is said to vote
  date: 2025-06-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000}
    - {instrument_id: B, tier: cet1, amount: 1000}
  distributions:
    - {instrument_id: A, year: 2024, per_instrument: 1}
    - {instrument_id: B, year: 2024, per_instrument: 2}
  expect:
    B: {counts_as_cet1: 1000, says: until voting says}

- name: a class that does not say is the voting one beside a non-voting one
  date: 2025-06-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: A, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 2}
  expect:
    N: {counts_as_cet1: 0}   # 200%

- name: a class that does not say is non-voting beside a voting one
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: A, tier: cet1, amount: 1000}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: A, year: 2024, per_instrument: 2}
  expect:
    A: {counts_as_cet1: 0}   # 200%

- name: a voting class paid more than a non-voting one is preferred
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 0.9}
  expect:
    V: {findings: [breach RTS 7b(1), unanswered CRR 28(1)]}
    cet1: 1000   # V has more votes and gets more, so only N counts

- name: a distribution on another tier has no effect
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
    - {instrument_id: T, tier: t2, amount: 100}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 2}
    - {instrument_id: T, year: 2025, per_instrument: 5}
  expect:
    T: {says: is not among the classes}
    N: {counts_as_cet1: 0}   # 2024 stays the period

- name: a distribution decided tomorrow is not tested
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-07-01}
    - {instrument_id: N, year: 2024, per_instrument: 2, decided_date: 2025-07-01}
  expect:
    N: {counts_as_cet1: 1000, says: is not tested yet}

- name: one decided today is
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-06-30}
    - {instrument_id: N, year: 2024, per_instrument: 2, decided_date: 2025-06-30}
  expect:
    N: {counts_as_cet1: 0}   # 200%

- name: paid just under 125%
  date: 2025-06-30
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.26}
  expect:
    N: {counts_as_cet1: 0, says: "pays 126% of the voting share's dividend; the limit is 125%", findings: [breach RTS 7b(2)(e), unanswered CRR 28(1)]}
    cet1: 9000

- name: a stated multiple above 125% fails with nothing paid
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2501}
  expect:
    N: {counts_as_cet1: 0, says: is entitled to 125.01%}

- name: a stated multiple of 125% passes with nothing paid
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25}
  expect:
    N: {counts_as_cet1: 1000, findings: [unanswered CRR 28(1)]}

- name: a multiple of 1 is none
  date: 2025-06-30
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2, dividend_fixed: yes}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7b(2)(a), unanswered CRR 28(1)]}

- name: a multiple outside the terms
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2, multiple_in_terms: no}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7b(2)(b), unanswered CRR 28(1)]}

- name: one revisable multiple takes out both classes
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2, multiple_revisable: yes}
    - {instrument_id: M, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7b(2)(c), unanswered CRR 28(1)]}
    M: {counts_as_cet1: 0, findings: [breach RTS 7b(4), unanswered CRR 28(1)]}

- name: two stated multiples
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.2}
    - {instrument_id: M, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.1}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7b(2)(d), unanswered CRR 28(1)]}
    cet1: 9000

- name: two paid multiples
  date: 2025-06-30
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 251, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 1.25}
  expect:
    N: {counts_as_cet1: 996.02, findings: [breach RTS 7b(3), unanswered CRR 28(1)]}   # 250 / 251 of 1000

- name: the number allowed is rounded down, and takes its share of premium
  date: 2025-06-30
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
  expect:
    N: {counts_as_cet1: 250}   # 0.05 * 1000 / 0.2 = 250 of 1000

- name: with nothing paid the excess is only a warning
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25}
  expect:
    N: {counts_as_cet1: 1000, says: 750.00 of it stops counting, findings: [warning RTS 7b(2)(f), unanswered CRR 28(1)]}   # 1000 - 250

- name: without a count the 105% test is open
  date: 2025-06-30
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.3}
  distributions:
    - {instrument_id: N, year: 2014, per_instrument: 1.3}
  expect:
    N: {counts_as_cet1: 1000, says: only from 22 June 2015}

- name: the day it applies
  date: 2015-06-22
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.3}
  distributions:
    - {instrument_id: N, year: 2014, per_instrument: 1.3}
  expect:
    N: {counts_as_cet1: 0}

- name: distributions stated against the price are compared as yields
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes, reference_price: 10}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25, reference_price: 100}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0.4}
    - {instrument_id: N, year: 2024, per_instrument: 5}
  expect:
    N: {counts_as_cet1: 1000, findings: [unanswered CRR 28(1)]}   # 5 / 100 is 125% of 0.4 / 10

- name: a yield above 125% fails
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes, reference_price: 10}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25, reference_price: 100}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0.4}
    - {instrument_id: N, year: 2024, per_instrument: 5.04}
  expect:
    N: {counts_as_cet1: 0, says: pays 126%}   # 5.04 / 100 over 0.4 / 10

- name: a price on one side only is pointed out
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.25, reference_price: 100}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0.04}
    - {instrument_id: N, year: 2024, per_instrument: 5}
  expect:
    N: {counts_as_cet1: 1000, says: give both prices}   # 5 / 100 over 0.04

- name: a joint-stock institution cannot use the price
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes, reference_price: 10}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, reference_price: 100}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0.4}
    - {instrument_id: N, year: 2024, per_instrument: 5}
  expect:
    N: {counts_as_cet1: 0, says: has no effect in a joint-stock}   # 5 / 0.4

- name: a price is above zero
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, reference_price: 0}
  refused: expected a price above zero

- name: without a multiple the 125% limit does not apply, and the other route is open
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 3}
  expect:
    N: {counts_as_cet1: 1000, findings: [unanswered CRR 28(1)], says: [5 years of history, held_by_voters_only, vote_limit, capped_by_law, average_is_low]}

- name: answers that no class needs
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {capped_by_law: yes}
  expect:
    says: voting_shares has no effect

- name: holders with one_vote_each meet paragraph 7(a)
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: yes}
  voting_shares: {vote_limit: one_vote_each, capped_by_law: no}
  expect:
    N: {counts_as_cet1: 1000}

- name: holders with votes_capped meet paragraph 7(a)
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: yes}
  voting_shares: {vote_limit: votes_capped, capped_by_law: no}
  expect:
    N: {counts_as_cet1: 1000}

- name: holders with holding_capped meet paragraph 7(a)
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: yes}
  voting_shares: {vote_limit: holding_capped, capped_by_law: no}
  expect:
    N: {counts_as_cet1: 1000}

- name: a legal cap is enough
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: no}
  voting_shares: {vote_limit: unlimited, capped_by_law: yes}
  expect:
    N: {counts_as_cet1: 1000}

- name: unlimited votes and no cap
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: yes}
  voting_shares: {vote_limit: unlimited, capped_by_law: no}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7b(14), unanswered CRR 28(1)]}

- name: one class open to others takes out all without a multiple
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: no}
    - {instrument_id: M, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: yes}
    - {instrument_id: L, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.1}
  voting_shares: {vote_limit: one_vote_each, capped_by_law: no}
  expect:
    N: {counts_as_cet1: 0}
    M: {counts_as_cet1: 0}
    L: {counts_as_cet1: 1000}

- name: a voting dividend that is not low
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {average_is_low: no}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7b(13), unanswered CRR 28(1)]}

- name: a payout ratio just under 30%
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2020, profit: 1000, distributions: 299.99}
    - {year: 2021, profit: 1000, distributions: 299.99}
    - {year: 2022, profit: 1000, distributions: 299.99}
    - {year: 2023, profit: 1000, distributions: 299.99}
    - {year: 2024, profit: 1000, distributions: 299.99}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0.2}
    - {instrument_id: N, year: 2021, per_instrument: 0.2}
    - {instrument_id: N, year: 2022, per_instrument: 0.2}
    - {instrument_id: N, year: 2023, per_instrument: 0.2}
    - {instrument_id: N, year: 2024, per_instrument: 0.2}
    - {instrument_id: V, year: 2024, per_instrument: 0.01}
  expect:
    payout_ratio: 29.999%
    N: {counts_as_cet1: 1000, findings: [unanswered CRR 28(1)]}

- name: a payout ratio of exactly 30%
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2020, profit: 1000, distributions: 300}
    - {year: 2021, profit: 1000, distributions: 300}
    - {year: 2022, profit: 1000, distributions: 300}
    - {year: 2023, profit: 1000, distributions: 300}
    - {year: 2024, profit: 1000, distributions: 300}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0.2}
    - {instrument_id: N, year: 2021, per_instrument: 0.2}
    - {instrument_id: N, year: 2022, per_instrument: 0.2}
    - {instrument_id: N, year: 2023, per_instrument: 0.2}
    - {instrument_id: N, year: 2024, per_instrument: 0.2}
    - {instrument_id: V, year: 2024, per_instrument: 0.01}
  expect:
    N: {counts_as_cet1: 1000, findings: [warning RTS 7b(12), unanswered CRR 28(1)]}

- name: a payout ratio just over 30%
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2020, profit: 1000, distributions: 300.01}
    - {year: 2021, profit: 1000, distributions: 300.01}
    - {year: 2022, profit: 1000, distributions: 300.01}
    - {year: 2023, profit: 1000, distributions: 300.01}
    - {year: 2024, profit: 1000, distributions: 300.01}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0.2}
    - {instrument_id: N, year: 2021, per_instrument: 0.2}
    - {instrument_id: N, year: 2022, per_instrument: 0.2}
    - {instrument_id: N, year: 2023, per_instrument: 0.2}
    - {instrument_id: N, year: 2024, per_instrument: 0.2}
    - {instrument_id: V, year: 2024, per_instrument: 0.01}
  expect:
    N: {counts_as_cet1: 999.95, findings: [breach RTS 7b(12), unanswered CRR 28(1)]}   # 0.05 too much, over 5 * 0.2 * 1000

- name: the share taken out includes premium
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, share_premium: 200}
  history:
    - {year: 2020, profit: 1000, distributions: 350}
    - {year: 2021, profit: 1000, distributions: 350}
    - {year: 2022, profit: 1000, distributions: 350}
    - {year: 2023, profit: 1000, distributions: 350}
    - {year: 2024, profit: 1000, distributions: 350}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0.2}
    - {instrument_id: N, year: 2021, per_instrument: 0.2}
    - {instrument_id: N, year: 2022, per_instrument: 0.2}
    - {instrument_id: N, year: 2023, per_instrument: 0.2}
    - {instrument_id: N, year: 2024, per_instrument: 0.2}
    - {instrument_id: V, year: 2024, per_instrument: 0.01}
  expect:
    N: {counts_as_cet1: 900}   # (1750 - 1500) / 1000 of 1200 goes
    V: {counts_as_cet1: 9000}

- name: at most all is taken out
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2020, profit: 1000, distributions: 600}
    - {year: 2021, profit: 1000, distributions: 600}
    - {year: 2022, profit: 1000, distributions: 600}
    - {year: 2023, profit: 1000, distributions: 600}
    - {year: 2024, profit: 1000, distributions: 600}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0.2}
    - {instrument_id: N, year: 2021, per_instrument: 0.2}
    - {instrument_id: N, year: 2022, per_instrument: 0.2}
    - {instrument_id: N, year: 2023, per_instrument: 0.2}
    - {instrument_id: N, year: 2024, per_instrument: 0.2}
    - {instrument_id: V, year: 2024, per_instrument: 0.01}
  expect:
    N: {counts_as_cet1: 0}   # 3000 - 1500 is above 1000

- name: after losses every distribution is above the threshold
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2020, profit: -10, distributions: 210}
    - {year: 2021, profit: -10, distributions: 210}
    - {year: 2022, profit: -10, distributions: 210}
    - {year: 2023, profit: -10, distributions: 210}
    - {year: 2024, profit: -10, distributions: 210}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0.2}
    - {instrument_id: N, year: 2021, per_instrument: 0.2}
    - {instrument_id: N, year: 2022, per_instrument: 0.2}
    - {instrument_id: N, year: 2023, per_instrument: 0.2}
    - {instrument_id: N, year: 2024, per_instrument: 0.2}
    - {instrument_id: V, year: 2024, per_instrument: 0.01}
  expect:
    payout_ratio: none
    N: {counts_as_cet1: 0}   # 1050 is above 1000

- name: losses without distributions take out nothing
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2020, profit: -10, distributions: 0}
    - {year: 2021, profit: -10, distributions: 0}
    - {year: 2022, profit: -10, distributions: 0}
    - {year: 2023, profit: -10, distributions: 0}
    - {year: 2024, profit: -10, distributions: 0}
  expect:
    N: {counts_as_cet1: 1000, findings: [unanswered CRR 28(1)]}

- name: a class that got nothing loses nothing
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2020, profit: 1000, distributions: 350}
    - {year: 2021, profit: 1000, distributions: 350}
    - {year: 2022, profit: 1000, distributions: 350}
    - {year: 2023, profit: 1000, distributions: 350}
    - {year: 2024, profit: 1000, distributions: 350}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0}
    - {instrument_id: N, year: 2021, per_instrument: 0}
    - {instrument_id: N, year: 2022, per_instrument: 0}
    - {instrument_id: N, year: 2023, per_instrument: 0}
    - {instrument_id: N, year: 2024, per_instrument: 0}
  expect:
    N: {counts_as_cet1: 1000}

- name: a year without a row is taken as none, and a row may give its own number
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2020, profit: 1000, distributions: 350}
    - {year: 2021, profit: 1000, distributions: 350}
    - {year: 2022, profit: 1000, distributions: 350}
    - {year: 2023, profit: 1000, distributions: 350}
    - {year: 2024, profit: 1000, distributions: 350}
  distributions:
    - {instrument_id: N, year: 2024, per_instrument: 0.25, instruments_paid: 2000}
  expect:
    N: {counts_as_cet1: 500, says: is taken as none}   # 250 / (0.25 * 2000) goes

- name: without its distributions the share is open
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2020, profit: 1000, distributions: 350}
    - {year: 2021, profit: 1000, distributions: 350}
    - {year: 2022, profit: 1000, distributions: 350}
    - {year: 2023, profit: 1000, distributions: 350}
    - {year: 2024, profit: 1000, distributions: 350}
  expect:
    N: {counts_as_cet1: 1000, says: what the non-voting classes got is not given}

- name: four years do not make the ratio
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2021, profit: 1000, distributions: 350}
    - {year: 2022, profit: 1000, distributions: 350}
    - {year: 2023, profit: 1000, distributions: 350}
    - {year: 2024, profit: 1000, distributions: 350}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0.2}
    - {instrument_id: N, year: 2021, per_instrument: 0.2}
    - {instrument_id: N, year: 2022, per_instrument: 0.2}
    - {instrument_id: N, year: 2023, per_instrument: 0.2}
    - {instrument_id: N, year: 2024, per_instrument: 0.2}
    - {instrument_id: V, year: 2024, per_instrument: 0.01}
  expect:
    payout_ratio: none
    N: {counts_as_cet1: 1000, says: [5 years of history, misses a year]}

- name: the payout limit can be waived
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {payout_waived: yes, breach_likely: yes, increase_ordered: yes}
  history:
    - {year: 2020, profit: 1000, distributions: 350}
    - {year: 2021, profit: 1000, distributions: 350}
    - {year: 2022, profit: 1000, distributions: 350}
    - {year: 2023, profit: 1000, distributions: 350}
    - {year: 2024, profit: 1000, distributions: 350}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0.2}
    - {instrument_id: N, year: 2021, per_instrument: 0.2}
    - {instrument_id: N, year: 2022, per_instrument: 0.2}
    - {instrument_id: N, year: 2023, per_instrument: 0.2}
    - {instrument_id: N, year: 2024, per_instrument: 0.2}
    - {instrument_id: V, year: 2024, per_instrument: 0.01}
  expect:
    N: {counts_as_cet1: 1000}

- name: a waiver needs both grounds
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {payout_waived: yes, breach_likely: yes}
  history:
    - {year: 2020, profit: 1000, distributions: 350}
    - {year: 2021, profit: 1000, distributions: 350}
    - {year: 2022, profit: 1000, distributions: 350}
    - {year: 2023, profit: 1000, distributions: 350}
    - {year: 2024, profit: 1000, distributions: 350}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0.2}
    - {instrument_id: N, year: 2021, per_instrument: 0.2}
    - {instrument_id: N, year: 2022, per_instrument: 0.2}
    - {instrument_id: N, year: 2023, per_instrument: 0.2}
    - {instrument_id: N, year: 2024, per_instrument: 0.2}
    - {instrument_id: V, year: 2024, per_instrument: 0.01}
  expect:
    N: {counts_as_cet1: 750}   # 250 / 1000 goes
    says: so it is not applied

- name: the condition on holders can be waived alone
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: no}
  voting_shares: {vote_limit: votes_capped, capped_by_law: no, holders_waived: yes, breach_likely: yes, increase_ordered: yes}
  history:
    - {year: 2020, profit: 1000, distributions: 350}
    - {year: 2021, profit: 1000, distributions: 350}
    - {year: 2022, profit: 1000, distributions: 350}
    - {year: 2023, profit: 1000, distributions: 350}
    - {year: 2024, profit: 1000, distributions: 350}
  distributions:
    - {instrument_id: N, year: 2020, per_instrument: 0.2}
    - {instrument_id: N, year: 2021, per_instrument: 0.2}
    - {instrument_id: N, year: 2022, per_instrument: 0.2}
    - {instrument_id: N, year: 2023, per_instrument: 0.2}
    - {instrument_id: N, year: 2024, per_instrument: 0.2}
    - {instrument_id: V, year: 2024, per_instrument: 0.01}
  expect:
    N: {counts_as_cet1: 750}   # only the payout limit bites: 250 / 1000

- name: the limit on votes cannot be waived
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: no}
  voting_shares: {vote_limit: unlimited, capped_by_law: no, holders_waived: yes, breach_likely: yes, increase_ordered: yes}
  expect:
    N: {counts_as_cet1: 0}

- name: an assessment from before the decision is too old
  date: 2025-06-30
  institution: {legal_form: cooperative, long_recognised: yes}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {assessment_date: 2025-03-31}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01}
  expect:
    findings: [warning RTS 7b(11)(a), unanswered CRR 28(1), unanswered CRR 28(1)]

- name: an assessment on the day of the decision and the issue will do
  date: 2025-06-30
  institution: {legal_form: cooperative, long_recognised: yes}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, issue_date: 2025-04-01}
  voting_shares: {assessment_date: 2025-04-01}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01}
  expect:
    findings: [unanswered CRR 28(1), unanswered CRR 28(1)]

- name: a new class needs a new assessment
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, issue_date: 2025-04-01}
  voting_shares: {assessment_date: 2025-03-31}
  expect:
    N: {findings: [warning RTS 7b(11)(b), unanswered CRR 28(1)]}

- name: a multiple of 105% needs no count
  date: 2025-06-30
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
  instruments:
    - *share
    - {<<: *share, instrument_id: N, voting: no, dividend_multiple: 1.0501}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1.0501, decided_date: 2025-04-01, paid_date: 2025-05-02}
  expect:
    N: {counts_as_cet1: 1000, says: the count of each CET1 class}

- name: a cooperative known only by its national form
  date: 2025-06-30
  institution: {country: DE, national_form: eG}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, dividend_multiple: 1.26}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7b(2)(e), unanswered CRR 28(1)]}

- name: a cooperative's approved subsidiary has the other route too
  date: 2025-06-30
  institution: {sector_parent_share: 100%, sector_rules_approved: yes}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 3}
  expect:
    N: {counts_as_cet1: 1000, says: 5 years of history}

- name: votes on emergency capital do not make the other classes non-voting
  date: 2025-06-30
  instruments:
    - {instrument_id: E, tier: cet1, amount: 500, voting: yes}
    - {instrument_id: A, tier: cet1, amount: 9000}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  emergency_capital:
    - {instrument_id: E, permitted: yes}
  distributions:
    - {instrument_id: A, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 2}
  expect:
    N: {counts_as_cet1: 0}   # 200% of A

- name: only a class issued since the article applies needs its own assessment
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, issue_date: 2015-06-22}
    - {instrument_id: M, tier: cet1, amount: 1000, count: 1000, voting: no, issue_date: 2015-06-21}
  expect:
    N: {findings: [warning RTS 7b(11)(b), unanswered CRR 28(1)]}
    M: {findings: [unanswered CRR 28(1)]}

- name: answers have no effect on the first day of the CRR
  date: 2014-01-01
  voting_shares: {capped_by_law: yes}
  expect:
    says: voting_shares has no effect

- name: fewer voting instruments were paid than are outstanding
  date: 2024-09-30
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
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
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1}
    - {instrument_id: M, year: 2023, per_instrument: 1.2, instruments_paid: 1000}
  expect:
    M: {counts_as_cet1: 2000, findings: [unanswered CRR 28(1)]}   # 3000 + 1200 = 1.05 * 4000

- name: a larger voting share may get more than a non-voting one, in proportion
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 600, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1}
    - {instrument_id: B, year: 2023, per_instrument: 0.1}
  expect:
    cet1: 8000   # both get 10% of their amount

- name: every class that gets more than the least without a multiple is preferred
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
    - {instrument_id: C, tier: cet1, amount: 500, count: 500, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1}
    - {instrument_id: B, year: 2023, per_instrument: 1}
    - {instrument_id: C, year: 2023, per_instrument: 0.99}
  expect:
    cet1: 500

- name: in a cooperative a voting class paid more than a non-voting one fails
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1}
    - {instrument_id: B, year: 2023, per_instrument: 0.5}
  expect:
    A: {counts_as_cet1: 0, findings: [breach RTS 7b(1), unanswered CRR 28(1)]}   # CRR 28(4): twice as much, with more votes

- name: a class issued after the five years does not leave the share open
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
    - {instrument_id: B2, tier: cet1, amount: 400, count: 400, voting: no, issue_date: 2024-05-02}
  distributions:
    - {instrument_id: B, year: 2019, per_instrument: 0.04}
    - {instrument_id: B, year: 2020, per_instrument: 0.04}
    - {instrument_id: B, year: 2021, per_instrument: 0.04}
    - {instrument_id: B, year: 2022, per_instrument: 0.04}
    - {instrument_id: B, year: 2023, per_instrument: 0.04}
  history:
    - {year: 2019, profit: 500, distributions: 170}
    - {year: 2020, profit: 500, distributions: 170}
    - {year: 2021, profit: 500, distributions: 170}
    - {year: 2022, profit: 500, distributions: 170}
    - {year: 2023, profit: 500, distributions: 170}
  expect:
    B: {counts_as_cet1: 1500}   # (850 - 750) / (5 * 0.04 * 2000) goes

- name: a dividend of long ago is not the one-year period
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2019, per_instrument: 2, decided_date: 2020-04-16, paid_date: 2020-05-04}
    - {instrument_id: PREF, year: 2019, per_instrument: 2.4, decided_date: 2020-04-16, paid_date: 2020-05-04}
  expect:
    cet1: 1500   # 7b(10): the last statements are not those of 2019

- name: on its last day a year does not hide the one before
  date: 2024-12-31
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: ORD, year: 2024, per_instrument: 0}
    - {instrument_id: PREF, year: 2024, per_instrument: 0}
  expect:
    PREF: {counts_as_cet1: 300}   # the last statements are those of 2023: 0.05 * 900 / 0.15

- name: on the next day it is the one-year period
  date: 2025-01-01
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: ORD, year: 2024, per_instrument: 0}
    - {instrument_id: PREF, year: 2024, per_instrument: 0}
  expect:
    PREF: {counts_as_cet1: 600}   # nothing was paid for 2024

- name: larger member shares with a lower yield are not preferred
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 8000, count: 80, voting: yes}
    - {instrument_id: CERT, tier: cet1, amount: 500, count: 50, voting: no}
  distributions:
    - {instrument_id: MEM, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: CERT, year: 2023, per_instrument: 0.5, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    cet1: 8500   # 2% on MEM and 5% on CERT, which 7b(6) allows

- name: a larger issue price hides no multiple
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 9000, count: 900, voting: yes, reference_price: 10}
    - {instrument_id: CERT, tier: cet1, amount: 30000, count: 600, voting: no, reference_price: 50, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: MEM, year: 2023, per_instrument: 0.5, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: CERT, year: 2023, per_instrument: 3, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    CERT: {counts_as_cet1: 15000}   # k = 5%, l = 6%: 0.0025 * 900 / 0.0075 = 300 of 600

- name: new shares paid more than the old on the same day are preferred
  date: 2024-09-30
  instruments:
    - {instrument_id: OLD, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: NEW, tier: cet1, amount: 700, count: 700, voting: yes, issue_date: 2023-11-20}
  distributions:
    - {instrument_id: OLD, year: 2023, per_instrument: 0.5, decided_date: 2023-09-12, paid_date: 2023-10-02}
    - {instrument_id: OLD, year: 2023, per_instrument: 0.5, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: NEW, year: 2023, per_instrument: 1, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    cet1: 5000   # since its issue NEW got 1 and OLD 0.5

- name: two rows without a multiple share the excess payout
  date: 2024-09-30
  institution: {legal_form: cooperative}
  voting_shares: {vote_limit: one_vote_each, capped_by_law: yes, average_is_low: yes}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: C1, tier: cet1, amount: 600, count: 600, voting: no, share_premium: 200}
    - {instrument_id: C2, tier: cet1, amount: 400, count: 400, voting: no}
  distributions:
    - {instrument_id: C1, year: 2019, per_instrument: 0.1}
    - {instrument_id: C1, year: 2020, per_instrument: 0.1}
    - {instrument_id: C1, year: 2021, per_instrument: 0.1}
    - {instrument_id: C1, year: 2022, per_instrument: 0.1}
    - {instrument_id: C1, year: 2023, per_instrument: 0.1}
    - {instrument_id: C2, year: 2019, per_instrument: 0.1}
    - {instrument_id: C2, year: 2020, per_instrument: 0.1}
    - {instrument_id: C2, year: 2021, per_instrument: 0.1}
    - {instrument_id: C2, year: 2022, per_instrument: 0.1}
    - {instrument_id: C2, year: 2023, per_instrument: 0.1}
  history:
    - {year: 2019, profit: 1000, distributions: 320}
    - {year: 2020, profit: 1000, distributions: 320}
    - {year: 2021, profit: 1000, distributions: 320}
    - {year: 2022, profit: 1000, distributions: 320}
    - {year: 2023, profit: 1000, distributions: 320}
  expect:
    C1: {counts_as_cet1: 640}   # (1600 - 30% of 5000) / 500 = 20% of 800 goes
    C2: {counts_as_cet1: 320}   # 20% of 400 goes

- name: a class that got nothing in the five years loses nothing for the payout
  date: 2024-09-30
  institution: {legal_form: cooperative}
  voting_shares: {vote_limit: one_vote_each, capped_by_law: yes, average_is_low: yes}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: CERT, tier: cet1, amount: 600, count: 600, voting: no, held_by_voters_only: yes}
  distributions:
    - {instrument_id: CERT, year: 2019, per_instrument: 0}
    - {instrument_id: CERT, year: 2020, per_instrument: 0}
    - {instrument_id: CERT, year: 2021, per_instrument: 0}
    - {instrument_id: CERT, year: 2022, per_instrument: 0}
    - {instrument_id: CERT, year: 2023, per_instrument: 0}
  history:
    - {year: 2019, profit: 1000, distributions: 400}
    - {year: 2020, profit: 1000, distributions: 400}
    - {year: 2021, profit: 1000, distributions: 400}
    - {year: 2022, profit: 1000, distributions: 400}
    - {year: 2023, profit: 1000, distributions: 400}
  expect:
    CERT: {counts_as_cet1: 600}   # 7b(12): no distribution on it exceeds the threshold

- name: a dated row takes no share of the excess payout
  date: 2024-09-30
  institution: {legal_form: cooperative}
  voting_shares: {vote_limit: one_vote_each, capped_by_law: yes, average_is_low: yes}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: CERT, tier: cet1, amount: 1000, count: 1000, voting: no}
    - {instrument_id: X, tier: cet1, amount: 4000, count: 4000, voting: no, maturity_date: 2031-03-31}
  distributions:
    - {instrument_id: CERT, year: 2019, per_instrument: 0.1, instruments_paid: 800}
    - {instrument_id: CERT, year: 2020, per_instrument: 0.1, instruments_paid: 800}
    - {instrument_id: CERT, year: 2021, per_instrument: 0.1, instruments_paid: 800}
    - {instrument_id: CERT, year: 2022, per_instrument: 0.1, instruments_paid: 800}
    - {instrument_id: CERT, year: 2023, per_instrument: 0.1, instruments_paid: 800}
    - {instrument_id: X, year: 2023, per_instrument: 0.1}
  history:
    - {year: 2019, profit: 1000, distributions: 320}
    - {year: 2020, profit: 1000, distributions: 320}
    - {year: 2021, profit: 1000, distributions: 320}
    - {year: 2022, profit: 1000, distributions: 320}
    - {year: 2023, profit: 1000, distributions: 320}
  expect:
    CERT: {counts_as_cet1: 750}   # (1600 - 1500) / (5 * 80) = 25% goes

- name: members may get more than a class that only they can hold
  date: 2024-09-30
  institution: {legal_form: cooperative}
  voting_shares: {vote_limit: one_vote_each, capped_by_law: yes, average_is_low: yes}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 800, count: 800, voting: yes}
    - {instrument_id: CERT, tier: cet1, amount: 500, count: 500, voting: no, held_by_voters_only: yes}
  distributions:
    - {instrument_id: MEM, year: 2023, per_instrument: 0.09, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: CERT, year: 2023, per_instrument: 0.03, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    cet1: 1300   # under 7d(d) CERT could have got nothing

- name: the year before last can still be the one-year period
  date: 2025-02-28
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    PREF: {counts_as_cet1: 300}   # 2024 has no statements yet: 0.05 * 900 / 0.15

- name: the year before that cannot, even beside a running year
  date: 2026-01-31
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: ORD, year: 2026, per_instrument: 0}
    - {instrument_id: PREF, year: 2026, per_instrument: 0}
  expect:
    PREF: {counts_as_cet1: 600}   # the last statements are those of 2024 or 2025

- name: nor can it alone
  date: 2026-01-31
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 900, count: 900, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 600, count: 600, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 2.4, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    PREF: {counts_as_cet1: 600}   # the last statements are those of 2024 or 2025
    says: give the latest year
