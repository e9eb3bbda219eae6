- name: under solvency rules the features decide, and the rest is CET1
  date: 2014-04-03
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: financial_institution, solvency_rules: yes}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, share_capital: yes, highest_quality: yes, subordinated: yes}
    - {holding_id: B, issuer_id: E, relation: significant, amount: 10, share_capital: yes, subordinated: yes, absorbs_losses: yes}
    - {holding_id: C, issuer_id: E, relation: significant, amount: 10, subordinated: yes, highest_quality: yes}
    - {holding_id: D, issuer_id: E, relation: significant, amount: 10}
  expect:
    A: {holding_tier: cet1}
    B: {holding_tier: at1}
    C: {holding_tier: t2}
    D: {holding_tier: cet1}

- name: without them CET1 is perpetual and takes the first loss
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: financial_institution}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, share_capital: yes, subordinated: yes, first_loss: yes}
    - {holding_id: B, issuer_id: E, relation: significant, amount: 10, share_capital: yes, subordinated: yes, first_loss: yes, maturity_date: 2040-01-01}
    - {holding_id: C, issuer_id: E, relation: significant, amount: 10, share_capital: yes, subordinated: yes, highest_quality: yes}
  expect:
    A: {holding_tier: cet1}
    B: {holding_tier: t2}
    C: {holding_tier: t2}

- name: with a waiver, the kind payment_institution is tested by features
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: payment_institution, regime_waived: yes}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes}
  expect:
    A: {holding_tier: t2}

- name: with a waiver, the kind e_money_institution is tested by features
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: e_money_institution, regime_waived: yes}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes}
  expect:
    A: {holding_tier: t2}

- name: the kind financial_institution under paragraph 3 needs the corresponding tier
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: financial_institution, equivalent_regime: yes}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes}
  refused: "falls under RTS 17(3)"

- name: the kind payment_institution under paragraph 3 needs the corresponding tier
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: payment_institution}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes}
  refused: "falls under RTS 17(3)"

- name: the kind e_money_institution under paragraph 3 needs the corresponding tier
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: e_money_institution}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes}
  refused: "falls under RTS 17(3)"

- name: the kind fund_manager under paragraph 3 needs the corresponding tier
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: fund_manager}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes}
  refused: "falls under RTS 17(3)"

- name: the corresponding tier then stands, whatever the features
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: fund_manager}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes, tier: at1}
  expect:
    A: {deductions: {CRR 56(d): 10}}

- name: before 3 April 2014 no tier is derived
  date: 2014-04-02
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: financial_institution}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes}
  refused: "expected one of cet1, at1, t2"

- name: what Tier 2 and AT1 cannot absorb comes off CET1
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2, t2_instruments: 3}
  issuers:
    - {issuer_id: E, kind: financial_institution}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes}
  expect:
    cet1: 9995   # 10 - 3 - 2 passes up

- name: so it does for each other issuer of paragraph 3
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: financial_institution, equivalent_regime: yes}
    - {issuer_id: F, kind: e_money_institution}
    - {issuer_id: G, kind: payment_institution}
  holdings:
    - {holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes, tier: at1}
    - {holding_id: B, issuer_id: F, relation: significant, amount: 20, subordinated: yes, tier: at1}
    - {holding_id: C, issuer_id: G, relation: significant, amount: 40, subordinated: yes, tier: at1}
  expect:
    deductions: {CRR 56(d): 70}   # 10 + 20 + 40; by its features each would be Tier 2

- name: the date of a derivative or of a short is not that of the shares
  date: 2024-06-30
  capital: {retained_earnings: 4000, at1_instruments: 300, t2_instruments: 300}
  issuers: [{issuer_id: E, kind: financial_institution}]
  holdings:
    - &shares {holding_id: SHARES, issuer_id: E, security_id: ORD, relation: significant, amount: 500, share_capital: yes, first_loss: yes, subordinated: yes}
    - {<<: *shares, holding_id: FORWARD, amount: 140, product: forward, maturity_date: 2024-12-20, absorbs_losses: yes}
    - {<<: *shares, holding_id: GIVEN, amount: 60, product: guarantee, maturity_date: 2029-01-31, tier: cet1}
    - {<<: *shares, holding_id: SHORT, amount: 200, short_position: yes, maturity_date: 2026-03-31}
  expect:
    FORWARD: {holding_tier: cet1}
    SHORT: {holding_tier: cet1, short_netted: 200}
    own_funds: {cet1: 3900, at1: 300, t2: 300}   # 500 + 140 + 60 - 200, less 10% of 4000

- name: a dated call and a dated short on perpetual shares meet in CET1
  date: 2024-06-30
  capital: {retained_earnings: 1000, at1_instruments: 300}
  issuers: [{issuer_id: N, kind: financial_institution}]
  holdings:
    - {holding_id: A, issuer_id: N, security_id: O, relation: significant, amount: 800, product: call_bought, trading_book: yes, delta: 0.5, maturity_date: 2024-12-20, share_capital: yes, first_loss: yes, subordinated: yes, absorbs_losses: yes}
    - {holding_id: S, issuer_id: N, security_id: O, relation: significant, amount: 270, short_position: yes, trading_book: yes, maturity_date: 2025-01-17, share_capital: yes, first_loss: yes, subordinated: yes, absorbs_losses: yes}
  expect: {cet1: 970, at1: 300}   # 400 - 270 = 130, against 100

- name: dated shares of a waived payment institution, held through a fund, are Tier 2
  date: 2024-06-30
  capital: {retained_earnings: 1000, t2_instruments: 300}
  issuers: [{issuer_id: N, kind: payment_institution, regime_waived: yes}]
  intermediates: [{intermediate_id: F, kind: investment_fund}]
  funding: [{funding_id: U, intermediate_id: F, amount: 250, tranche_total: 1000}]
  holdings: [{holding_id: A, issuer_id: N, relation: significant, held_by: F, amount: 440, maturity_date: 2031-01-15, share_capital: yes, first_loss: yes, subordinated: yes}]
  expect: {cet1: 1000, t2: 190}   # 25% of 440
