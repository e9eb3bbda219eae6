# The conditions for CET1. The share of the first case meets them all; the others change one answer. Model-labelled.

- name: every condition is met
  date: 2025-12-31
  instruments:
    - <<: &share {
        instrument_id: A, tier: cet1, amount: 1000, share_premium: 200, authority_permitted: yes, issued_directly: yes,
        owners_approved: yes, paid_up: yes, funded_by_institution: no, classified_as_equity: yes,
        disclosed_separately: yes, perpetual: yes, redeemable: no, redemption_indicated: no, preferential_rights: no,
        from_distributable_items: yes, distribution_capped: no, distribution_follows_price: no,
        distributions_discretionary: yes, non_payment_is_default: no, cancellation_restricts: no,
        absorbs_first_losses: yes, subordinated: yes, claim_capped: no, secured_or_guaranteed: no,
        seniority_enhanced: no, voting: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    cet1: 1200

- name: the core columns alone count in full, with one finding
  date: 2025-12-31
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)]}   # 1000 + 200
    unanswered_capital: 1200

- name: a maturity date
  date: 2025-12-31
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200, maturity_date: 2060-01-01}
  expect:
    A: {counts_as_cet1: 0, says: "matures on 2060-01-01, and CET1 must be perpetual"}

- name: issued_directly is no
  date: 2025-12-31
  instruments:
    - {<<: *share, issued_directly: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(a)]}

- name: owners_approved is no
  date: 2025-12-31
  instruments:
    - {<<: *share, owners_approved: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(a)]}

- name: paid_up is no
  date: 2025-12-31
  instruments:
    - {<<: *share, paid_up: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(b)]}

- name: funded_by_institution is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, funded_by_institution: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(b)]}

- name: classified_as_equity is no
  date: 2025-12-31
  instruments:
    - {<<: *share, classified_as_equity: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(c)]}

- name: disclosed_separately is no
  date: 2025-12-31
  instruments:
    - {<<: *share, disclosed_separately: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(d)]}

- name: perpetual is no
  date: 2025-12-31
  instruments:
    - {<<: *share, perpetual: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(e)]}

- name: redeemable is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, redeemable: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(f)]}

- name: redemption_indicated is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, redemption_indicated: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(g)]}

- name: preferential_rights is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, preferential_rights: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(i)]}

- name: from_distributable_items is no
  date: 2025-12-31
  instruments:
    - {<<: *share, from_distributable_items: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(ii)]}

- name: distribution_capped is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, distribution_capped: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(iii)]}

- name: distribution_follows_price is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, distribution_follows_price: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(iv)]}

- name: distributions_discretionary is no
  date: 2025-12-31
  instruments:
    - {<<: *share, distributions_discretionary: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(v)]}

- name: non_payment_is_default is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, non_payment_is_default: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(vi)]}

- name: cancellation_restricts is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, cancellation_restricts: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(vii)]}

- name: absorbs_first_losses is no
  date: 2025-12-31
  instruments:
    - {<<: *share, absorbs_first_losses: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(i)]}

- name: subordinated is no
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(j)]}

- name: claim_capped is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, claim_capped: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(k)]}

- name: secured_or_guaranteed is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, secured_or_guaranteed: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(l)]}

- name: seniority_enhanced is yes
  date: 2025-12-31
  instruments:
    - {<<: *share, seniority_enhanced: yes}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(m)]}

- name: a claim_limit is a cap
  date: 2025-12-31
  instruments:
    - {<<: *share, claim_capped: '', claim_limit: 100%}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(k)]}

- name: one question is left empty
  date: 2025-12-31
  instruments:
    - {<<: *share, subordinated: ''}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: subordinated."}

- name: only the paid part counts on 2019-06-26
  date: 2019-06-26
  instruments:
    - {<<: *share, paid_up: no, unpaid_amount: 250}
  expect:
    A: {counts_as_cet1: 950, findings: [breach CRR 28(1)(b)]}   # 1000 - 250 + 200

- name: only the paid part counts on 2019-06-27
  date: 2019-06-27
  instruments:
    - {<<: *share, paid_up: no, unpaid_amount: 250}
  expect:
    A: {counts_as_cet1: 950, findings: [breach CRR 28(1)(b)]}   # 1000 - 250 + 200

- name: nothing is paid, so the premium goes too
  date: 2025-12-31
  instruments:
    - {<<: *share, paid_up: no, unpaid_amount: 1000}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(b)]}

- name: a call date holds out repayment
  date: 2025-12-31
  instruments:
    - {<<: *share, first_call_date: 2030-01-01}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(g)]}

- name: at a cooperative a call date is only queried
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, first_call_date: 2030-01-01}
  expect:
    A: {counts_as_cet1: 1200, findings: [warning CRR 28(1)(g)]}

- name: a cooperative may pay on the issue price and cap the claim
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, distribution_follows_price: yes, claim_capped: yes, claim_limit: 100%}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200

- name: a cooperative that cannot refuse redemption may say so
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, redemption_indicated: yes, refusal_prohibited: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200

- name: one that could refuse may not
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, redemption_indicated: yes, refusal_prohibited: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(g)]}

- name: one that does not say leaves it open
  date: 2025-12-31
  institution: {legal_form: cooperative}
  instruments:
    - {<<: *share, redemption_indicated: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: refusal_prohibited."}

- name: a multiple of one on a voting share
  date: 2025-12-31
  instruments:
    - {<<: *share, dividend_multiple: 1}
  expect:
    A: {counts_as_cet1: 1200}

- name: a higher multiple on a voting share
  date: 2025-12-31
  instruments:
    - {<<: *share, dividend_multiple: 1.01}
  expect:
    A: {counts_as_cet1: 0, says: only instruments with fewer votes may get more}

- name: a higher multiple on a share with no votes
  date: 2025-12-31
  instruments:
    - {<<: *share}
    - {<<: *share, instrument_id: N, voting: no, dividend_multiple: 1.01}
  expect:
    N: {counts_as_cet1: 1200}

- name: a profit transfer to a parent with exactly 90%, on the first day of the exception
  date: 2019-06-27
  instruments:
    - {<<: *share}
  profit_transfer:
    - <<: &deal {
        agreement_id: P, start_date: 2018-01-01, notified_date: 2018-01-01, parent_votes: 90%, parent_capital: 90%,
        same_member_state: yes, for_tax_purposes: yes, may_retain_profit: yes, parent_covers_losses: yes,
        ends_at_year_end: yes}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    P: {findings: []}

- name: the day before the exception
  date: 2019-06-26
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, notified_date: ''}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(1)(h)(v)]}
    P: {findings: []}

- name: a parent with more than 90%
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, parent_votes: 100%, parent_capital: 90.01%}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    findings: []

- name: parent_votes just under 90%
  date: 2019-06-27
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, parent_votes: 89.99%}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(3)(a)]}

- name: parent_capital just under 90%
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, parent_capital: 89.99%}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(3)(a)]}

- name: same_member_state is no
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, same_member_state: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(3)(b)]}

- name: for_tax_purposes is no
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, for_tax_purposes: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(3)(c)]}

- name: may_retain_profit is no
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, may_retain_profit: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(3)(d)]}

- name: parent_covers_losses is no
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, parent_covers_losses: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(3)(e)]}

- name: ends_at_year_end is no
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, ends_at_year_end: no}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(3)(f)]}

- name: an open question about the agreement
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, for_tax_purposes: ''}
  expect:
    A: {counts_as_cet1: 1200, findings: [unanswered CRR 28(1)], says: "leaves open: for_tax_purposes of P."}

- name: a failing agreement on its last day
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, parent_votes: 50%, end_date: 2025-12-31}
  expect:
    A: {counts_as_cet1: 0, findings: [breach CRR 28(3)(a)]}

- name: the day after it
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, parent_votes: 50%, end_date: 2025-12-30, notified_date: 2025-12-30}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    P: {findings: [info CRR 28(3)]}

- name: the day before it starts
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, parent_votes: 50%, start_date: 2026-01-01}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    P: {findings: [info CRR 28(3)]}

- name: a change that was not notified
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, changed_date: 2024-05-01}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200
    P: {findings: [breach CRR 28(3)], says: changed on 2024-05-01}

- name: an end with no later notice
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, end_date: 2024-12-31}
  expect:
    P: {findings: [info CRR 28(3), warning CRR 28(3)]}

- name: no date of notice
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, notified_date: ''}
  expect:
    P: {findings: [unanswered CRR 28(3)]}

- name: two agreements
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal}
    - {<<: *deal, agreement_id: Q}
  expect:
    findings: [breach CRR 28(3)]
    says: P and Q are in force together

- name: an agreement with no instruments
  date: 2025-12-31
  profit_transfer:
    - {<<: *deal}
  expect:
    P: {findings: [warning CRR 28(3)]}

- name: an end before the start
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, end_date: 2017-12-31}
  refused: after start_date

- name: the first day of the CRR
  date: 2014-01-01
  instruments:
    - {<<: *share}
  expect:
    A: {counts_as_cet1: 1200, findings: []}   # 1000 + 200

- name: the day before the CRR
  date: 2013-12-31
  capital: {retained_earnings: 1}
  refused: no rule applies

- name: an unpaid part and a funded part both come off
  date: 2024-09-30
  instruments:
    - {instrument_id: S, tier: cet1, amount: 900, share_premium: 100, unpaid_amount: 200}
  instrument_funding:
    - {funding_id: L, instrument_id: S, amount: 150, impairment: 30}
  expect:
    cet1: 680   # 1000 - 200 - (150 - 30)

- name: a failing agreement that has ended leaves the sound one alone
  date: 2024-09-30
  instruments:
    - {instrument_id: S, tier: cet1, amount: 900}
  profit_transfer:
    - {agreement_id: G1, start_date: 2015-01-01, end_date: 2023-12-31, parent_votes: 80%, parent_capital: 80%}
    - {agreement_id: G2, start_date: 2024-01-01, parent_votes: 90%, parent_capital: 90%}
  expect:
    cet1: 900   # only the second is in force, and 90% is enough

- name: a notice from before the agreement was made is none
  date: 2025-12-31
  instruments:
    - {<<: *share}
  profit_transfer:
    - {<<: *deal, notified_date: 2017-12-31, end_date: 2026-12-31}
  expect:
    P: {findings: [breach CRR 28(3)], says: made or changed on 2018-01-01}   # told a day before it was made
