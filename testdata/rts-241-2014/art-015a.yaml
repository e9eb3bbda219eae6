- name: the kind investment_fund is intermediate
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}}   # 100 / 1000 of 200
    F: {findings: []}

- name: the kind pension_fund is intermediate
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: pension_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}}   # 100 / 1000 of 200
    F: {findings: []}

- name: the kind special_purpose is intermediate
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: special_purpose}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}}   # 100 / 1000 of 200
    F: {findings: []}

- name: the kind holding_vehicle is intermediate
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: holding_vehicle}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}}   # 100 / 1000 of 200
    F: {findings: []}

- name: so is an entity of the group
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: other, group_controlled: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}}   # 100 / 1000 of 200
    F: {findings: []}

- name: so is an entity of the network
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: other, network_controlled: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}}   # 100 / 1000 of 200
    F: {findings: []}

- name: any other entity is not
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: other}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    cet1: 10000
    F: {findings: [info RTS 15a]}

- name: the kind institution is not, even in the group
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: institution, group_controlled: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    cet1: 10000
    F: {findings: [info RTS 15a]}

- name: the kind insurer is not, even in the group
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: insurer, group_controlled: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    cet1: 10000
    F: {findings: [info RTS 15a]}

- name: the kind mixed_activity_holding is not, even in the group
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: mixed_activity_holding, group_controlled: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    cet1: 10000
    F: {findings: [info RTS 15a]}

- name: the kind supervised_entity is not, even in the group
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: supervised_entity, group_controlled: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    cet1: 10000
    F: {findings: [info RTS 15a]}

- name: unless it is used to get round the deduction
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: insurer, circumvents: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}}   # 100 / 1000 of 200
    F: {findings: []}

- name: an independent defined benefit fund is not intermediate
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: defined_benefit_fund, bears_investment_risk: yes, separate_governance: yes, rules_approved: yes, impartial_trustees: yes, sponsor_limit: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    cet1: 10000
    F: {findings: [info RTS 15a]}

- name: without separate_governance it is
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: defined_benefit_fund, bears_investment_risk: yes, separate_governance: no, rules_approved: yes, impartial_trustees: yes, sponsor_limit: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}, findings: [info RTS 15a(4)]}   # 100 / 1000 of 200
    F: {findings: []}

- name: without rules_approved it is
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: defined_benefit_fund, bears_investment_risk: yes, separate_governance: yes, rules_approved: no, impartial_trustees: yes, sponsor_limit: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}, findings: [info RTS 15a(4)]}   # 100 / 1000 of 200
    F: {findings: []}

- name: without impartial_trustees it is
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: defined_benefit_fund, bears_investment_risk: yes, separate_governance: yes, rules_approved: yes, impartial_trustees: no, sponsor_limit: yes}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}, findings: [info RTS 15a(4)]}   # 100 / 1000 of 200
    F: {findings: []}

- name: without sponsor_limit it is
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: defined_benefit_fund, bears_investment_risk: yes, separate_governance: yes, rules_approved: yes, impartial_trustees: yes, sponsor_limit: no}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}, findings: [info RTS 15a(4)]}   # 100 / 1000 of 200
    F: {findings: []}

- name: unless the institution does not bear its risk
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: defined_benefit_fund, bears_investment_risk: no, sponsor_limit: no}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    cet1: 10000
    F: {findings: [info RTS 15a]}

- name: silence is not independence
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: defined_benefit_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}}   # 100 / 1000 of 200
    F: {findings: [unanswered RTS 15a(3)]}

- name: silence on the risk does not spare a dependent fund
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: defined_benefit_fund, sponsor_limit: no}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  expect:
    H: {deductions: {CRR 36(1)(f): 20}}   # 100 / 1000 of 200
    F: {findings: [unanswered RTS 15a(1)(c)]}

- name: a chain stops at an entity that is not intermediate
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
    - {intermediate_id: G, kind: investment_fund}
    - {intermediate_id: B, kind: institution}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
    - {funding_id: F-B, intermediate_id: B, funder_id: F, amount: 500, tranche_total: 1000}
    - {funding_id: B-G, intermediate_id: G, funder_id: B, amount: 500, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: G, tier: cet1, relation: own, amount: 200}
  expect:
    cet1: 10000
    F: {held_through: 0}

- name: before 7 July 2015 there is no method
  date: 2015-07-06
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 100, tranche_total: 1000}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 200}
  refused: "applies from 7 July 2015"

- name: nor is there one on the first day of the CRR
  date: 2014-01-01
  intermediates: [{intermediate_id: F, kind: investment_fund}]
  refused: "applies from 7 July 2015"

- name: a bank in the middle of a chain passes nothing on, unless it is used to get round the rules
  date: 2024-06-30
  capital: {retained_earnings: 5000}
  intermediates:
    - {intermediate_id: B, kind: institution, group_controlled: yes}
    - {intermediate_id: C, kind: insurer, circumvents: yes}
    - {intermediate_id: V, kind: special_purpose}
  funding:
    - {funding_id: F1, intermediate_id: B, amount: 900, tranche_total: 1000}
    - {funding_id: F2, intermediate_id: C, amount: 500, tranche_total: 1000}
    - {funding_id: F3, intermediate_id: V, funder_id: B, amount: 300, tranche_total: 1000}
    - {funding_id: F4, intermediate_id: V, funder_id: C, amount: 400, tranche_total: 1000}
  holdings: [{holding_id: H, tier: cet1, relation: own, held_by: V, amount: 650}]
  expect: {cet1: 4870}   # 50% of 40% of 650
