- name: funding of 150 is filled tier by tier, own instruments first
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 150, tranche: junior, tranche_total: 150}
  holdings:
    - {holding_id: A, held_by: F, tier: cet1, relation: own, amount: 100}
    - {holding_id: B, held_by: F, tier: cet1, relation: significant, amount: 100}
    - {holding_id: C, held_by: F, tier: at1, relation: own, amount: 100}
    - {holding_id: D, held_by: F, tier: at1, relation: significant, amount: 100}
    - {holding_id: E, held_by: F, tier: t2, relation: own, amount: 100}
    - {holding_id: G, held_by: F, tier: t2, relation: significant, amount: 100}
  expect:
    F: {held_through_before_cap: 600, held_through: 150}   # the whole tranche, so six times 100
    A: {indirect_holding: 100}
    B: {indirect_holding: 50}
    C: {indirect_holding: 0}
    D: {indirect_holding: 0}
    E: {indirect_holding: 0}
    G: {indirect_holding: 0}

- name: funding of 250 is filled tier by tier, own instruments first
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 250, tranche: junior, tranche_total: 250}
  holdings:
    - {holding_id: A, held_by: F, tier: cet1, relation: own, amount: 100}
    - {holding_id: B, held_by: F, tier: cet1, relation: significant, amount: 100}
    - {holding_id: C, held_by: F, tier: at1, relation: own, amount: 100}
    - {holding_id: D, held_by: F, tier: at1, relation: significant, amount: 100}
    - {holding_id: E, held_by: F, tier: t2, relation: own, amount: 100}
    - {holding_id: G, held_by: F, tier: t2, relation: significant, amount: 100}
  expect:
    F: {held_through_before_cap: 600, held_through: 250}   # the whole tranche, so six times 100
    A: {indirect_holding: 100}
    B: {indirect_holding: 100}
    C: {indirect_holding: 50}
    D: {indirect_holding: 0}
    E: {indirect_holding: 0}
    G: {indirect_holding: 0}

- name: funding of 450 is filled tier by tier, own instruments first
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 450, tranche: junior, tranche_total: 450}
  holdings:
    - {holding_id: A, held_by: F, tier: cet1, relation: own, amount: 100}
    - {holding_id: B, held_by: F, tier: cet1, relation: significant, amount: 100}
    - {holding_id: C, held_by: F, tier: at1, relation: own, amount: 100}
    - {holding_id: D, held_by: F, tier: at1, relation: significant, amount: 100}
    - {holding_id: E, held_by: F, tier: t2, relation: own, amount: 100}
    - {holding_id: G, held_by: F, tier: t2, relation: significant, amount: 100}
  expect:
    F: {held_through_before_cap: 600, held_through: 450}   # the whole tranche, so six times 100
    A: {indirect_holding: 100}
    B: {indirect_holding: 100}
    C: {indirect_holding: 100}
    D: {indirect_holding: 100}
    E: {indirect_holding: 50}
    G: {indirect_holding: 0}

- name: funding of 600 is filled tier by tier, own instruments first
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 600, tranche: junior, tranche_total: 600}
  holdings:
    - {holding_id: A, held_by: F, tier: cet1, relation: own, amount: 100}
    - {holding_id: B, held_by: F, tier: cet1, relation: significant, amount: 100}
    - {holding_id: C, held_by: F, tier: at1, relation: own, amount: 100}
    - {holding_id: D, held_by: F, tier: at1, relation: significant, amount: 100}
    - {holding_id: E, held_by: F, tier: t2, relation: own, amount: 100}
    - {holding_id: G, held_by: F, tier: t2, relation: significant, amount: 100}
  expect:
    F: {held_through_before_cap: 600, held_through: 600}   # the whole tranche, so six times 100
    A: {indirect_holding: 100}
    B: {indirect_holding: 100}
    C: {indirect_holding: 100}
    D: {indirect_holding: 100}
    E: {indirect_holding: 100}
    G: {indirect_holding: 100}

- name: funding of 601 is filled tier by tier, own instruments first
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 601, tranche: junior, tranche_total: 601}
  holdings:
    - {holding_id: A, held_by: F, tier: cet1, relation: own, amount: 100}
    - {holding_id: B, held_by: F, tier: cet1, relation: significant, amount: 100}
    - {holding_id: C, held_by: F, tier: at1, relation: own, amount: 100}
    - {holding_id: D, held_by: F, tier: at1, relation: significant, amount: 100}
    - {holding_id: E, held_by: F, tier: t2, relation: own, amount: 100}
    - {holding_id: G, held_by: F, tier: t2, relation: significant, amount: 100}
  expect:
    F: {held_through_before_cap: 600, held_through: 600}   # the whole tranche, so six times 100
    A: {indirect_holding: 100}
    B: {indirect_holding: 100}
    C: {indirect_holding: 100}
    D: {indirect_holding: 100}
    E: {indirect_holding: 100}
    G: {indirect_holding: 100}

- name: holdings of one rank share what is left evenly
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 100, tranche: junior, tranche_total: 100}
  holdings:
    - {holding_id: A, held_by: F, tier: cet1, relation: significant, amount: 90}
    - {holding_id: B, held_by: F, tier: cet1, relation: non_significant, amount: 60}
  expect:
    A: {indirect_holding: 60}   # 100 x 90 / 150
    B: {indirect_holding: 40}   # 100 x 60 / 150

- name: several tranches never give more than is held
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  funding:
    - {funding_id: bank-F-junior, intermediate_id: F, amount: 100, tranche: junior, tranche_total: 100}
    - {funding_id: bank-F-senior, intermediate_id: F, amount: 450, tranche: senior, tranche_total: 900}
  holdings:
    - {holding_id: H, held_by: F, tier: cet1, relation: own, amount: 80}
  expect:
    H: {indirect_holding: 80}   # 80 + half of 80, capped at 80

- name: the rank that overflows is shared in proportion, and two tranches make one cap
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  intermediates: [{intermediate_id: F, kind: special_purpose}]
  funding:
    - {funding_id: J, intermediate_id: F, amount: 50, tranche: junior, tranche_total: 100}
    - {funding_id: M, intermediate_id: F, amount: 40, tranche: middle, tranche_total: 400}
  holdings:
    - {holding_id: A, held_by: F, tier: cet1, relation: significant, amount: 300}
    - {holding_id: B, held_by: F, tier: cet1, relation: non_significant, amount: 500}
    - {holding_id: C, held_by: F, tier: t2, relation: own, amount: 50}
  expect:
    F: {held_through_before_cap: 200, held_through: 90}   # A 50 + 30, B 50 + 40, C 25 + 5
    A: {indirect_holding: 42.35}                          # 90 x 80/170
    B: {indirect_holding: 47.65}                          # 90 x 90/170
    C: {indirect_holding: 0}

- name: under the cap, a larger holding of CET1 displaces own AT1
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 500}
  intermediates: [{intermediate_id: V, kind: special_purpose}]
  funding: [{funding_id: bank-V, intermediate_id: V, amount: 100, tranche_total: 200}]
  holdings:
    - {holding_id: SHARES, held_by: V, tier: cet1, relation: non_significant, amount: 150}
    - {holding_id: OURS, held_by: V, tier: at1, relation: own, amount: 120}
  expect: {non_significant_holdings: 75, at1: 475}   # half of 150 comes first, and leaves 25 of the funding of 100

- name: the funding is filled with CET1, then own AT1, before another's AT1
  date: 2024-06-30
  capital: {retained_earnings: 4000, at1_instruments: 500, t2_instruments: 500}
  intermediates: [{intermediate_id: V, kind: special_purpose}]
  funding: [{funding_id: F, intermediate_id: V, tranche: first, amount: 100, tranche_total: 200}]
  holdings:
    - {holding_id: A, issuer_id: N, tier: at1, relation: non_significant, held_by: V, amount: 180}
    - {holding_id: B, tier: at1, relation: own, held_by: V, amount: 90}
    - {holding_id: C, tier: cet1, relation: own, held_by: V, amount: 70}
    - {holding_id: D, tier: t2, relation: own, held_by: V, amount: 150}
  expect: {cet1: 3965, at1: 455, t2: 500, A: {indirect_holding: 20}}   # 35 + 45 + 20 = 100

- name: a holding that the group exemption spares takes its room under the cap
  date: 2024-06-30
  capital: {retained_earnings: 4000, t2_instruments: 500}
  issuers: [{issuer_id: G, supervised_group: yes}]
  intermediates: [{intermediate_id: V, kind: special_purpose}]
  funding: [{funding_id: F, intermediate_id: V, tranche: first, amount: 100, tranche_total: 200}]
  holdings:
    - {holding_id: A, issuer_id: G, tier: cet1, relation: significant, held_by: V, amount: 600}
    - {holding_id: D, tier: t2, relation: own, held_by: V, amount: 150}
  expect: {t2: 500, A: {to_be_risk_weighted: 100}}   # CET1 comes first, and 50% of 200 fills the funding of 100
