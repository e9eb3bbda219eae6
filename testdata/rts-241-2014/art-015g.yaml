- name: CET1 held through a vehicle counts towards the 10%
  date: 2015-07-07
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: special_purpose}
  issuers:
    - {issuer_id: E, cet1_issued: 1000}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 500, tranche_total: 1000}
  holdings:
    - {holding_id: D, issuer_id: E, tier: cet1, amount: 80}
    - {holding_id: H, held_by: F, tier: cet1, amount: 60, issuer_id: E}
  expect:
    E: {cet1_share_owned: 11%}   # (80 + half of 60) / 1000
    significant_holdings: 110

- name: through a fund it does not
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund}
  issuers:
    - {issuer_id: E, cet1_issued: 1000}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 500, tranche_total: 1000}
  holdings:
    - {holding_id: D, issuer_id: E, tier: cet1, amount: 80}
    - {holding_id: H, held_by: F, tier: cet1, amount: 60, issuer_id: E}
  expect:
    E: {cet1_share_owned: 8%}
    non_significant_holdings: 110

- name: unless the group controls the fund
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  intermediates:
    - {intermediate_id: F, kind: investment_fund, group_controlled: yes}
  issuers:
    - {issuer_id: E, cet1_issued: 1000}
  funding:
    - {funding_id: bank-F, intermediate_id: F, amount: 500, tranche_total: 1000}
  holdings:
    - {holding_id: D, issuer_id: E, tier: cet1, amount: 80}
    - {holding_id: H, held_by: F, tier: cet1, amount: 60, issuer_id: E}
  expect:
    significant_holdings: 110

- name: a synthetic holding does not count towards the 10%
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, cet1_issued: 1000}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, product: forward, amount: 500}
  expect:
    A: {holding_relation: non_significant}

- name: with close links it is enough
  date: 2025-12-31
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, cet1_issued: 1000, close_links: yes}
  holdings:
    - {holding_id: A, issuer_id: E, tier: cet1, product: forward, amount: 500}
  expect:
    A: {holding_relation: significant}

- name: a short lowers the position, but not the share owned
  date: 2025-12-31
  capital: {retained_earnings: 10000}
  issuers:
    - {issuer_id: BANK, cet1_issued: 1000}
  intermediates:
    - {intermediate_id: SPV, kind: special_purpose}
  funding:
    - {funding_id: F1, intermediate_id: SPV, amount: 500, tranche_total: 1000}
  holdings:
    - {holding_id: H1, issuer_id: BANK, tier: cet1, security_id: ORD, amount: 80}
    - {holding_id: H2, issuer_id: BANK, tier: cet1, security_id: ORD, amount: 20, short_position: yes}
    - {holding_id: H3, issuer_id: BANK, tier: cet1, held_by: SPV, amount: 60}
  expect:
    BANK: {cet1_share_owned: 11%}   # (80 + half of 60) / 1000
    significant_holdings: 90        # 110 - 20

- name: until 6 July 2015 close links need a direct holding
  date: 2015-07-06
  capital: {retained_earnings: 10000}
  issuers: [{issuer_id: E, close_links: yes}]
  indices: [{index_id: I}]
  index_constituents: [{index_id: I, security_id: S, issuer_id: E, tier: cet1, weight: 3%}]
  holdings: [{holding_id: X, index_id: I, amount: 5000}]
  expect: {X/S: {holding_relation: non_significant}}

- name: thirds through a vehicle that come to exactly 10% are not significant
  date: 2024-06-30
  capital: {retained_earnings: 4000, t2_instruments: 100}
  issuers: [{issuer_id: N, cet1_issued: 2000}]
  intermediates: [{intermediate_id: V, kind: special_purpose}]
  funding: [{funding_id: F, intermediate_id: V, amount: 2000, tranche_total: 3000}]
  holdings:
    - {holding_id: A, issuer_id: N, tier: cet1, held_by: V, amount: 300}
    - {holding_id: D, issuer_id: N, tier: t2, amount: 35}
  expect: {t2: 100}   # two thirds of 300 is 200, which is not more than 200

- name: a fund that the group controls counts towards the 10%, and a swap does not
  date: 2024-06-30
  capital: {retained_earnings: 4000}
  issuers: [{issuer_id: N, cet1_issued: 2000}]
  intermediates: [{intermediate_id: V, kind: investment_fund, group_controlled: yes}]
  funding: [{funding_id: F, intermediate_id: V, amount: 500, tranche_total: 1000}]
  holdings:
    - {holding_id: A, issuer_id: N, tier: cet1, held_by: V, amount: 120}
    - {holding_id: B, issuer_id: N, tier: cet1, amount: 100}
    - {holding_id: C, issuer_id: N, tier: cet1, amount: 500, product: total_return_swap}
  expect: {N: {cet1_share_owned: 8%}, cet1: 3740}   # 160 of 2000; 660 - 400
