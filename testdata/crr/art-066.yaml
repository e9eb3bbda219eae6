- name: own, reciprocal and significant holdings come off Tier 2 in full
  date: 2014-01-01
  capital: {retained_earnings: 1000, t2_instruments: 100}
  holdings:
    - {holding_id: O, tier: t2, relation: own, amount: 1}
    - {holding_id: R, tier: t2, relation: reciprocal, amount: 2}
    - {holding_id: S, tier: t2, relation: significant, amount: 4}
  expect:
    deductions: {CRR 66(a): 1, CRR 66(b): 2, CRR 66(d): 4}
    t2: 93   # 100 - 7

- name: the excess over eligible liabilities is deducted from 27 June 2019
  date: 2019-06-27
  capital: {t2_instruments: 100, eligible_liabilities_excess: 30}
  expect: {t2: 70, deductions: {CRR 66(e): 30}}

- name: the day before, it is not
  date: 2019-06-26
  capital: {t2_instruments: 100, eligible_liabilities_excess: 30}
  expect: {t2: 100, eligible_liabilities_excess: {findings: [warning CRR 66(e)]}}

- name: nor is it on the first day of the CRR
  date: 2014-01-01
  capital: {t2_instruments: 100, eligible_liabilities_excess: 30}
  expect: {t2: 100, eligible_liabilities_excess: {findings: [warning CRR 66(e)]}}

- name: on the fifth day significant underwriting is deducted in Tier 2 and spared in AT1
  date: 2019-12-31
  capital: {retained_earnings: 1000, at1_instruments: 100, t2_instruments: 100, eligible_liabilities_excess: 45}
  holdings:
    - {holding_id: A, tier: at1, relation: significant, amount: 75, underwriting_days: 5}
    - {holding_id: B, tier: t2, relation: significant, amount: 75, underwriting_days: 5}
  expect: {t2: 0, at1: 80}   # 75 + 45 - 100 passes up
