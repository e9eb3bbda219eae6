- name: a significant holding in an insurer of the conglomerate is weighted instead
  date: 2014-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, permitted_exemption: conglomerate, kind: insurer, same_conglomerate: yes, integrated_management: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: none, to_be_risk_weighted: 300, holding_risk_weighted: none}
    says: must disclose

- name: the exemption does not reach a non-significant holding
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, permitted_exemption: conglomerate, kind: insurer, same_conglomerate: yes, integrated_management: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: non_significant, amount: 300}
  expect:
    A: {findings: [info CRR 49(1)]}
    non_significant_holdings: 300

- name: without permission there is no exemption
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, cet1_issued: 1000, kind: insurer, same_conglomerate: yes, integrated_management: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: []}

- name: a bank is no insurer
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, permitted_exemption: conglomerate, kind: institution, same_conglomerate: yes, integrated_management: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: [breach CRR 49(1)], says: kind}

- name: each condition of a conglomerate must be answered
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, permitted_exemption: conglomerate, kind: insurer}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: [unanswered CRR 49(1)], says: integrated_management and same_conglomerate}

- name: a holding in the group is weighted at 100% from 2025
  date: 2025-01-01
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, supervised_group: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: none, to_be_risk_weighted: 300, holding_risk_weighted: 300}

- name: before that its weight is left to the rules on credit risk
  date: 2024-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, supervised_group: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: none, to_be_risk_weighted: 300, holding_risk_weighted: none}

- name: the authority may require the deduction
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, supervised_group: yes, deduction_required: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: {CRR 56(d): 300}}

- name: a reciprocal holding in the group is still deducted
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, supervised_group: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: reciprocal, amount: 300}
  expect:
    A: {deductions: {CRR 56(b): 300}}

- name: a holding in the same protection scheme is weighted instead
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, permitted_exemption: protection_scheme, kind: institution, same_scheme: yes, scheme_recognised: yes, scheme_accounts: yes, scheme_capitalised: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: none, not_deducted: 300, holding_risk_weighted: 300}

- name: every condition of the scheme can fail
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, permitted_exemption: protection_scheme, kind: insurer, same_scheme: no, scheme_recognised: no, scheme_accounts: no, scheme_capitalised: no}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: [breach CRR 49(3)], says: "kind, same_scheme, scheme_accounts, scheme_capitalised and scheme_recognised"}

- name: each condition of a scheme must be answered
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, permitted_exemption: protection_scheme, kind: institution, same_scheme: yes, scheme_recognised: yes, scheme_accounts: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: at1, relation: significant, amount: 300}
  expect:
    A: {deductions: {CRR 56(d): 300}}
    E: {findings: [unanswered CRR 49(3)], says: scheme_capitalised}

- name: a holding in the group is spared through a vehicle too, and uses none of the threshold
  date: 2025-03-31
  capital: {retained_earnings: 1000}
  issuers: [{issuer_id: G, cet1_issued: 2000, supervised_group: yes}]
  intermediates: [{intermediate_id: V, kind: holding_vehicle}]
  funding: [{funding_id: F, intermediate_id: V, amount: 600, tranche_total: 800}]
  holdings:
    - {holding_id: A, issuer_id: G, tier: cet1, held_by: V, amount: 400}
    - {holding_id: C, tier: cet1, relation: significant, amount: 115}
  expect: {cet1: 985, A: {holding_risk_weighted: 300}}   # 75% of 400; 115 - 100

- name: an exempt insurer keeps all three tiers, and its goodwill is deducted
  date: 2024-03-31
  capital: {retained_earnings: 1000, t2_instruments: 200}
  issuers: [{issuer_id: I, kind: insurer, cet1_issued: 900, permitted_exemption: conglomerate, same_conglomerate: yes, integrated_management: yes}]
  holdings:
    - {holding_id: A, issuer_id: I, insurance_item: tier1, amount: 450, goodwill: 45}
    - {holding_id: B, issuer_id: I, insurance_item: tier3, amount: 80}
    - {holding_id: C, issuer_id: I, insurance_item: additional_tier1, amount: 30}
  expect: {cet1: 955, t2: 200}   # 1000 - 45
