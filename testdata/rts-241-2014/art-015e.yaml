- name: own instruments are own, and all others significant
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: A, held_by: F, tier: cet1, relation: own, amount: 50}
    - {holding_id: B, held_by: F, tier: cet1, amount: 400}
    - {holding_id: C, held_by: F, tier: cet1, relation: reciprocal, amount: 30}
  expect:
    A: {deductions: {CRR 36(1)(f): 5}}   # 10% of 50
    significant_holdings: 40              # 10% of 400
    C: {deductions: {CRR 36(1)(g): 3}}   # 10% of 30

- name: a mandate's maximum stands in for the amount
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, amount: 300, mandate_maximum: yes}
  expect:
    H: {indirect_holding: 30, findings: [info RTS 15e(6)]}   # 10% of 300

- name: a chain multiplies the percentages
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes}
    - {intermediate_id: G, kind: investment_fund, structure_based: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
    - {funding_id: F-G, intermediate_id: G, funder_id: F, amount: 500, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: G, tier: cet1, amount: 400}
  expect:
    significant_holdings: 20   # 10% of 50% of 400

- name: the approach holds down the chain
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes}
    - {intermediate_id: G, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
    - {funding_id: F-G, intermediate_id: G, funder_id: F, amount: 500, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: G, tier: cet1, relation: own, amount: 400}
  refused: "expected one approach for F and for G"

- name: where nothing is known the funding is own CET1
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 10, tranche_total: 1000}
  expect:
    F: {deductions: {CRR 36(1)(f): 10}, findings: [info RTS 15e(7)]}

- name: through another entity it is the share of that funding
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes}
    - {intermediate_id: G, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 10, tranche_total: 1000}
    - {funding_id: bank-G, intermediate_id: G, amount: 100, tranche_total: 1000}
    - {funding_id: G-F, intermediate_id: F, funder_id: G, amount: 300, tranche_total: 1000}
  expect:
    F: {deductions: {CRR 36(1)(f): 40}}   # 10 + 10% of 300

- name: under 0.25% of CET1 it is non-significant
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes, own_share_unknowable: yes, reported_cet1: 10000}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 24.99, tranche_total: 1000}
  expect:
    F: {to_be_risk_weighted: 24.99, findings: [info RTS 15e(8)]}   # the limit is 25

- name: at 0.25% it is not
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes, own_share_unknowable: yes, reported_cet1: 10000}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 25, tranche_total: 1000}
  expect:
    F: {deductions: {CRR 36(1)(f): 25}}

- name: under 10 million euros it is non-significant
  date: 2025-12-31
  capital: {retained_earnings: 90000000000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes, own_share_unknowable: yes, reported_cet1: 90000000000}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 9999999.99, tranche_total: 900000000}
  expect:
    F: {to_be_risk_weighted: 9999999.99}

- name: at 10 million it is not
  date: 2025-12-31
  capital: {retained_earnings: 90000000000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes, own_share_unknowable: yes, reported_cet1: 90000000000}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 10000000, tranche_total: 900000000}
  expect:
    F: {deductions: {CRR 36(1)(f): 10000000}}

- name: the limit is converted at the given rate
  date: 2025-12-31
  institution: {currency: SEK, euro_rate: 11}
  capital: {retained_earnings: 90000000000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes, own_share_unknowable: yes, reported_cet1: 90000000000}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 109000000, tranche_total: 900000000}
  expect:
    F: {to_be_risk_weighted: 109000000}   # the limit is 11 x 10 million

- name: no rate is assumed
  date: 2025-12-31
  institution: {currency: SEK}
  capital: {retained_earnings: 90000000000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes, own_share_unknowable: yes, reported_cet1: 90000000000}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  refused: "RTS 15e(8)(b) sets a limit in euros"

- name: the exception needs the CET1 last reported
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes, own_share_unknowable: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 10, tranche_total: 1000}
  refused: "RTS 15e(8)(a) sets a limit"

- name: a fall in CET1 since then is pointed out
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes, own_share_unknowable: yes, reported_cet1: 20000}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 25, tranche_total: 1000}
  expect:
    F: {findings: [info RTS 15e(8), warning RTS 15e(8)(a)]}   # 25 is under 0.25% of 20000, not of 10000

- name: unknown holdings cannot be listed
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 10, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 50}
  refused: "other rows say what F holds"

- name: no holding may share such an entity's id
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 10, tranche_total: 1000}
  holdings:
    - {holding_id: F, tier: cet1, relation: own, amount: 1}
  refused: "two positions would be reported as F"

- name: a third party must be eligible, and the entity a fund
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, third_party_eligible: no}
    - {intermediate_id: G, kind: special_purpose, structure_based: yes, third_party_eligible: yes}
    - {intermediate_id: K, kind: investment_fund, structure_based: yes, third_party_eligible: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 10, tranche_total: 1000}
    - {funding_id: bank-G, intermediate_id: G, amount: 10, tranche_total: 1000}
    - {funding_id: bank-K, intermediate_id: K, amount: 10, tranche_total: 1000}
  holdings:
    - {holding_id: HF, held_by: F, tier: cet1, relation: own, amount: 50}
    - {holding_id: HG, held_by: G, tier: cet1, relation: own, amount: 50}
    - {holding_id: HK, held_by: K, tier: cet1, relation: own, amount: 50}
  expect:
    F: {findings: [breach RTS 15e(9)]}
    G: {findings: [breach RTS 15e(9)]}
    K: {findings: []}

- name: a thin tranche does not limit the holding, but the funding limits the total
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  intermediates: [{intermediate_id: F, kind: special_purpose, structure_based: yes}]
  funding: [{funding_id: bank-F, intermediate_id: F, amount: 50, tranche: junior, tranche_total: 200}]
  holdings:
    - {holding_id: A, held_by: F, tier: cet1, relation: own, amount: 80}
    - {holding_id: B, held_by: F, tier: cet1, amount: 600}
  expect:
    F: {held_through_before_cap: 170, held_through: 50}   # 25% of 680
    A: {deductions: {CRR 36(1)(f): 20}}                   # 25% of 80, which comes first
    significant_holdings: 30                              # 50 - 20

- name: a cross holding that only the issuer's row shows is reciprocal too
  date: 2015-07-07
  capital: {retained_earnings: 10000}
  issuers: [{issuer_id: E, reciprocal: yes}]
  intermediates: [{intermediate_id: F, kind: investment_fund, structure_based: yes}]
  funding: [{funding_id: bank-F, intermediate_id: F, amount: 250, tranche_total: 1000}]
  holdings: [{holding_id: H, held_by: F, issuer_id: E, tier: cet1, amount: 360}]
  expect: {H: {holding_relation: reciprocal, deductions: {CRR 36(1)(g): 90}}}   # 25% of 360

- name: structure-based totals are significant in every tier
  date: 2024-06-30
  capital: {retained_earnings: 1000, at1_instruments: 200}
  intermediates: [{intermediate_id: F, kind: investment_fund, structure_based: yes}]
  funding: [{funding_id: U, intermediate_id: F, amount: 2000, tranche_total: 10000}]
  holdings:
    - {holding_id: OWN, tier: cet1, relation: own, held_by: F, amount: 250}
    - {holding_id: BANKS, tier: cet1, relation: non_significant, held_by: F, amount: 600}
    - {holding_id: HYBRIDS, tier: at1, held_by: F, amount: 350}
  expect: {cet1: 925, at1: 130}   # 1000 - 50 - (120 - 95); 200 - 70

- name: two rows of funding reach 0.25% of CET1 together
  date: 2024-06-30
  capital: {retained_earnings: 40000}
  intermediates: [{intermediate_id: F, kind: investment_fund, structure_based: yes, holdings_unknown: yes, own_share_unknowable: yes, reported_cet1: 40000}]
  funding:
    - {funding_id: U1, intermediate_id: F, amount: 50, tranche_total: 9000}
    - {funding_id: U2, intermediate_id: F, amount: 50, tranche_total: 9000}
  expect: {cet1: 39900}   # 100 is not less than 100, so it is own CET1
