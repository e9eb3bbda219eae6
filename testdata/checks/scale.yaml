# Checks of the input: amounts and rates that are out of scale. Model-labelled.

- name: a risk exposure of zero
  date: 2024-06-30
  institution: {total_risk_exposure: 0}
  capital: {retained_earnings: 600}
  expect: {findings: [warning Input check], says: total_risk_exposure of the institution is zero}

- name: a risk exposure that is left empty
  date: 2024-06-30
  institution: {name: Bank}
  capital: {retained_earnings: 600}
  expect: {findings: []}

- name: own funds of ten times the risk exposure
  date: 2024-06-30
  institution: {total_risk_exposure: 60}
  capital: {retained_earnings: 600}
  expect: {findings: []}

- name: and a cent more
  date: 2024-06-30
  institution: {total_risk_exposure: 60}
  capital: {retained_earnings: 600.01}
  expect: {findings: [warning Input check], says: thousands}

- name: losses of more than ten times the risk exposure
  date: 2024-06-30
  institution: {total_risk_exposure: 60}
  capital: {retained_earnings: -600.01}
  expect: {says: thousands}

- name: items of a thousandth of the risk exposure
  date: 2024-06-30
  institution: {total_risk_exposure: 600000}
  capital: {retained_earnings: 600}
  expect: {findings: [breach CRR 92(1)(a), breach CRR 92(1)(b), breach CRR 92(1)(c)]}

- name: and a cent less
  date: 2024-06-30
  institution: {total_risk_exposure: 600000}
  capital: {retained_earnings: 599.99}
  expect: {findings: [breach CRR 92(1)(a), breach CRR 92(1)(b), breach CRR 92(1)(c), warning Input check]}

- name: deductions that leave next to nothing
  date: 2024-06-30
  institution: {total_risk_exposure: 6000}
  capital: {retained_earnings: 600, goodwill: 599}
  expect: {findings: [breach CRR 92(1)(a), breach CRR 92(1)(b), breach CRR 92(1)(c)]}

- name: a leverage exposure of zero
  date: 2024-06-30
  institution: {leverage_exposure: 0}
  capital: {retained_earnings: 600}
  expect: {findings: [warning Input check], says: leverage_exposure of the institution is zero}

- name: Tier 1 of ten times the leverage exposure
  date: 2024-06-30
  institution: {leverage_exposure: 60}
  capital: {retained_earnings: 600}
  expect: {findings: []}

- name: Tier 1 of a cent more
  date: 2024-06-30
  institution: {leverage_exposure: 60}
  capital: {retained_earnings: 600.01}
  expect: {findings: [warning Input check]}

- name: losses of more than ten times the leverage exposure
  date: 2024-06-30
  institution: {leverage_exposure: 60}
  capital: {retained_earnings: -600.01}
  expect: {says: thousands}

- name: items of 0.05% of the leverage exposure
  date: 2024-06-30
  institution: {leverage_exposure: 1200000}
  capital: {retained_earnings: 600}
  expect: {findings: [breach CRR 92(1)(d)]}

- name: items of a cent less
  date: 2024-06-30
  institution: {leverage_exposure: 1200000}
  capital: {retained_earnings: 599.99}
  expect: {findings: [breach CRR 92(1)(d), warning Input check]}

- name: provisions of ten times the loan, and a cent more
  date: 2024-06-30
  exposures:
    - {exposure_id: EVEN, origination_date: 2021-02-10, gross_amount: 70, specific_adjustments: 700}
    - {exposure_id: OVER, origination_date: 2021-02-10, gross_amount: 70, specific_adjustments: 700.01}
    - {exposure_id: REPAID, origination_date: 2021-02-10, gross_amount: 0, specific_adjustments: 5}
  expect:
    EVEN: {findings: []}
    OVER: {findings: [warning Input check], says: specific_adjustments of OVER}
    REPAID: {findings: []}

- name: a quarter of a per cent without its sign
  date: 2024-06-30
  institution: {total_risk_exposure: 1000}
  capital: {retained_earnings: 900}
  buffers: {countercyclical_rate: 0.25, systemic_risk_rate: 24%, pillar2_cet1_share: 75%}
  expect: {findings: [warning Input check], says: "countercyclical_rate (buffers, row 1) is 25%"}

- name: a coupon and a price without their signs
  date: 2024-06-30
  instruments:
    - {instrument_id: COUPON, tier: t2, amount: 300, issue_date: 2022-01-10, maturity_date: 2035-01-10, initial_coupon: 1}
    - {instrument_id: PRICE, tier: t2, amount: 300, issue_date: 2022-01-10, maturity_date: 2035-01-10, first_call_price: 20}
  expect:
    COUPON: {says: "initial_coupon of COUPON (instruments, row 1) is 100%"}
    PRICE: {says: "first_call_price of PRICE (instruments, row 2) is 2000%"}

- name: a risk exposure of zero beside a loan book alone
  date: 2025-12-31
  institution: {total_risk_exposure: 0}
  exposures: [{exposure_id: A, origination_date: 2021-03-01, gross_amount: 400}]
  expect: {findings: [warning Input check], says: total_risk_exposure}
