- name: equal ranking gives a share of each holding
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 300, tranche_total: 1000}
  holdings:
    - {holding_id: A, held_by: F, tier: cet1, relation: own, amount: 200}
    - {holding_id: B, held_by: F, tier: cet1, relation: non_significant, amount: 500}
  expect:
    bank-F: {funding_percentage: 30%}
    A: {deductions: {CRR 36(1)(f): 60}}   # 30% of 200
    B: {to_be_risk_weighted: 150}         # 30% of 500

- name: a tranche of 400 against a holding of 399
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 100, tranche: junior, tranche_total: 400}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 399}
  expect:
    H: {indirect_holding: 99.75}   # 25% of the lower

- name: a tranche of 400 against a holding of 400
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 100, tranche: junior, tranche_total: 400}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 400}
  expect:
    H: {indirect_holding: 100}   # 25% of the lower

- name: a tranche of 400 against a holding of 401
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 100, tranche: junior, tranche_total: 400}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 401}
  expect:
    H: {indirect_holding: 100}   # 25% of the lower

- name: each tranche is worked separately
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 50, tranche: junior, tranche_total: 100}
    - {funding_id: bank-F-senior, intermediate_id: F, amount: 90, tranche: senior, tranche_total: 900}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 300}
  expect:
    H: {indirect_holding: 80}   # 50% of 100, and 10% of 300

- name: a chain multiplies the percentages
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
    - {intermediate_id: G, kind: investment_fund}
    - {intermediate_id: K, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 500, tranche_total: 1000}
    - {funding_id: F-G, intermediate_id: G, funder_id: F, amount: 400, tranche_total: 2000}
    - {funding_id: G-K, intermediate_id: K, funder_id: G, amount: 250, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: K, tier: cet1, relation: own, amount: 600}
    - {holding_id: M, held_by: G, tier: cet1, relation: own, amount: 100}
  expect:
    H: {indirect_holding: 15}   # 50% of 20% of 25% of 600
    M: {indirect_holding: 10}   # 50% of 20% of 100

- name: routes to one holding add up
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
    - {intermediate_id: G, kind: investment_fund}
    - {intermediate_id: K, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 500, tranche_total: 1000}
    - {funding_id: bank-G, intermediate_id: G, amount: 250, tranche_total: 1000}
    - {funding_id: F-K, intermediate_id: K, funder_id: F, amount: 200, tranche_total: 1000}
    - {funding_id: G-K, intermediate_id: K, funder_id: G, amount: 400, tranche_total: 1000}
    - {funding_id: bank-K, intermediate_id: K, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: K, tier: cet1, relation: own, amount: 600}
  expect:
    H: {indirect_holding: 180}   # (50% of 20% + 25% of 40% + 10%) of 600

- name: a tranche high in a chain is compared with what reaches it
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
    - {intermediate_id: G, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 50, tranche: junior, tranche_total: 100}
    - {funding_id: F-G, intermediate_id: G, funder_id: F, amount: 1000, tranche_total: 10000}
  holdings:
    - {holding_id: H, held_by: G, tier: cet1, relation: own, amount: 5000}
  expect:
    H: {indirect_holding: 50}   # 10% of 5000 reaches F; 50% of the lower of 500 and 100

- name: thirds are exact
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
    - {intermediate_id: G, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 300}
    - {funding_id: F-G, intermediate_id: G, funder_id: F, amount: 300, tranche_total: 900}
  holdings:
    - {holding_id: H, held_by: G, tier: cet1, relation: own, amount: 900}
  expect:
    H: {deductions: {CRR 36(1)(f): 100}}   # a third of a third of 900

- name: a cycle is refused, with its members
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
    - {intermediate_id: G, kind: investment_fund}
    - {intermediate_id: K, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 10, tranche_total: 100}
    - {funding_id: F-G, intermediate_id: G, funder_id: F, amount: 10, tranche_total: 100}
    - {funding_id: G-K, intermediate_id: K, funder_id: G, amount: 10, tranche_total: 100}
    - {funding_id: K-F, intermediate_id: F, funder_id: K, amount: 10, tranche_total: 100}
  holdings:
    - {holding_id: H, held_by: K, tier: cet1, relation: own, amount: 60}
  refused: "F funds G funds K funds F"

- name: so is an entity that funds itself
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: F-F, intermediate_id: F, funder_id: F, amount: 10, tranche_total: 100}
  refused: "F funds F"

- name: so is an unknown funder
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: Z-F, intermediate_id: F, funder_id: Z, amount: 10, tranche_total: 100}
  refused: "table intermediates"

- name: so is an unknown holder
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  holdings:
    - {holding_id: H, held_by: Z, tier: cet1, relation: own, amount: 60}
  refused: "table intermediates"

- name: so is funding above its total
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 101, tranche_total: 100}
  refused: "no less than amount"

- name: so are funders who together pass the total
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
    - {intermediate_id: G, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 60, tranche_total: 100}
    - {funding_id: G-F, intermediate_id: F, funder_id: G, amount: 50, tranche_total: 100}
  refused: "adds up to 110.00"

- name: so are two totals for one ranking
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
    - {intermediate_id: G, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 60, tranche_total: 100}
    - {funding_id: G-F, intermediate_id: F, funder_id: G, amount: 50, tranche_total: 200}
  refused: "as in the other funding of F"

- name: so is a tranche in some rows only
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 60, tranche_total: 100}
    - {funding_id: bank-F-senior, intermediate_id: F, amount: 50, tranche: senior, tranche_total: 200}
  refused: "or in none"

- name: two thirds of 150 are exactly 10% of the issuer, so not significant
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  issuers: [{issuer_id: E, cet1_issued: 1000}]
  intermediates: [{intermediate_id: F, kind: special_purpose}]
  funding: [{funding_id: bank-F, intermediate_id: F, amount: 200, tranche_total: 300}]
  holdings: [{holding_id: H, held_by: F, issuer_id: E, tier: cet1, amount: 150}]
  expect: {H: {indirect_holding: 100, holding_relation: non_significant}}

- name: funding of nothing passes nothing on
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  intermediates: [{intermediate_id: F, kind: investment_fund}]
  funding: [{funding_id: bank-F, intermediate_id: F, amount: 0, tranche_total: 300}]
  holdings: [{holding_id: H, held_by: F, tier: cet1, relation: own, amount: 150}]
  expect: {H: {indirect_holding: 0}, cet1: 10000}

- name: the lots of one issuer and tier meet a tranche together
  date: 2025-12-31
  capital: {retained_earnings: 10000, t2_instruments: 2000}
  intermediates: &vehicle [{intermediate_id: V, kind: special_purpose}]
  funding: &two-tranches
    - {funding_id: thin, intermediate_id: V, amount: 40, tranche: first_loss, tranche_total: 200}
    - {funding_id: thick, intermediate_id: V, amount: 500, tranche: rest, tranche_total: 5000}
  holdings:
    - {holding_id: A1, held_by: V, issuer_id: A, security_id: ORD, tier: cet1, relation: significant, amount: 100}
    - {holding_id: A2, held_by: V, issuer_id: A, security_id: ORD, tier: cet1, relation: significant, amount: 100}
    - {holding_id: A3, held_by: V, issuer_id: A, security_id: CLASS-B, tier: cet1, relation: significant, amount: 200}
    - {holding_id: BOND, held_by: V, issuer_id: A, tier: t2, relation: significant, amount: 150}
    - {holding_id: OTHER, held_by: V, issuer_id: B, tier: cet1, relation: significant, amount: 180}
  expect:
    A1: {indirect_holding: 20}      # a quarter of 20% of 200 and 10% of 400
    A3: {indirect_holding: 40}      # half of that 80
    BOND: {indirect_holding: 45}    # another tier: 30% of 150
    OTHER: {indirect_holding: 54}   # another issuer: 30% of 180
    findings: []

- name: own instruments have one issuer, named or not, and so have the lots of one security
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  intermediates: *vehicle
  funding: *two-tranches
  holdings:
    - {holding_id: O1, held_by: V, issuer_id: US, tier: cet1, relation: own, amount: 170}
    - {holding_id: O2, held_by: V, tier: cet1, relation: own, amount: 130}
    - {holding_id: S1, held_by: V, security_id: S, tier: cet1, relation: significant, amount: 125}
    - {holding_id: S2, held_by: V, security_id: S, tier: cet1, relation: significant, amount: 125}
  expect: {cet1: 9930, significant_holdings: 65, findings: []}   # 20% of 200 + 10% of 300; 20% of 200 + 10% of 250

- name: rows that name no issuer are one holding, with a warning
  date: 2015-07-07
  capital: {retained_earnings: 10000}
  intermediates: *vehicle
  funding: *two-tranches
  holdings:
    - {holding_id: X, held_by: V, tier: cet1, relation: significant, amount: 160}
    - {holding_id: Y, held_by: V, tier: cet1, relation: significant, amount: 140}
  expect: {significant_holdings: 70, V: {findings: [warning RTS 15d(4)]}}   # 20% of 200 + 10% of 300

- name: one such row needs no warning
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  intermediates: *vehicle
  funding: *two-tranches
  holdings: [{holding_id: X, held_by: V, tier: cet1, relation: significant, amount: 300}]
  expect: {significant_holdings: 70, findings: []}   # 20% of 200 + 10% of 300

- name: what reaches an entity from beneath joins its own lots of that issuer
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  intermediates: [{intermediate_id: V, kind: special_purpose}, {intermediate_id: W, kind: investment_fund}]
  funding:
    - {funding_id: thin, intermediate_id: V, amount: 40, tranche: first_loss, tranche_total: 200}
    - {funding_id: thick, intermediate_id: V, amount: 500, tranche: rest, tranche_total: 5000}
    - {funding_id: V-W, intermediate_id: W, funder_id: V, amount: 500, tranche_total: 1000}
  holdings:
    - {holding_id: NEAR, held_by: V, issuer_id: A, tier: cet1, relation: significant, amount: 150}
    - {holding_id: FAR, held_by: W, issuer_id: A, tier: cet1, relation: significant, amount: 400}
  expect: {significant_holdings: 75}   # V has 150 + 200; 20% of 200 + 10% of 350

- name: two thirds of three lots are exactly 10% of the issuer, as of one row
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  issuers: [{issuer_id: E, cet1_issued: 2000}]
  intermediates: *vehicle
  funding: [{funding_id: bank-V, intermediate_id: V, amount: 400, tranche_total: 600}]
  holdings:
    - {holding_id: A, held_by: V, issuer_id: E, tier: cet1, amount: 100}
    - {holding_id: B, held_by: V, issuer_id: E, tier: cet1, amount: 100}
    - {holding_id: C, held_by: V, issuer_id: E, tier: cet1, amount: 100}
  expect: {non_significant_holdings: 200, significant_holdings: 0}   # 2/3 of 300

- name: two routes of equal size to one holding both count
  date: 2024-06-30
  capital: {retained_earnings: 5000}
  intermediates:
    - {intermediate_id: A, kind: holding_vehicle}
    - {intermediate_id: B, kind: holding_vehicle}
    - {intermediate_id: V, kind: special_purpose}
  funding:
    - {funding_id: F1, intermediate_id: A, amount: 500, tranche_total: 1000}
    - {funding_id: F2, intermediate_id: B, amount: 500, tranche_total: 1000}
    - {funding_id: F3, intermediate_id: V, funder_id: A, amount: 400, tranche_total: 1000}
    - {funding_id: F4, intermediate_id: V, funder_id: B, amount: 400, tranche_total: 1000}
  holdings: [{holding_id: H, tier: cet1, relation: own, held_by: V, amount: 650}]
  expect: {cet1: 4740}   # twice 50% of 40% of 650

- name: two bonds of one issuer and two rows of one tranche are each taken together
  date: 2024-06-30
  capital: {retained_earnings: 5000, t2_instruments: 900}
  intermediates: [{intermediate_id: V, kind: special_purpose}]
  funding:
    - {funding_id: J1, intermediate_id: V, tranche: first, amount: 40, tranche_total: 200}
    - {funding_id: J2, intermediate_id: V, tranche: first, amount: 40, tranche_total: 200}
    - {funding_id: S, intermediate_id: V, tranche: last, amount: 300, tranche_total: 3000}
  holdings:
    - {holding_id: A, issuer_id: N, security_id: N27, tier: t2, relation: significant, held_by: V, amount: 170}
    - {holding_id: B, issuer_id: N, security_id: N31, tier: t2, relation: significant, held_by: V, amount: 330}
    - {holding_id: C, issuer_id: M, security_id: M29, tier: t2, relation: significant, held_by: V, amount: 120}
  expect: {t2: 710}   # N: 40% of 200 + 10% of 500 = 130; M: 50% of 120 = 60

- name: a lot that the vehicle buys after the reporting date takes no part of the tranche
  date: 2024-06-30
  capital: {retained_earnings: 5000}
  intermediates: [{intermediate_id: V, kind: special_purpose}]
  funding: [{funding_id: J, intermediate_id: V, tranche: first, amount: 60, tranche_total: 200}]
  holdings:
    - {holding_id: A, tier: cet1, relation: own, held_by: V, amount: 150}
    - {holding_id: B, tier: cet1, relation: own, held_by: V, amount: 450, trade_date: 2024-07-01}
    - {holding_id: Z, tier: cet1, relation: own, held_by: V, amount: 0}
  expect: {cet1: 4955}   # 30% of 150
