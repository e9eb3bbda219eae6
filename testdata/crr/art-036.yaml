# ---- Paragraph 1

- name: each total is deducted under its own point
  date: 2025-12-31
  capital:
    {retained_earnings: 10000, current_year_loss: 1, goodwill: 2, other_intangibles: 4, irb_shortfall: 8, pension_assets: 16,
     qualifying_holdings_1250: 32, securitisation_1250: 64, free_deliveries_1250: 128, basket_positions_1250: 256,
     equity_exposures_1250: 512, foreseeable_tax: 1024}
  expect:
    deductions:
      {CRR 36(1)(a): 1, CRR 36(1)(b): 6, CRR 36(1)(d): 8, CRR 36(1)(e): 16, CRR 36(1)(k)(i): 32, CRR 36(1)(k)(ii): 64,
       CRR 36(1)(k)(iii): 128, CRR 36(1)(k)(iv): 256, CRR 36(1)(k)(v): 512, CRR 36(1)(l): 1024}
    cet1: 7953                   # 10000 - 2047
    non_significant_base: 7985   # all but the 32 of point (k)(i)

- name: deferred tax is deducted in full, or above the threshold where it arises from temporary differences
  date: 2025-12-31
  capital: {retained_earnings: 1100}
  deferred_tax:
    - {taxable_entity: A, not_temporary: 100}
    - {taxable_entity: B, temporary: 130}
  expect:
    A: {deductions: {CRR 36(1)(c): 100}}
    B: {deductions: {CRR 36(1)(c): 30}}   # 130 - 10% of 1000; 17.65% of 870 is more than 100
    cet1: 970

- name: own and reciprocal holdings are deducted in full, and others above their thresholds
  date: 2025-12-31
  capital: {retained_earnings: 1050}
  holdings:
    - {holding_id: O, tier: cet1, amount: 20, relation: own}
    - {holding_id: R, tier: cet1, amount: 30, relation: reciprocal}
    - {holding_id: N, tier: cet1, amount: 150, relation: non_significant}
    - {holding_id: S, tier: cet1, amount: 120, relation: significant}
  expect:
    O: {deductions: {CRR 36(1)(f): 20}}
    R: {deductions: {CRR 36(1)(g): 30}}
    N: {deductions: {CRR 36(1)(h): 50}}   # 150 - 10% of 1000
    S: {deductions: {CRR 36(1)(i): 25}}   # 120 - 10% of 950; 17.65% of 830 is more than 95
    cet1: 925

- name: what AT1 cannot absorb comes off CET1
  date: 2025-12-31
  capital: {retained_earnings: 1000, at1_instruments: 40}
  holdings:
    - {holding_id: O, tier: at1, amount: 55, relation: own}
  expect:
    deductions: {CRR 36(1)(j): 15}   # 55 - 40
    own_funds: {cet1: 985, at1: 0}

- name: units in a fund the day before the point applies
  date: 2024-12-31
  capital: {retained_earnings: 1000, ciu_exposures_1250: 60}
  expect:
    cet1: 1000
    ciu_exposures_1250: {findings: [warning CRR 36(1)(k)(vi)]}

- name: units in a fund on the first day of the point
  date: 2025-01-01
  capital: {retained_earnings: 1000, ciu_exposures_1250: 60}
  expect:
    cet1: 940   # 1000 - 60
    ciu_exposures_1250: {deductions: {CRR 36(1)(k)(vi): 60}, findings: []}

- name: insufficient coverage the day before the point applies
  date: 2019-04-25
  capital: {retained_earnings: 1000, npe_insufficient_coverage: 60}
  expect:
    cet1: 1000
    npe_insufficient_coverage: {findings: [warning CRR 36(1)(m)]}

- name: insufficient coverage on the first day of the point
  date: 2019-04-26
  capital: {retained_earnings: 1000, npe_insufficient_coverage: 60}
  expect:
    cet1: 940   # 1000 - 60
    npe_insufficient_coverage: {deductions: {CRR 36(1)(m): 60}, findings: []}

- name: a minimum value commitment the day before the point applies
  date: 2021-06-27
  capital: {retained_earnings: 1000, minimum_value_shortfall: 60}
  expect:
    cet1: 1000
    minimum_value_shortfall: {findings: [warning CRR 36(1)(n)]}

- name: a minimum value commitment on the first day of the point
  date: 2021-06-28
  capital: {retained_earnings: 1000, minimum_value_shortfall: 60}
  expect:
    cet1: 940   # 1000 - 60
    minimum_value_shortfall: {deductions: {CRR 36(1)(n): 60}, findings: []}

- name: each exposure's shortfall is deducted
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  exposures:
    - &own {exposure_id: A, origination_date: 2020-01-15, gross_amount: 1000, npe_date: 2021-06-30, specific_adjustments: 300}
  expect:
    A: {deductions: {CRR 36(1)(m): 700}}   # 100% of 1000 in year five, less 300
    cet1: 9300

- name: the total of insufficient coverage cannot stand beside exposures
  date: 2025-12-31
  capital: {npe_insufficient_coverage: 700}
  exposures: [*own]
  refused: give the total or the exposures, not both

# ---- Paragraph 5. Without the derogation, the bought loan P falls short by 700, like A above.

- name: a specialised debt restructurer has no shortfall on what it bought, from the first day
  date: 2025-01-01
  debt_restructurer: &claim
    {notified: yes, main_activity: yes, met_at_every_level: yes, total_assets: 10000, own_loans: 1000,
     refinancing_loans: 100, net_stable_funding_ratio: 150%, sight_deposits: 100, total_liabilities: 8000}
  exposures:
    - *own
    - &bought {<<: *own, exposure_id: P, purchased: yes}
    - {<<: *own, exposure_id: Q, purchase_discount: 500}
    - {<<: *own, exposure_id: R, purchased_in_default: yes}
  expect:
    A: {shortfall: 700}   # its own loan: 100% of 1000 in year four, less 300
    P: {shortfall: 0, minimum_coverage: 1000, paragraphs: CRR 36(5); CRR 47c(2)(b)}
    Q: {shortfall: 0}
    R: {shortfall: 0}
    says: is a specialised debt restructurer

- name: there is no derogation the day before
  date: 2024-12-31
  debt_restructurer: *claim
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [info CRR 36(5)]}

- name: another main activity
  date: 2025-12-31
  debt_restructurer: {<<: *claim, main_activity: no}
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [breach CRR 36(5)(a), warning CRR 36(5)]}

- name: own loans just below the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, own_loans: 1499.99}   # 15% of 10000 is 1500
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: own loans on the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, own_loans: 1500}   # 15% of 10000 is 1500
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: own loans just above the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, own_loans: 1500.01}   # 15% of 10000 is 1500
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [breach CRR 36(5)(b), warning CRR 36(5)]}

- name: refinancing just below the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, refinancing_loans: 49.99}   # 5% of 1000 is 50
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [breach CRR 36(5)(c), warning CRR 36(5)]}

- name: refinancing on the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, refinancing_loans: 50}   # 5% of 1000 is 50
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: refinancing just above the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, refinancing_loans: 50.01}   # 5% of 1000 is 50
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: assets just below the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, total_assets: 19999999999.99}
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: assets on the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, total_assets: 20000000000}
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: assets just above the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, total_assets: 20000000000.01}
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [breach CRR 36(5)(d), warning CRR 36(5)]}

- name: stable funding just below the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, net_stable_funding_ratio: 129.99%}
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [breach CRR 36(5)(e), warning CRR 36(5)]}

- name: stable funding on the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, net_stable_funding_ratio: 130%}
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: stable funding just above the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, net_stable_funding_ratio: 130.01%}
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: sight deposits just below the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, sight_deposits: 399.99}   # 5% of 8000 is 400
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: sight deposits on the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, sight_deposits: 400}   # 5% of 8000 is 400
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: sight deposits just above the limit
  date: 2025-12-31
  debt_restructurer: {<<: *claim, sight_deposits: 400.01}   # 5% of 8000 is 400
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [breach CRR 36(5)(f), warning CRR 36(5)]}

- name: assets in another currency on the limit
  date: 2025-12-31
  institution: {currency: SEK, euro_rate: 11}
  debt_restructurer: {<<: *claim, total_assets: 220000000000}   # 11 x 20 billion
  exposures: [*bought]
  expect: {P: {shortfall: 0}, findings: [info CRR 36(5)]}

- name: assets in another currency just above the limit
  date: 2025-12-31
  institution: {currency: SEK, euro_rate: 11}
  debt_restructurer: {<<: *claim, total_assets: 220000000000.01}
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [breach CRR 36(5)(d), warning CRR 36(5)]}

- name: two failed conditions call for one notice
  date: 2025-12-31
  debt_restructurer: {<<: *claim, main_activity: no, sight_deposits: 500}
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [breach CRR 36(5)(a), breach CRR 36(5)(f), warning CRR 36(5)]}

- name: the conditions fail at another level
  date: 2025-12-31
  debt_restructurer: {<<: *claim, met_at_every_level: no}
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [breach CRR 36(5), warning CRR 36(5)]}

- name: no notification
  date: 2025-12-31
  debt_restructurer: {<<: *claim, notified: no}
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [info CRR 36(5)]}

- name: notified is unanswered
  date: 2025-12-31
  debt_restructurer: {<<: *claim, notified: ""}
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [unanswered CRR 36(5)]}

- name: main_activity is unanswered
  date: 2025-12-31
  debt_restructurer: {<<: *claim, main_activity: ""}
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [unanswered CRR 36(5)]}

- name: met_at_every_level is unanswered
  date: 2025-12-31
  debt_restructurer: {<<: *claim, met_at_every_level: ""}
  exposures: [*bought]
  expect: {P: {shortfall: 700}, findings: [unanswered CRR 36(5)]}

- name: another currency needs a rate
  date: 2025-12-31
  institution: {currency: SEK}
  debt_restructurer: *claim
  refused: expected the worth of one euro in SEK

- name: refinancing is a part of own loans
  date: 2025-12-31
  debt_restructurer: {<<: *claim, refinancing_loans: 1000.01}
  refused: expected no more than own_loans

- name: sight deposits are a part of liabilities
  date: 2025-12-31
  debt_restructurer: {<<: *claim, sight_deposits: 8000.01}
  refused: expected no more than total_liabilities

- name: on the first day software is deducted whole, and the later points are not yet deductions
  date: 2014-01-01
  capital: {retained_earnings: 1000, goodwill: 100, npe_insufficient_coverage: 1, minimum_value_shortfall: 2, ciu_exposures_1250: 4}
  software: &software [{asset_id: A, initial_amount: 90, available_date: 2013-01-01, accumulated_amortisation: 20, impairment: 10}]
  expect: {deductions: {CRR 36(1)(b): 160}, cet1: 840}   # 100 + 90 - 20 - 10

- name: software is still deducted whole on the eve of RTS 13a
  date: 2020-12-22
  software: *software
  expect: {deductions: {CRR 36(1)(b): 60}}   # 90 - 20 - 10

- name: rows of zero may stand beside the totals
  date: 2025-12-31
  capital: {retained_earnings: 1000, at1_instruments: 100, own_credit_gains: 1, goodwill: 2, other_intangibles: 4, pension_assets: 8,
            foreseeable_tax: 16, at1_foreseeable_tax: 32}
  own_credit: [{liability_id: L, gain: 0}]
  intangibles: [{asset_id: G, kind: goodwill, amount: 0}, {asset_id: I, amount: 0}]
  pension_funds: [{fund_id: P, amount: 0}]
  tax_charges: [{charge_id: C, current_charge: 0}, {charge_id: A, tier: at1, current_charge: 0}]
  expect: {cet1: 969, at1: 68}   # 1000 - 1 - 2 - 4 - 8 - 16; 100 - 32

- name: a minimum value commitment is deducted in 2024, but leaves the first threshold alone
  date: 2024-12-31
  capital: {retained_earnings: 3000, minimum_value_shortfall: 200, ciu_exposures_1250: 100}
  deferred_tax: [{taxable_entity: T, temporary: 350}]
  expect: {cet1: 2750}   # 3000 - 200 - (350 - 300); the fund units are no deduction yet

- name: in 2025 the commitment and the fund units both lower the first threshold
  date: 2025-01-01
  capital: {retained_earnings: 3000, minimum_value_shortfall: 200, ciu_exposures_1250: 100}
  deferred_tax: [{taxable_entity: T, temporary: 350}]
  expect: {cet1: 2620}   # 2700 - (350 - 270)

- name: a restructurer on every limit at once is spared for what it bought, and not for what it lent
  date: 2025-12-31
  institution: {currency: SEK, euro_rate: 11}
  capital: {retained_earnings: 9000}
  debt_restructurer: {notified: yes, main_activity: yes, met_at_every_level: yes, own_loans: 33000000000, refinancing_loans: 1650000000,
    total_assets: 220000000000, net_stable_funding_ratio: 130%, sight_deposits: 10000000000, total_liabilities: 200000000000}
  exposures:
    - {exposure_id: BOUGHT, obligor_id: O, origination_date: 2020-02-03, gross_amount: 700, npe_date: 2021-02-03, purchased: yes}
    - {exposure_id: LENT, obligor_id: O, origination_date: 2020-02-03, gross_amount: 400, npe_date: 2021-02-03}
  expect: {cet1: 8600}   # 9000 - 100% of 400
