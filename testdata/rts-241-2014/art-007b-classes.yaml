- name: a class issued after the interim is compared on the final dividend
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no, issue_date: 2023-10-02}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.3, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    cet1: 8000   # both got 0.5 since the issue
    A: {findings: [unanswered CRR 28(1)]}

- name: a class issued on the day of the interim missed it
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no, issue_date: 2023-09-04}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.3, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    cet1: 2000   # A got 0.8 and B 0.5

- name: a class issued between the decision and the payment need not share in it
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no, issue_date: 2023-09-05}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.3, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: B, year: 2023, per_instrument: 0}
  expect:
    cet1: 8000

- name: if it does share in it, the two are compared
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no, issue_date: 2023-09-05}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.3, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: B, year: 2023, per_instrument: 0.39, paid_date: 2023-09-18}
  expect:
    B: {counts_as_cet1: 0, says: pays 130%}   # 0.39 / 0.3
    cet1: 6000

- name: a new class cannot hide its multiple behind the interim
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no, issue_date: 2023-10-02}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.3, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 0.8, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    B: {counts_as_cet1: 0, says: pays 160%}   # 0.8 / 0.5
    cet1: 6000

- name: new voting shares do not raise the multiple of an old class
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: A2, tier: cet1, amount: 1000, count: 1000, voting: yes, issue_date: 2023-10-02}
    - {instrument_id: M, tier: cet1, amount: 500, count: 500, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: M, year: 2023, per_instrument: 0.6, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A2, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 0.6, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    cet1: 7500   # 1.2 / 1 and 0.6 / 0.5

- name: new voting shares do not hide a difference between old ones
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: A2, tier: cet1, amount: 1000, count: 1000, voting: yes, issue_date: 2023-10-02}
    - {instrument_id: C, tier: cet1, amount: 500, count: 500, voting: yes}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: C, year: 2023, per_instrument: 0.7, decided_date: 2023-09-04, paid_date: 2023-09-18}
    - {instrument_id: A, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A2, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: C, year: 2023, per_instrument: 0.5, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    C: {counts_as_cet1: 0}   # 1.2 against 1
    cet1: 7000

- name: a row that fails another condition is no measure
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: C, tier: cet1, amount: 500, count: 500, voting: yes, subordinated: no}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: C, year: 2023, per_instrument: 0.1, decided_date: 2024-03-12, paid_date: 2024-06-11}
  expect:
    cet1: 8000   # all but C
    C: {says: is not among the classes}

- name: nor is one that is wholly funded
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: C, tier: cet1, amount: 500, count: 500, voting: yes}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: C, year: 2023, per_instrument: 0}
  instrument_funding:
    - {funding_id: L, instrument_id: C, amount: 500}
  expect:
    cet1: 6000

- name: one that is funded but for a cent is
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: C, tier: cet1, amount: 500, count: 500, voting: yes}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: C, year: 2023, per_instrument: 0}
  instrument_funding:
    - {funding_id: L, instrument_id: C, amount: 499.99}
  expect:
    cet1: 0.01   # A was paid alone; 500 - 499.99

- name: a row of nothing is no measure
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: C, tier: cet1, amount: 0, count: 0, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: C, year: 2023, per_instrument: 0.1, decided_date: 2024-03-12, paid_date: 2024-06-11}
  expect:
    cet1: 8000

- name: a failed row does not take out the other multiples
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
    - {instrument_id: X, tier: cet1, amount: 500, count: 500, voting: no, dividend_multiple: 1.5, redeemable: yes}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1}
    - {instrument_id: M, year: 2023, per_instrument: 1.2}
    - {instrument_id: X, year: 2023, per_instrument: 1.5}
  expect:
    cet1: 8000   # 0.05 * 6000 / 0.15 = 2000 may count

- name: a failed row does not widen the room for multiples
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: X, tier: cet1, amount: 3000, count: 3000, voting: yes, perpetual: no}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1}
    - {instrument_id: X, year: 2023, per_instrument: 1}
    - {instrument_id: M, year: 2023, per_instrument: 1.2}
  expect:
    M: {counts_as_cet1: 1000}   # 0.05 * 3000 / 0.15

- name: a failed row does not set the year
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
    - {instrument_id: X, tier: cet1, amount: 500, count: 500, voting: no, perpetual: no}
  distributions:
    - {instrument_id: A, year: 2022, per_instrument: 1}
    - {instrument_id: B, year: 2022, per_instrument: 2}
    - {instrument_id: X, year: 2023, per_instrument: 1}
  expect:
    B: {counts_as_cet1: 0}   # 200% for 2022

- name: a running year does not hide the year that has ended
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 1.3, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2024, per_instrument: 0.2, decided_date: 2024-08-05, paid_date: 2024-08-19}
    - {instrument_id: B, year: 2024, per_instrument: 0.2, decided_date: 2024-08-05, paid_date: 2024-08-19}
  expect:
    B: {counts_as_cet1: 0, findings: [breach RTS 7a(1)(e), unanswered CRR 28(1)]}   # 130% for 2023

- name: nor on its last day
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 1.3, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2024, per_instrument: 0}
    - {instrument_id: B, year: 2024, per_instrument: 0}
  expect:
    B: {counts_as_cet1: 0}

- name: a day later it is the year that has ended
  date: 2025-01-01
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 1.3, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2024, per_instrument: 0}
    - {instrument_id: B, year: 2024, per_instrument: 0}
  expect:
    B: {counts_as_cet1: 2000}

- name: a running year is tested too
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2024, per_instrument: 0.2, decided_date: 2024-08-05, paid_date: 2024-08-19}
    - {instrument_id: B, year: 2024, per_instrument: 0.3, decided_date: 2024-08-05, paid_date: 2024-08-19}
  expect:
    B: {counts_as_cet1: 0, says: pays 150%}   # 0.3 / 0.2

- name: a failure in both years is one breach
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: B, year: 2023, per_instrument: 1.3, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2024, per_instrument: 0.2, decided_date: 2024-08-05, paid_date: 2024-08-19}
    - {instrument_id: B, year: 2024, per_instrument: 0.3, decided_date: 2024-08-05, paid_date: 2024-08-19}
  expect:
    B: {findings: [breach RTS 7a(1)(e), unanswered CRR 28(1)]}

- name: of two years the greater excess is taken out, once
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 1.2, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2024, per_instrument: 1, decided_date: 2024-08-05, paid_date: 2024-08-19, instruments_paid: 1500}
    - {instrument_id: M, year: 2024, per_instrument: 1.2, decided_date: 2024-08-05, paid_date: 2024-08-19}
  expect:
    M: {counts_as_cet1: 500, findings: [breach RTS 7a(2), unanswered CRR 28(1)]}   # 0.05 * 1500 / 0.15, not 0.05 * 3000 / 0.15

- name: the same excess in both years is taken out once
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 1.2, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2024, per_instrument: 1, decided_date: 2024-08-05, paid_date: 2024-08-19}
    - {instrument_id: M, year: 2024, per_instrument: 1.2, decided_date: 2024-08-05, paid_date: 2024-08-19}
  expect:
    M: {counts_as_cet1: 1000}   # 0.05 * 3000 / 0.15

- name: classes split over two rows give the same totals
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, count: 1000, voting: yes}
    - {instrument_id: A2, tier: cet1, amount: 2000, count: 2000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 1500, count: 1500, voting: no, dividend_multiple: 1.2}
    - {instrument_id: M2, tier: cet1, amount: 500, count: 500, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A2, year: 2023, per_instrument: 1, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M, year: 2023, per_instrument: 1.2, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: M2, year: 2023, per_instrument: 1.2, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    cet1: 4000   # 3000 + 0.05 * 3000 / 0.15

- name: payments split over two rows give the same totals
  date: 2024-09-30
  instruments:
    - {instrument_id: A, tier: cet1, amount: 3000, count: 3000, voting: yes}
    - {instrument_id: M, tier: cet1, amount: 2000, count: 2000, voting: no, dividend_multiple: 1.2}
  distributions:
    - {instrument_id: A, year: 2023, per_instrument: 0.25, decided_date: 2024-03-12, paid_date: 2024-04-09}
    - {instrument_id: A, year: 2023, per_instrument: 0.75, decided_date: 2024-03-12}
    - {instrument_id: M, year: 2023, per_instrument: 1.2, decided_date: 2024-03-12, paid_date: 2024-04-09}
  expect:
    cet1: 4000   # 3000 + 0.05 * 3000 / 0.15
