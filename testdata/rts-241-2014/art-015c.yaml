- name: without acceptance the default approach applies
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: at1, relation: non_significant, amount: 200}
  expect:
    H: {to_be_risk_weighted: 20}   # 10% of 200

- name: with it the holding is significant
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: at1, relation: non_significant, amount: 200}
  expect:
    H: {deductions: {CRR 56(d): 20}}

- name: an entity of the group stays on the default approach
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, group_controlled: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: at1, relation: non_significant, amount: 200}
  expect:
    H: {to_be_risk_weighted: 20}
    F: {findings: [breach RTS 15c(b)]}

- name: an entity of the network stays on the default approach
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, structure_based: yes, network_controlled: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: at1, relation: non_significant, amount: 200}
  expect:
    H: {to_be_risk_weighted: 20}
    F: {findings: [breach RTS 15c(b)]}

- name: the default approach needs the holdings
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, holdings_unknown: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  refused: "needs the holdings of F"

- name: it takes no maximum
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200, mandate_maximum: yes}
  refused: "really holds"

- name: an entity that nobody funds has no effect
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    F: {findings: [warning RTS 15c], says: No row of funding}
    cet1: 10000

- name: nor has one that holds nothing
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  expect:
    F: {findings: [warning RTS 15c], says: has no holdings}
    cet1: 10000

- name: an entity that no other row names is reported, and changes nothing
  date: 2025-12-31
  capital: {retained_earnings: 750}
  intermediates: [{intermediate_id: IDLE, kind: investment_fund}]
  expect: {cet1: 750, IDLE: {findings: [warning RTS 15c, warning RTS 15c]}}   # nobody funds it, and it holds nothing
