# Model-labelled cases for CRR 485: the share premium of old capital.

- name: the premium is outside the cap if the issue came before 31 December 2010
  date: 2018-06-30
  instruments:
    - &old {instrument_id: P, tier: cet1, amount: 1000, share_premium: 500, issue_date: 2010-12-30, authority_permitted: no,
            grandfathered: yes, premium_absorbs_losses: yes}
  grandfathering: &caps {applicable_percentage: 40%, cet1_base: 1000}
  expect:
    P: {counts_as_cet1: 400, premium_counts_as_cet1: 500}   # 40% of 1000
    cet1: 900

- name: issued on that day, the premium is under the cap
  date: 2018-06-30
  instruments:
    - {<<: *old, issue_date: 2010-12-31}
  grandfathering: *caps
  expect:
    P: {premium_counts_as_cet1: none, findings: [warning CRR 485(1), info CRR 486(1)]}
    cet1: 400

- name: so it is without a yes
  date: 2018-06-30
  instruments:
    - {instrument_id: P, tier: cet1, amount: 1000, share_premium: 500, issue_date: 2005-01-01, grandfathered: yes}
  grandfathering: *caps
  expect: {cet1: 400}

- name: the premium outlives the grandfathering of its instrument
  date: 2022-01-01
  instruments: [*old]
  expect:
    P: {counts_as_cet1: 0, premium_counts_as_cet1: 500, says: counts as an item of its own}
    cet1: 500

- name: it does not count twice where the instrument meets the conditions
  date: 2022-01-01
  instruments:
    - {<<: *old, authority_permitted: yes}
  expect: {cet1: 1500}

- name: the premium cannot be claimed for a row that is not grandfathered
  date: 2022-01-01
  instruments:
    - {<<: *old, grandfathered: no}
  refused: expected a yes only where grandfathered is yes

- name: the premium stands alone from the first day
  date: 2014-01-01
  instruments: [*old]
  grandfathering: {<<: *caps, applicable_percentage: 80%}
  expect: {cet1: 1300}   # 80% of 1000, plus 500

- name: at a percentage of zero only the premium that stands alone is left
  date: 2021-12-31
  capital: {retained_earnings: 4000}
  instruments:
    - {instrument_id: C, tier: cet1, amount: 500, share_premium: 80, issue_date: 2010-12-30, grandfathered: yes, premium_absorbs_losses: yes}
    - {instrument_id: D, tier: cet1, amount: 500, share_premium: 70, issue_date: 2010-12-31, grandfathered: yes, premium_absorbs_losses: yes}
  grandfathering: {applicable_percentage: 0%, cet1_base: 1070}
  expect: {cet1: 4080}
