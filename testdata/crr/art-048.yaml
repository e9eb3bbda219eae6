- name: a significant holding below its own threshold stays
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  holdings: [{holding_id: H, tier: cet1, relation: significant, amount: 99.99}]
  expect: {individual_threshold: 100, cet1: 1000}   # 10% of 1000

- name: a significant holding exactly at its own threshold stays, weighted at 250%
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  holdings: [{holding_id: H, tier: cet1, relation: significant, amount: 100}]
  expect: {cet1: 1000, significant_holdings_exempt: 100, threshold_items_risk_weighted: 250}

- name: a cent of a significant holding above its own threshold is deducted
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  holdings: [{holding_id: H, tier: cet1, relation: significant, amount: 100.01}]
  expect: {H: {deductions: {CRR 36(1)(i): 0.01}}, cet1: 999.99}

- name: deferred tax exactly at its own threshold stays
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  deferred_tax: [{taxable_entity: E, temporary: 100}]
  expect: {cet1: 1000, temporary_differences_exempt: 100}

- name: deferred tax above its own threshold is deducted, shared among the entities
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  deferred_tax: [{taxable_entity: E, temporary: 90}, {taxable_entity: F, temporary: 30}]
  expect:
    E: {deductions: {CRR 36(1)(c): 15}}   # (120 - 100) x 90/120
    F: {deductions: {CRR 36(1)(c): 5}}
    cet1: 980

- name: the threshold of each comes after the deduction for non-significant holdings
  date: 2025-12-31
  capital: {retained_earnings: 1000}
  holdings:
    - {holding_id: N, tier: cet1, relation: non_significant, amount: 300}
    - {holding_id: S, tier: cet1, relation: significant, amount: 90}
  expect:
    individual_threshold: 80   # 10% of (1000 - 200)
    cet1: 790                  # 1000 - 200 - 10

- name: together a cent below the combined threshold, both stay
  date: 2025-12-31
  capital: {retained_earnings: 11764.99}
  deferred_tax: [{taxable_entity: E, temporary: 999.99}]
  holdings: &held [{holding_id: H, tier: cet1, relation: significant, amount: 765}]
  expect: {combined_threshold: 1765, deductions: none}   # 17.65% of 10000

- name: together exactly at the combined threshold, both stay
  date: 2025-12-31
  capital: {retained_earnings: 11765}
  deferred_tax: [{taxable_entity: E, temporary: 1000}]
  holdings: *held
  expect: {combined_threshold: 1765, deductions: none}

- name: together above the combined threshold, each bears its share
  date: 2014-01-01
  capital: {retained_earnings: 12000}
  deferred_tax: [{taxable_entity: E, temporary: 1200}]
  holdings: [{holding_id: H, tier: cet1, relation: significant, amount: 800}]
  expect:
    E: {deductions: {CRR 36(1)(c): 141}}   # 1200 - 1765 x 1200/2000
    H: {deductions: {CRR 36(1)(i): 94}}    # 800 - 1765 x 800/2000
    cet1: 11765

# Basel Committee on Banking Supervision, Basel III framework, Annex 2.
- name: the Basel example, in which 15 stay beside a CET1 of 85
  date: 2025-12-31
  capital: {retained_earnings: 115}
  deferred_tax: [{taxable_entity: E, temporary: 15}]
  holdings: [{holding_id: H, tier: cet1, relation: significant, amount: 15}]
  expect:
    combined_threshold: 15   # 17.65% of (115 - 30) is 15.0025
    cet1: 100                # 85 + 15

- name: the combined base comes after qualifying holdings, overflow and the backstop, but leaves out other_cet1
  date: 2024-12-31
  capital: {retained_earnings: 1000, qualifying_holdings_1250: 200, npe_insufficient_coverage: 100, other_cet1: 500}
  holdings:
    - {holding_id: A, tier: at1, relation: own, amount: 200}
    - {holding_id: S, tier: cet1, relation: significant, amount: 100}
  expect:
    individual_threshold: 100    # 10% of 1000: none of the three reduces it before 2025
    combined_threshold: 70.60    # 17.65% of (1000 - 200 - 100 - 200 - 100)
    cet1: 970.60                 # 1500 - 500 - (100 - 70.60)

- name: from 2025 the backstop lowers the threshold of each
  date: 2025-01-01
  capital: {retained_earnings: 1000, npe_insufficient_coverage: 100}
  holdings: [{holding_id: S, tier: cet1, relation: significant, amount: 100}]
  expect: {individual_threshold: 90, cet1: 890}   # 10% of 900; 900 - 10

- name: with a negative residual nothing stays
  date: 2025-12-31
  capital: {retained_earnings: 100}
  deferred_tax: [{taxable_entity: E, temporary: 150}]
  expect: {combined_threshold: 0, cet1: -50}   # 100 - 150

- name: without capital, deferred tax from temporary differences gets a warning
  date: 2025-12-31
  deferred_tax: [{taxable_entity: E, temporary: 150, not_temporary: 20}]
  expect: {own_funds: none, E: {deductions: {CRR 36(1)(c): 20}, findings: [warning CRR 48(1)(a)]}}

- name: all three thresholds bind, and the lower tiers overflow into the last base only
  date: 2025-12-31
  capital: {retained_earnings: 2200, goodwill: 100, at1_instruments: 30, t2_instruments: 10}
  deferred_tax: [{taxable_entity: E, temporary: 300}]
  holdings:
    - {holding_id: O, tier: cet1, relation: own, amount: 100}
    - {holding_id: N, tier: cet1, relation: non_significant, amount: 200}
    - {holding_id: T, tier: t2, relation: non_significant, amount: 200}
    - {holding_id: S, tier: cet1, relation: significant, amount: 110}
  expect:
    non_significant_excess: 200               # 400 - 10% of 2000; half falls on each tier
    individual_threshold: 190                 # 10% of (2000 - 100)
    combined_threshold: 252.40                # 17.65% of (1900 - 60 of overflow - 300 - 110) is 252.395
    E: {deductions: {CRR 36(1)(c): 140.15}}   # 300 - 252.395 x 190/300
    S: {deductions: {CRR 36(1)(i): 17.46}}    # 110 - 252.395 x 110/300
    own_funds: {cet1: 1682.39, at1: 0, t2: 0} # 1840 - 140.15 - 17.46

- name: holdings and deferred tax of nothing, beside a capital of nothing
  date: 2025-12-31
  capital: {retained_earnings: 0}
  deferred_tax: [{taxable_entity: E}]
  holdings:
    - {holding_id: S, tier: cet1, relation: significant, amount: 0}
    - {holding_id: A, tier: at1, relation: non_significant, amount: 0}
    - {holding_id: T, tier: t2, relation: own, amount: 0}
  expect: {cet1: 0, deductions: none}

- name: overflow from Tier 2 through AT1 lowers the combined threshold and not the single one
  date: 2025-06-30
  capital: {retained_earnings: 2000, at1_instruments: 50, t2_instruments: 70}
  deferred_tax: [{taxable_entity: T, temporary: 260}]
  holdings:
    - {holding_id: C, tier: cet1, relation: significant, amount: 240}
    - {holding_id: D, tier: t2, relation: significant, amount: 420}
  expect: {individual_threshold: 200, combined_threshold: 211.80, cet1: 1411.80}   # 17.65% of 2000 - 300 - 500; 1200 + 211.80

- name: only the CET1 share of the non-significant excess lowers the single threshold
  date: 2025-06-30
  capital: {retained_earnings: 2000, t2_instruments: 900}
  holdings:
    - {holding_id: A, tier: cet1, relation: non_significant, amount: 150}
    - {holding_id: B, tier: t2, relation: non_significant, amount: 450}
    - {holding_id: C, tier: cet1, relation: significant, amount: 230}
  expect: {individual_threshold: 190, cet1: 1860, t2: 600}   # the excess of 400 is 100 and 300; 2000 - 100 - 40

- name: a holding larger than CET1 leaves no combined threshold
  date: 2025-06-30
  capital: {retained_earnings: 500, other_cet1: 900}
  holdings: [{holding_id: C, tier: cet1, relation: significant, amount: 620}]
  expect: {combined_threshold: 0, cet1: 780}   # 500 - 620 is negative; 1400 - 620
