# Checks of the input: the reporting date, and the dates outside the loan book. Model-labelled.

- name: another day of the same quarter
  date: 2024-06-30
  institution: {reporting_date: 2024-04-01}
  expect: {findings: []}

- name: the quarter before
  date: 2024-04-01
  institution: {reporting_date: 2024-03-31}
  expect: {findings: [warning Input check], says: [reporting_date of institution is 2024-03-31, 2024-04-01]}

- name: the quarter after
  date: 2024-06-30
  institution: {reporting_date: 2024-07-01}
  expect: {findings: [warning Input check]}

- name: a tape with rows of the last quarter
  date: 2024-06-30
  exposures:
    - {exposure_id: OLD1, origination_date: 2021-02-10, gross_amount: 700, reporting_date: 2024-03-31}
    - {exposure_id: NOW, origination_date: 2021-02-10, gross_amount: 50, reporting_date: 2024-06-30}
    - {exposure_id: OLD2, origination_date: 2021-02-10, gross_amount: 200, reporting_date: 2024-03-31}
  expect:
    findings: [warning Input check]
    says: ["reporting_date of exposures is 2024-03-31 in 2 rows (OLD1, OLD2)", "At stake: 900.00"]   # 700 + 200

- name: a placeholder for the reporting date
  institution: {reporting_date: 2099-01-01}
  expect: {findings: [warning Input check], says: placeholder}

- name: the last reporting date that is taken as meant
  institution: {reporting_date: 2098-12-31}
  expect: {findings: []}

- name: placeholders for the day of a trade, which may well be old
  date: 2024-06-30
  capital: {retained_earnings: 9000}
  holdings:
    - {holding_id: OLD, tier: cet1, relation: non_significant, amount: 40, trade_date: 1962-05-14}
    - {holding_id: UNIX, tier: cet1, relation: non_significant, amount: 40, trade_date: 1970-01-01}
    - {holding_id: EXCEL, tier: cet1, relation: non_significant, amount: 40, trade_date: 1899-12-30}
    - {holding_id: SHORT, tier: cet1, relation: non_significant, amount: 40, trade_date: 31.12.99}
  expect:
    OLD: {findings: []}
    UNIX: {findings: [warning Input check], says: ["trade_date of UNIX (holdings, row 2) is 1970-01-01", "At stake: 40.00"]}
    EXCEL: {findings: [warning Input check]}
    SHORT: {findings: [warning Input check]}

- name: software is not from 1970
  date: 2024-06-30
  capital: {retained_earnings: 9000}
  software:
    - {asset_id: EARLY, initial_amount: 60, available_date: 1970-12-31}
    - {asset_id: LATER, initial_amount: 60, available_date: 1971-01-01}
  expect:
    EARLY: {says: placeholder}
    LATER: {findings: [info RTS 13a(2)(a)(i)]}

- name: maturities that stand for never
  date: 2024-06-30
  capital: {retained_earnings: 9000}
  holdings:
    - {holding_id: CENTURY, tier: t2, relation: non_significant, amount: 40, maturity_date: 2124-06-30}
    - {holding_id: BEYOND, tier: t2, relation: non_significant, amount: 40, maturity_date: 2124-07-01}
    - {holding_id: Y2099, tier: t2, relation: non_significant, amount: 40, maturity_date: 2099-12-31}
    - {holding_id: Y9999, tier: t2, relation: non_significant, amount: 40, maturity_date: 9999-12-31}
  expect:
    CENTURY: {findings: []}
    BEYOND: {findings: [warning Input check]}
    Y2099: {findings: [warning Input check], says: placeholder for never}
    Y9999: {findings: [warning Input check]}

- name: a trade ten years ahead, and a day more
  date: 2024-06-30
  capital: {retained_earnings: 9000}
  holdings:
    - {holding_id: NEAR, tier: cet1, relation: non_significant, amount: 40, trade_date: 2034-06-30}
    - {holding_id: FAR, tier: cet1, relation: non_significant, amount: 40, trade_date: 2034-07-01}
  expect:
    NEAR: {findings: [info CRR 44(a)]}
    FAR: {findings: [warning Input check, info CRR 44(a)], says: far in the future}

- name: a reduction planned more than fifteen years ahead
  date: 2024-06-30
  capital: {cet1_instruments: 9000}
  reductions:
    - {reduction_id: FAR, tier: cet1, amount: 40, action_date: 2039-07-01}
  expect:
    FAR: {says: "action_date of FAR (reductions, row 1) is 2039-07-01, far in the future"}
