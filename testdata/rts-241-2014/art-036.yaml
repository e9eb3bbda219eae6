# Model-labelled cases for RTS 36: moving part of an excess, and moving it back.

- name: the institution moves only a part, and the caps stay as they are
  date: 2018-06-30
  instruments:
    - &capital {instrument_id: C, tier: cet1, amount: 1000, issue_date: 2008-05-01, grandfathered: yes}
  grandfathering: &caps {applicable_percentage: 40%, cet1_base: 1000, at1_base: 1000, t2_base: 1000, excess_moves_down: yes,
                         most_into_at1: 150, most_into_t2: 400.01}
  expect:
    C: {counts_as_cet1: 400, counts_as_at1: 150, counts_as_t2: 400,   # 450 is left for a cap of 400
        findings: [info CRR 486(1), info RTS 36(2), info RTS 36(2)]}
    t2_grandfathering_cap: 400

- name: once capital fits its cap it is all CET1 again
  date: 2018-09-30
  instruments: [{<<: *capital, amount: 400}]
  grandfathering: *caps
  expect:
    C: {counts_as_cet1: 400, findings: [info CRR 486(1)]}
    at1: 0

- name: a hybrid above its cap waits in Tier 2
  date: 2018-06-30
  instruments: [{<<: *capital, tier: at1, amount: 400.01}]
  grandfathering: *caps
  expect:
    C: {counts_as_at1: 400, counts_as_t2: 0.01, findings: [info CRR 486(1), info RTS 36(3)]}

- name: a limit without the choice is refused
  date: 2018-06-30
  grandfathering: {<<: *caps, excess_moves_down: no}
  refused: since most_into_at1 or most_into_t2 is given

- name: a part moves down on 2014-01-01
  date: 2014-01-01
  instruments: [*capital]
  grandfathering: {<<: *caps, applicable_percentage: 80%}
  expect:
    C: {counts_as_at1: 150, counts_as_t2: 50, findings: [info CRR 486(1)]}   # 1000 - 800, split at 150

- name: a part moves down on 2014-04-02
  date: 2014-04-02
  instruments: [*capital]
  grandfathering: {<<: *caps, applicable_percentage: 80%}
  expect:
    C: {counts_as_at1: 150, counts_as_t2: 50, findings: [info CRR 486(1)]}   # 1000 - 800, split at 150

- name: a part moves down on 2014-04-03
  date: 2014-04-03
  instruments: [*capital]
  grandfathering: {<<: *caps, applicable_percentage: 80%}
  expect:
    C: {counts_as_at1: 150, counts_as_t2: 50, findings: [info CRR 486(1), info RTS 36(2), info RTS 36(2)]}   # 1000 - 800, split at 150

- name: a part moves down on 2021-12-31
  date: 2021-12-31
  instruments: [*capital]
  grandfathering: {<<: *caps, applicable_percentage: 10%}
  expect:
    C: {counts_as_at1: 100, counts_as_t2: 100, findings: [info CRR 486(1), info RTS 36(2), info RTS 36(2)]}   # 10% of each 1000
