- name: the same days
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
  expect:
    cet1: 10000
    N: {says: must_be_paid_first}

- name: decided a day earlier
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1, decided_date: 2025-03-31, paid_date: 2025-05-02}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7d(a), unanswered CRR 28(1)]}
    cet1: 9000

- name: paid a day earlier
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-01}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7d(b), unanswered CRR 28(1)]}
    cet1: 9000

- name: paid a day later, so that the voting class is preferred
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-03}
  expect:
    V: {counts_as_cet1: 0}
    cet1: 1000

- name: an earlier payment that is still to come
  date: 2025-04-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-01}
  expect:
    cet1: 10000

- name: an earlier payment that is made today
  date: 2025-05-01
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-01}
  expect:
    cet1: 9000

- name: missing days are open
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1}
  expect:
    N: {counts_as_cet1: 1000, says: [decided_date, paid_date]}

- name: a payment cannot come before its decision
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1, decided_date: 2025-04-01, paid_date: 2025-03-31}
  refused: on or after decided_date

- name: a second payment is compared with the second
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, paid_date: 2024-09-01}
    - {instrument_id: N, year: 2024, per_instrument: 1, paid_date: 2024-09-01}
    - {instrument_id: V, year: 2024, per_instrument: 1, paid_date: 2025-05-02}
    - {instrument_id: N, year: 2024, per_instrument: 1, paid_date: 2025-05-01}
  expect:
    N: {counts_as_cet1: 0, says: was paid on 2025-05-01}
    cet1: 9000

- name: a right to be paid first
  date: 2015-06-22
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, must_be_paid_first: yes}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7d(c), unanswered CRR 28(1)]}

- name: that right is not tested the day before
  date: 2015-06-21
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, must_be_paid_first: yes}
  expect:
    N: {counts_as_cet1: 1000}

- name: one class is paid and another is not
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 0}
  expect:
    V: {counts_as_cet1: 0, findings: [breach RTS 7d(d), unanswered CRR 28(1)]}
    cet1: 1000

- name: no class is paid
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0}
    - {instrument_id: N, year: 2024, per_instrument: 0}
  expect:
    cet1: 10000

- name: a missing row is open, not unpaid
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
  expect:
    cet1: 10000
    N: {says: distributions}

- name: a class issued after the period is not passed over
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, issue_date: 2025-01-01}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 0}
  expect:
    cet1: 10000

- name: a class issued on its last day is
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, issue_date: 2024-12-31}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 0}
  expect:
    cet1: 1000

- name: a cooperative may pass over a class where voters with limited votes hold the non-voting one
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: yes}
  voting_shares: {vote_limit: one_vote_each}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0}
    - {instrument_id: N, year: 2024, per_instrument: 1}
  expect:
    cet1: 10000

- name: it may not where others can hold it
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: no}
  voting_shares: {vote_limit: one_vote_each}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0}
    - {instrument_id: N, year: 2024, per_instrument: 1}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7d(d), unanswered CRR 28(1)]}

- name: the exception does not reach two voting classes
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: W, tier: cet1, amount: 1000, voting: yes}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0}
    - {instrument_id: W, year: 2024, per_instrument: 1}
  expect:
    W: {counts_as_cet1: 0}

- name: without answers the exception is open
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 0}
    - {instrument_id: N, year: 2024, per_instrument: 1}
  expect:
    N: {counts_as_cet1: 1000, says: whether a class may go unpaid}

- name: a single class needs no days
  date: 2025-06-30
  instruments:
    - &share {
        instrument_id: V, tier: cet1, amount: 1000, voting: yes, authority_permitted: yes, issued_directly: yes,
        owners_approved: yes, paid_up: yes, funded_by_institution: no, classified_as_equity: yes,
        disclosed_separately: yes, perpetual: yes, redeemable: no, redemption_indicated: no, preferential_rights: no,
        from_distributable_items: yes, distribution_capped: no, distribution_follows_price: no,
        distributions_discretionary: yes, non_payment_is_default: no, cancellation_restricts: no,
        absorbs_first_losses: yes, subordinated: yes, claim_capped: no, secured_or_guaranteed: no,
        seniority_enhanced: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
  expect:
    V: {counts_as_cet1: 1000, findings: []}

- name: a cooperative known by its national form meets the exception
  date: 2025-06-30
  institution: {country: DE, national_form: eG}
  instruments:
    - *share
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no, held_by_voters_only: yes}
  voting_shares: {vote_limit: one_vote_each}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1}
    - {instrument_id: N, year: 2024, per_instrument: 0}
  expect:
    V: {counts_as_cet1: 1000, findings: []}

- name: decided today, while the other class waits until tomorrow
  date: 2025-06-30
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  distributions:
    - {instrument_id: V, year: 2024, per_instrument: 1, decided_date: 2025-07-01}
    - {instrument_id: N, year: 2024, per_instrument: 1, decided_date: 2025-06-30}
  expect:
    N: {counts_as_cet1: 0, findings: [breach RTS 7d(a), unanswered CRR 28(1)]}
    cet1: 9000

- name: a token instalment does not hide that a class waits
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: B, year: 2023, per_instrument: 0.8, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2023, per_instrument: 0.05, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2023, per_instrument: 0.75, decided_date: 2024-03-12, paid_date: 2024-06-11}
  expect:
    B: {counts_as_cet1: 0, findings: [breach RTS 7d(b), unanswered CRR 28(1)]}
    cet1: 6000

- name: nor does a token decision
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: B, year: 2023, per_instrument: 0.8, decided_date: 2024-03-12, paid_date: 2024-06-11}
    - {instrument_id: A, year: 2023, per_instrument: 0.05, decided_date: 2024-03-12}
    - {instrument_id: A, year: 2023, per_instrument: 0.75, decided_date: 2024-05-14, paid_date: 2024-06-11}
  expect:
    B: {counts_as_cet1: 0, findings: [breach RTS 7d(a), unanswered CRR 28(1)]}
    cet1: 6000

- name: nor do the same days with other shares
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: B, year: 2023, per_instrument: 0.7, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 0.1, decided_date: 2024-03-12, paid_date: 2024-06-11}
    - {instrument_id: A, year: 2023, per_instrument: 0.1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2023, per_instrument: 0.7, decided_date: 2024-03-12, paid_date: 2024-06-11}
  expect:
    cet1: 6000   # in April B had 7/8 and A 1/8

- name: an instalment that is decided and still to be paid shows who waits
  date: 2024-04-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: B, year: 2023, per_instrument: 0.8, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2023, per_instrument: 0.05, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2023, per_instrument: 0.75, decided_date: 2024-03-12, paid_date: 2024-06-11}
  expect:
    cet1: 6000

- name: instalments in the same shares are no preference
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.25, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 0.3, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2023, per_instrument: 0.75, decided_date: 2024-03-12, paid_date: 2024-06-11}
    - {instrument_id: M, year: 2023, per_instrument: 0.9, decided_date: 2024-03-12, paid_date: 2024-06-11}
  expect:
    cet1: 8000   # each had a quarter in April

- name: a multiple that is made up with the final dividend is no preference
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: M, year: 2023, per_instrument: 0.5, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 0.7, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    cet1: 8000

- name: a multiple that is made up on a day of its own has waited
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 0.2, decided_date: 2024-03-12, paid_date: 2024-06-11}
  expect:
    cet1: 2000   # in April A had all and M 5/6

- name: an extra payment on one voting class does not make the other go first
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: C, tier: cet1, amount: 500, count: 500, voting: yes}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: C, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: C, year: 2023, per_instrument: 0.2, decided_date: 2024-03-12, paid_date: 2024-06-11}
  expect:
    cet1: 6000   # C got 120%

- name: a decision after the reporting date does not undo equal treatment
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 1, decided_date: 2024-10-01, paid_date: 2024-10-15}
  expect:
    cet1: 8000

- name: going before a class whose multiple fails is no preference
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.6}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 1.6, decided_date: 2024-03-12, paid_date: 2024-06-11}
  expect:
    cet1: 6000   # M is no CET1

- name: a running year does not hide the order of the year before
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-06-11}
    - {instrument_id: B, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2024, per_instrument: 0.2, decided_date: 2024-08-05, paid_date: 2024-08-19}
    - {instrument_id: B, year: 2024, per_instrument: 0.2, decided_date: 2024-08-05, paid_date: 2024-08-19}
  expect:
    cet1: 6000

- name: a token early decision does not hide who waits
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 700, count: 700, voting: no}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 2, decided_date: 2024-03-05, paid_date: 2024-07-01}
    - {instrument_id: PREF, year: 2023, per_instrument: 0.02, decided_date: 2024-03-05, paid_date: 2024-07-01}
    - {instrument_id: PREF, year: 2023, per_instrument: 1.98, decided_date: 2024-06-20, paid_date: 2024-07-02}
  expect:
    cet1: 700   # 7d(a): all of ORD was decided in March, and 1% of PREF

- name: the same days with the instalments the other way round
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 700, count: 700, voting: no}
  distributions:
    - {instrument_id: PREF, year: 2023, per_instrument: 1.9, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: PREF, year: 2023, per_instrument: 0.1, decided_date: 2024-04-18, paid_date: 2024-09-02}
    - {instrument_id: ORD, year: 2023, per_instrument: 0.1, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: ORD, year: 2023, per_instrument: 1.9, decided_date: 2024-04-18, paid_date: 2024-09-02}
  expect:
    cet1: 5000   # 7d(b): by May PREF had 95% and ORD 5%

- name: a multiple paid in step over two instalments is in order
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 700, count: 700, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: PREF, year: 2023, per_instrument: 0.6, decided_date: 2023-09-12, paid_date: 2023-10-02}
    - {instrument_id: PREF, year: 2023, per_instrument: 1.8, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: ORD, year: 2023, per_instrument: 0.5, decided_date: 2023-09-12, paid_date: 2023-10-02}
    - {instrument_id: ORD, year: 2023, per_instrument: 1.5, decided_date: 2024-04-18, paid_date: 2024-05-06}
  expect:
    cet1: 5700   # a quarter each in October; 0.05 * 5000 / 0.15 = 1666 may count

- name: shares issued between the decision and the payment are not passed over
  date: 2024-03-31
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: NEW, tier: cet1, amount: 700, count: 700, voting: yes, issue_date: 2023-09-13}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 1, decided_date: 2023-09-12, paid_date: 2023-10-02}
    - {instrument_id: NEW, year: 2023, per_instrument: 0}
  expect:
    cet1: 5700   # NEW came a day after the decision

- name: shares issued on the day of the decision are passed over
  date: 2024-03-31
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: NEW, tier: cet1, amount: 700, count: 700, voting: yes, issue_date: 2023-09-12}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 1, decided_date: 2023-09-12, paid_date: 2023-10-02}
    - {instrument_id: NEW, year: 2023, per_instrument: 0}
  expect:
    cet1: 700   # 7d(d): ORD alone was paid

- name: a wholly funded row that got nothing is not passed over
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: X, tier: cet1, amount: 300, count: 300, voting: no}
  distributions:
    - {instrument_id: ORD, year: 2023, per_instrument: 1, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: X, year: 2023, per_instrument: 0}
  instrument_funding:
    - {funding_id: L1, instrument_id: X, amount: 100}
    - {funding_id: L2, instrument_id: X, amount: 200}
  expect:
    cet1: 5000   # X is no CET1

- name: a zero for the running year does not hide who was paid first
  date: 2024-09-30
  instruments:
    - {instrument_id: ORD, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: PREF, tier: cet1, amount: 700, count: 700, voting: no}
  distributions:
    - {instrument_id: PREF, year: 2023, per_instrument: 1, decided_date: 2024-04-18, paid_date: 2024-05-06}
    - {instrument_id: ORD, year: 2023, per_instrument: 1, decided_date: 2024-04-18, paid_date: 2024-05-07}
    - {instrument_id: ORD, year: 2024, per_instrument: 0}
    - {instrument_id: PREF, year: 2024, per_instrument: 0}
  expect:
    cet1: 5000   # 7d(b): PREF was paid a day earlier

- name: the exception is open while no class says whether it votes
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: OLD, tier: cet1, amount: 7000, count: 7000}
    - {instrument_id: NEW, tier: cet1, amount: 2000, count: 2000}
  distributions:
    - {instrument_id: OLD, year: 2024, per_instrument: 0}
    - {instrument_id: NEW, year: 2024, per_instrument: 1}
  expect:
    NEW: {counts_as_cet1: 2000, says: whether a class may go unpaid}   # an open condition takes nothing out
