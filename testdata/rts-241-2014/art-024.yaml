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

- name: the weakest capital in the chain is the limit
  date: 2024-12-31
  instruments:
    - {<<: *at1, instrument_id: A1, through_spe: yes, spe_holders_favoured: no, spe_lowest_tier: t2}
    - {<<: *at1, instrument_id: A2, through_spe: yes, spe_holders_favoured: no, spe_lowest_tier: at1}
    - {<<: *at1, instrument_id: A3, through_spe: yes, spe_holders_favoured: no, spe_lowest_tier: cet1}
    - {<<: *t2, instrument_id: T1, through_spe: yes, spe_holders_favoured: no, spe_lowest_tier: not_own_funds}
    - {<<: *t2, instrument_id: T2, through_spe: yes, spe_holders_favoured: no, spe_lowest_tier: t2}
    - {<<: *t2, instrument_id: T3, through_spe: yes, spe_holders_favoured: no, spe_lowest_tier: at1}
    - {instrument_id: C1, tier: cet1, amount: 1000, through_spe: yes, spe_holders_favoured: no, spe_lowest_tier: at1}
    - {instrument_id: C2, tier: cet1, amount: 1000, through_spe: yes, spe_holders_favoured: no, spe_lowest_tier: cet1}
    - {<<: *t2, instrument_id: OPEN, through_spe: yes}
  expect:
    A1: {counts_as_at1: 0, findings: [breach RTS 24(1)]}
    A2: {counts_as_at1: 1000, findings: []}
    A3: {counts_as_at1: 1000, findings: []}
    T1: {counts_as_t2: 0, findings: [breach RTS 24(1)]}
    T2: {counts_as_t2: 1000, findings: []}
    T3: {counts_as_t2: 1000, findings: []}
    C1: {counts_as_cet1: 0, says: "lower quality"}
    C2: {counts_as_cet1: 1000}
    OPEN: {counts_as_t2: 1000, findings: [unanswered CRR 63], says: "spe_holders_favoured and spe_lowest_tier"}

- name: the article does not apply on 2 April 2014
  date: 2014-04-02
  instruments:
    - {<<: *t2, instrument_id: T, through_spe: yes, spe_lowest_tier: t2, spe_holders_favoured: yes}
  expect:
    T: {counts_as_t2: 1000, findings: []}

- name: from 3 April better rights disqualify
  date: 2014-04-03
  instruments:
    - {<<: *t2, instrument_id: T, through_spe: yes, spe_lowest_tier: t2, spe_holders_favoured: yes}
  expect:
    T: {counts_as_t2: 0, findings: [breach RTS 24(2)]}

- name: a chain needs its entity
  date: 2024-12-31
  instruments:
    - {instrument_id: A, tier: at1, amount: 1000, spe_lowest_tier: t2}
  refused: through_spe

- name: a special purpose entity of which nothing more is said leaves both questions open
  date: 2024-12-31
  instruments: [{instrument_id: VIA, tier: at1, amount: 400, through_spe: yes}]
  expect:
    VIA: {counts_as_at1: 400, says: [spe_lowest_tier, spe_holders_favoured]}
