- name: with every condition answered and met, an instrument counts in full
  date: 2024-12-31
  instruments:
    - &at1
      {instrument_id: A, tier: at1, amount: 1000, issue_date: 2014-01-01, issued_directly: yes, paid_up: yes,
       held_by_group: no, funded_by_institution: no, subordinated: yes, secured_or_guaranteed: no,
       seniority_enhanced: no, incentive_to_redeem: no, holder_can_redeem: no, redemption_needs_permission: yes,
       redemption_indicated: no, credit_sensitive: no, absorbs_in_resolution: yes, subject_to_set_off: no,
       perpetual: yes, consent_indicated: no, from_distributable_items: yes, distributions_discretionary: yes,
       cumulative: no, non_payment_is_default: no, cancellation_restricts: no, liability_in_insolvency_test: no,
       hinders_recapitalisation: no, dividend_pusher: no, dividend_stopper: no, substitute_payment: no,
       trigger_ratio: 7%, on_trigger: permanent_write_down, write_down_reduces_claims: yes, trigger_creates_cet1: yes}
    - &t2
      {instrument_id: T, tier: t2, amount: 1000, issue_date: 2014-01-01, issued_directly: yes, paid_up: yes,
       held_by_group: no, funded_by_institution: no, subordinated: yes, secured_or_guaranteed: no,
       seniority_enhanced: no, incentive_to_redeem: no, holder_can_redeem: no, redemption_needs_permission: yes,
       redemption_indicated: no, credit_sensitive: no, absorbs_in_resolution: yes, subject_to_set_off: no,
       maturity_date: 2040-01-01, holder_can_accelerate: no}
  expect:
    A: {counts_as_at1: 1000, findings: []}
    T: {counts_as_t2: 1000, findings: []}

- name: payment in another form
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: ALLOWED, non_cash_chooser: institution, non_cash_permitted: yes}
    - {<<: *at1, instrument_id: SILENT, non_cash_chooser: institution}
    - {<<: *t2, instrument_id: REFUSED, non_cash_chooser: institution, non_cash_permitted: no}
    - {<<: *t2, instrument_id: HOLDER, non_cash_chooser: third_party, non_cash_permitted: yes}
    - {<<: *t2, instrument_id: CASH, non_cash_chooser: nobody}
    - {instrument_id: SHARE, tier: cet1, amount: 1000, non_cash_chooser: third_party}
  expect:
    ALLOWED: {counts_as_at1: 1000, findings: []}
    SILENT: {counts_as_at1: 0, findings: [breach CRR 73(1)]}
    REFUSED: {counts_as_t2: 0, findings: [breach CRR 73(1)]}
    HOLDER: {counts_as_t2: 0, findings: [breach CRR 73(3)]}
    CASH: {counts_as_t2: 1000, findings: []}
    SHARE: {counts_as_cet1: 0, says: "other than cash"}

- name: an index that includes the institution
  date: 2024-12-31
  market_indices:
    - {index_id: FREE, kind: stock, diversified: yes, reference_entity: yes, correlated: no}
    - {index_id: TIED, kind: stock, diversified: yes, reference_entity: yes, correlated: yes}
    - {index_id: RULED, kind: stock, diversified: yes, reference_entity: yes, correlated: no, authority_finds_correlation: yes}
    - {index_id: OPEN, kind: stock, diversified: yes, reference_entity: yes}
  instruments:
    - {<<: *at1, instrument_id: A1, index_id: FREE}
    - {<<: *at1, instrument_id: A2, index_id: TIED}
    - {<<: *t2, instrument_id: T1, index_id: RULED}
    - {<<: *t2, instrument_id: T2, index_id: OPEN}
  expect:
    A1: {counts_as_at1: 1000, findings: []}
    A2: {counts_as_at1: 0, findings: [breach CRR 73(5)(a)]}
    T1: {counts_as_t2: 0, findings: [breach CRR 73(5)(b)]}
    T2: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "correlated (of the index OPEN)"}

- name: a narrow index leaves the question of credit standing to decide
  date: 2024-12-31
  market_indices:
    - {index_id: NARROW, kind: stock, diversified: no}
  instruments:
    - {<<: *t2, instrument_id: T1, index_id: NARROW}
    - {<<: *t2, instrument_id: T2, index_id: NARROW, credit_sensitive: yes}
  expect:
    T1: {counts_as_t2: 1000, findings: [warning CRR 73(4)]}
    T2: {counts_as_t2: 0, findings: [warning CRR 73(4), breach CRR 63(m)]}

- name: the indices in use are to be disclosed
  date: 2024-12-31
  market_indices:
    - {index_id: USED, kind: stock, diversified: yes}
    - {index_id: IDLE, kind: stock, diversified: yes}
  instruments:
    - {<<: *at1, instrument_id: A1, index_id: USED}
    - {<<: *t2, instrument_id: T1, index_id: USED}
    - {<<: *t2, instrument_id: GONE, index_id: IDLE, maturity_date: 2024-12-31}
  expect:
    A1: {counts_as_at1: 1000, findings: []}
    T1: {counts_as_t2: 1000, findings: []}
    GONE: {counts_as_t2: 0, findings: [info CRR 64]}
    USED: {findings: [info CRR 73(6)], says: used by A1 and T1}
    IDLE: {findings: [info CRR 73(6)], says: has no effect}

- name: a correlation needs a reference entity
  date: 2024-12-31
  market_indices:
    - {index_id: X, kind: stock, correlated: yes}
  refused: reference_entity

- name: an index must be in its table
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, index_id: NOWHERE}
  refused: NOWHERE

- name: no index is narrow before the standard says which are broad
  date: 2015-07-06
  market_indices: [{index_id: X, kind: stock, diversified: no}]
  instruments:
    - {<<: *t2, index_id: X}
  expect:
    T: {counts_as_t2: 1000, findings: []}

- name: from its first day one is
  date: 2015-07-07
  market_indices: [{index_id: X, kind: stock, diversified: no}]
  instruments:
    - {<<: *t2, index_id: X}
  expect:
    T: {counts_as_t2: 1000, findings: [warning CRR 73(4)]}

- name: the first day of the CRR
  date: 2014-01-01
  instruments:
    - {<<: *t2, non_cash_chooser: third_party}
  expect:
    T: {counts_as_t2: 0, findings: [breach CRR 73(3)]}

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: being in the index raises the question of correlation
  date: 2024-12-31
  market_indices: [{index_id: BANKS, kind: stock, diversified: yes, reference_entity: yes}]
  instruments: [{instrument_id: LINKED, tier: at1, amount: 400, index_id: BANKS}]
  expect:
    LINKED: {counts_as_at1: 400, says: correlated (of the index BANKS)}

- name: a correlated index takes out Tier 2 in its final period, premium and all
  date: 2024-06-30
  market_indices: [{index_id: BANKS, kind: stock, diversified: yes, reference_entity: yes, correlated: no, authority_finds_correlation: yes}]
  instruments: [{instrument_id: S, tier: t2, amount: 500, share_premium: 20, issue_date: 2017-01-16, maturity_date: 2027-01-16, index_id: BANKS}]
  expect: {t2: 0, S: {disqualified_amount: 500, disqualified_premium: 20}}
