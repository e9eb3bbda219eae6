- name: the ratio is of sums, over the last five years
  date: 2025-06-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2019, profit: 100, distributions: 100}
    - {year: 2020, profit: 100, distributions: 50}
    - {year: 2021, profit: -100, distributions: 0}
    - {year: 2022, profit: 200, distributions: 50}
    - {year: 2023, profit: 300, distributions: 50}
    - {year: 2024, profit: 500, distributions: 50}
  expect:
    payout_ratio: 20%   # 200 / 1000, without 2019

- name: five years unless the shorter period is chosen
  date: 2015-06-22
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  history:
    - {year: 2009, profit: 100, distributions: 90}
    - {year: 2010, profit: 100, distributions: 50}
    - {year: 2011, profit: 100, distributions: 40}
    - {year: 2012, profit: 100, distributions: 30}
    - {year: 2013, profit: 100, distributions: 20}
    - {year: 2014, profit: 100, distributions: 10}
  expect:
    payout_ratio: 30%   # 150 / 500

- name: no ratio before the article applies
  date: 2015-06-21
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {short_payout_period: yes}
  history:
    - {year: 2009, profit: 100, distributions: 90}
    - {year: 2010, profit: 100, distributions: 50}
    - {year: 2011, profit: 100, distributions: 40}
    - {year: 2012, profit: 100, distributions: 30}
    - {year: 2013, profit: 100, distributions: 20}
    - {year: 2014, profit: 100, distributions: 10}
  expect:
    payout_ratio: none

- name: the shorter period on 2015-06-22
  date: 2015-06-22
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {short_payout_period: yes}
  history:
    - {year: 2010, profit: 100, distributions: 50}
    - {year: 2011, profit: 100, distributions: 40}
    - {year: 2012, profit: 100, distributions: 30}
    - {year: 2013, profit: 100, distributions: 20}
    - {year: 2014, profit: 100, distributions: 10}
  expect:
    payout_ratio: 15%   # 30 / 200

- name: the shorter period on 2015-12-31
  date: 2015-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {short_payout_period: yes}
  history:
    - {year: 2010, profit: 100, distributions: 50}
    - {year: 2011, profit: 100, distributions: 40}
    - {year: 2012, profit: 100, distributions: 30}
    - {year: 2013, profit: 100, distributions: 20}
    - {year: 2014, profit: 100, distributions: 10}
  expect:
    payout_ratio: 15%   # 30 / 200

- name: the shorter period on 2016-01-01
  date: 2016-01-01
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {short_payout_period: yes}
  history:
    - {year: 2011, profit: 100, distributions: 50}
    - {year: 2012, profit: 100, distributions: 40}
    - {year: 2013, profit: 100, distributions: 30}
    - {year: 2014, profit: 100, distributions: 20}
    - {year: 2015, profit: 100, distributions: 10}
  expect:
    payout_ratio: 20%   # 60 / 300

- name: the shorter period on 2016-12-31
  date: 2016-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {short_payout_period: yes}
  history:
    - {year: 2011, profit: 100, distributions: 50}
    - {year: 2012, profit: 100, distributions: 40}
    - {year: 2013, profit: 100, distributions: 30}
    - {year: 2014, profit: 100, distributions: 20}
    - {year: 2015, profit: 100, distributions: 10}
  expect:
    payout_ratio: 20%   # 60 / 300

- name: the shorter period on 2017-01-01
  date: 2017-01-01
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {short_payout_period: yes}
  history:
    - {year: 2012, profit: 100, distributions: 50}
    - {year: 2013, profit: 100, distributions: 40}
    - {year: 2014, profit: 100, distributions: 30}
    - {year: 2015, profit: 100, distributions: 20}
    - {year: 2016, profit: 100, distributions: 10}
  expect:
    payout_ratio: 25%   # 100 / 400

- name: the shorter period on 2017-12-31
  date: 2017-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {short_payout_period: yes}
  history:
    - {year: 2012, profit: 100, distributions: 50}
    - {year: 2013, profit: 100, distributions: 40}
    - {year: 2014, profit: 100, distributions: 30}
    - {year: 2015, profit: 100, distributions: 20}
    - {year: 2016, profit: 100, distributions: 10}
  expect:
    payout_ratio: 25%   # 100 / 400

- name: the shorter period on 2018-01-01
  date: 2018-01-01
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: V, tier: cet1, amount: 9000, count: 9000, voting: yes}
    - {instrument_id: N, tier: cet1, amount: 1000, count: 1000, voting: no}
  voting_shares: {short_payout_period: yes}
  history:
    - {year: 2013, profit: 100, distributions: 50}
    - {year: 2014, profit: 100, distributions: 40}
    - {year: 2015, profit: 100, distributions: 30}
    - {year: 2016, profit: 100, distributions: 20}
    - {year: 2017, profit: 100, distributions: 10}
  expect:
    payout_ratio: 30%   # 150 / 500
    says: ended with 2017

- name: the running year is not among the five
  date: 2024-09-30
  institution: {legal_form: cooperative}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 6000, count: 6000, voting: yes}
    - {instrument_id: B, tier: cet1, amount: 2000, count: 2000, voting: no}
  history:
    - {year: 2019, profit: 500, distributions: 170}
    - {year: 2020, profit: 500, distributions: 170}
    - {year: 2021, profit: 500, distributions: 170}
    - {year: 2022, profit: 500, distributions: 170}
    - {year: 2023, profit: 500, distributions: 170}
    - {year: 2024, profit: 900, distributions: 0}
  expect:
    payout_ratio: 34%   # 850 / 2500

- name: a large profit in the running year does not lower the payout ratio
  date: 2024-09-30
  institution: {legal_form: cooperative}
  voting_shares: {vote_limit: one_vote_each, capped_by_law: yes, average_is_low: yes}
  instruments:
    - {instrument_id: MEM, tier: cet1, amount: 5000, count: 5000, voting: yes}
    - {instrument_id: CERT, tier: cet1, amount: 600, count: 600, voting: no}
  history:
    - {year: 2018, profit: 100, distributions: 900}
    - {year: 2019, profit: -400, distributions: 200}
    - {year: 2020, profit: 1100, distributions: 200}
    - {year: 2021, profit: 1100, distributions: 200}
    - {year: 2022, profit: 1100, distributions: 200}
    - {year: 2023, profit: 1100, distributions: 200}
    - {year: 2024, profit: 9000, distributions: 0}
  expect:
    payout_ratio: 25%   # 5 * 200 / (4 * 1100 - 400)
