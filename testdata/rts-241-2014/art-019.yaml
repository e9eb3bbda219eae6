- name: the features decide, and the rest is CET1
  date: 2014-04-03
  capital: {retained_earnings: 10000, at1_instruments: 2000, t2_instruments: 2000}
  issuers:
    - {issuer_id: E, kind: small_insurer}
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

- name: before 3 April 2014 no tier is derived
  date: 2014-04-02
  issuers: [{issuer_id: E, kind: small_insurer}]
  holdings: [{holding_id: A, issuer_id: E, relation: significant, amount: 10, subordinated: yes}]
  refused: "expected one of cet1, at1, t2"

- name: a small insurer's derived CET1 decides that its subordinated debt is significant
  date: 2024-06-30
  capital: {retained_earnings: 1000, t2_instruments: 300}
  issuers: [{issuer_id: N, kind: small_insurer, cet1_issued: 400}]
  holdings:
    - {holding_id: A, issuer_id: N, amount: 41, share_capital: yes, highest_quality: yes, subordinated: yes}
    - {holding_id: B, issuer_id: N, amount: 22, share_capital: yes, subordinated: yes}
  expect: {cet1: 1000, t2: 278}   # 41 > 40; 300 - 22
