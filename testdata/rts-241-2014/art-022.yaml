# Model-labelled cases for RTS 22 and CRR 54(4) and (5): a trigger event, its amount and its timetable.
# The rows are grandfathered where a case lists all findings, so that no condition of AT1 adds its own.

- name: a ratio on the trigger does not hit it
  date: 2024-12-31
  institution: &bank {total_risk_exposure: 100000}
  capital: {retained_earnings: 5125}
  instruments:
    - &low {instrument_id: A, tier: at1, amount: 3000, trigger_ratio: 5.125%}
  expect:
    A: {write_down_deadline: none, cet1_below_trigger: none}
    minimum_write_down: none

- name: a cent below it does, and no tier changes
  date: 2025-01-31
  institution: *bank
  capital: {retained_earnings: 5124.99}
  instruments: [*low]
  expect:
    A: {write_down_deadline: 2025-02-28, cet1_below_trigger: 0.01, says: below the 5.125% trigger of A}
    minimum_write_down: 0.01
    cet1: 5124.99
    at1: 3000

- name: a high trigger is hit alone, and the law sets no minimum above 5.125%
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 6000}
  instruments: [*low, {<<: *low, instrument_id: H, trigger_ratio: 7%}]
  expect:
    A: {write_down_deadline: none}
    H: {write_down_deadline: 2025-01-31, cet1_below_trigger: 1000}   # 7000 - 6000
    minimum_write_down: 0

- name: no more than the principal is written down
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 1000}
  instruments: [{<<: *low, share_premium: 500}]
  expect: {minimum_write_down: 3000}   # 4125 is missing

- name: more principal is needed where tax takes a part of the gain
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 4825}
  instruments: [{<<: *low, least_cet1_created: 2250}]
  expect: {minimum_write_down: 400}   # 300 / (2250/3000)

- name: without a ratio nothing is hit
  date: 2024-12-31
  capital: {retained_earnings: 1}
  instruments: [*low]
  expect: {minimum_write_down: none}

- name: nor is an instrument that is not yet issued, or has no principal left
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 5000}
  instruments: [{<<: *low, issue_date: 2025-01-01}, {<<: *low, instrument_id: B, amount: 0}]
  expect: {minimum_write_down: none}

- name: AT1 without its trigger is hit below 5.125%
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 5124.99}
  instruments: &silent [{instrument_id: A, tier: at1, amount: 3000}]
  expect:
    minimum_write_down: 0.01
    A: {findings: [breach RTS 22(1), unanswered CRR 52(1)], cet1_below_trigger: 0.01}

- name: but not at 5.125%
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 5125}
  instruments: *silent
  expect:
    A: {findings: [unanswered CRR 52(1)]}

- name: before the standard a hit is a breach of the CRR
  date: 2014-04-02
  institution: *bank
  capital: {retained_earnings: 5000}
  instruments: &old
    - {<<: *low, issue_date: 2010-01-04, grandfathered: yes, on_trigger: permanent_write_down}
  grandfathering: {applicable_percentage: 80%, at1_base: 10000}
  write_downs:
    - {instrument_id: A, trigger_date: 2014-04-01, principal_before: 3000}
  expect:
    A: {findings: [breach CRR 54(5), warning RTS 22(1), info CRR 486(1)], write_down_deadline: 2014-05-02}
    minimum_write_down: 125

- name: from its first day, of the standard
  date: 2014-04-03
  institution: *bank
  capital: {retained_earnings: 5000}
  instruments: *old
  grandfathering: {applicable_percentage: 80%, at1_base: 10000}
  expect:
    A: {findings: [breach RTS 22(1), info CRR 486(1)]}

- name: on the last day of the month nothing is late
  date: 2020-04-15
  institution: *bank
  capital: {retained_earnings: 5000}
  instruments: *old
  grandfathering: &caps {applicable_percentage: 20%, at1_base: 100000}
  write_downs:
    - &event {instrument_id: A, trigger_date: 2020-03-15, principal_before: 3000, authority_informed: yes, holders_informed: yes}
  expect:
    A: {write_down_deadline: 2020-04-15, findings: [breach RTS 22(1), info RTS 22(2), info CRR 486(1)]}

- name: a day later both steps are, even if the ratio has recovered
  date: 2020-04-16
  institution: *bank
  capital: {retained_earnings: 9000}
  instruments: *old
  grandfathering: *caps
  write_downs: [*event]
  expect:
    A: {write_down_deadline: 2020-04-15, findings: [breach RTS 22(2), breach CRR 54(5)(c), info CRR 486(1)]}

- name: carried out on the last day
  date: 2020-06-30
  instruments: *old
  grandfathering: *caps
  write_downs:
    - &done {<<: *event, amount: 100, done_date: 2020-04-15}
  expect:
    A: {write_down_deadline: none, findings: [info CRR 486(1)]}

- name: set in time, but carried out a day late
  date: 2020-06-30
  instruments: *old
  grandfathering: *caps
  write_downs: [{<<: *done, amount_set_date: 2020-04-15, done_date: 2020-04-16}]
  expect:
    A: {findings: [breach CRR 54(5)(c), info CRR 486(1)], says: came on 2020-04-16}

- name: set on the authority's earlier day
  date: 2020-06-30
  instruments: *old
  grandfathering: *caps
  write_downs: [{<<: *done, authority_deadline: 2020-03-25, amount_set_date: 2020-03-25}]
  expect:
    A: {findings: [info CRR 486(1)]}

- name: set a day after it
  date: 2020-06-30
  instruments: *old
  grandfathering: *caps
  write_downs: [{<<: *done, authority_deadline: 2020-03-25, amount_set_date: 2020-03-26}]
  expect:
    A: {findings: [breach RTS 22(3), info CRR 486(1)]}

- name: the authority cannot extend the month
  date: 2020-06-30
  instruments: *old
  grandfathering: *caps
  write_downs: [{<<: *done, authority_deadline: 2020-04-16}]
  refused: expected 2020-04-15 or an earlier day

- name: nobody was told, and the review was not commissioned
  date: 2020-06-30
  instruments: *old
  grandfathering: *caps
  write_downs: [{<<: *done, authority_informed: no, holders_informed: no, review_required: yes}]
  expect:
    A: {findings: [breach CRR 54(5)(a), breach CRR 54(5)(b), breach RTS 22(4), info CRR 486(1)]}

- name: the review was commissioned, and the row is silent on who was told
  date: 2020-06-30
  instruments: *old
  grandfathering: *caps
  write_downs:
    - {instrument_id: A, trigger_date: 2020-03-15, principal_before: 3000, done_date: 2020-04-01, review_required: yes,
       review_start_date: 2020-03-16}
  expect:
    A: {findings: [warning CRR 54(5), info CRR 486(1)]}

- name: an event after the reporting date has not happened
  date: 2020-03-14
  instruments: *old
  grandfathering: *caps
  write_downs: [*done]
  expect:
    A: {write_down_deadline: none, written_down: none, findings: [info RTS 22(1), info CRR 486(1)]}

- name: Tier 2 has no trigger event
  date: 2020-06-30
  instruments: [{instrument_id: A, tier: t2, amount: 3000}]
  write_downs: [*event]
  refused: expected an at1 instrument

- name: nor has an instrument before its issue
  date: 2020-06-30
  instruments: [{<<: *low, on_trigger: conversion, issue_date: 2020-03-16}]
  write_downs: [*event]
  refused: expected a day on which A had been issued

- name: its principal is part of what can be written down, unless it does not count
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 4725}
  instruments:
    - {<<: *low, amount: 100}
    - {instrument_id: B, tier: at1, amount: 700}
    - {instrument_id: D, tier: at1, amount: 700, maturity_date: 2045-01-01}
  expect:
    minimum_write_down: 400      # 5125 - 4725
    A: {write_down_share: 50}    # 400 x 100/800
    B: {write_down_share: 350}
    D: {write_down_share: none}

- name: a ratio on the lower of two triggers hits only the higher
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 7000}
  instruments: [{<<: *low, trigger_ratio: 0.07}, {<<: *low, instrument_id: H, trigger_ratio: 8%}]
  expect:
    A: {cet1_below_trigger: none}
    H: {cet1_below_trigger: 1000}   # 8000 - 7000

- name: the ratio is compared before rounding
  date: 2024-12-31
  institution: {total_risk_exposure: 1000000000}
  capital: {retained_earnings: 51249999.99}
  instruments: [*low]
  expect: {minimum_write_down: 0.01}

- name: a negative CET1 takes all the principal, from the first day of the CRR
  date: 2014-01-01
  institution: *bank
  capital: {retained_earnings: -100}
  instruments: [*low]
  expect: {minimum_write_down: 3000}   # 5225 is missing

- name: a risk exposure of zero gives no ratio
  date: 2024-12-31
  institution: {total_risk_exposure: 0}
  instruments: [*low]
  expect: {minimum_write_down: none}

- name: an event is followed from 3 April 2014
  date: 2014-04-03
  instruments: *old
  grandfathering: {applicable_percentage: 80%, at1_base: 10000}
  write_downs: [{<<: *event, trigger_date: 2014-04-01}]
  expect:
    A: {write_down_deadline: 2014-05-01, findings: [info RTS 22(2), info CRR 486(1)]}

# ---- The minimum, on own funds as they would be afterwards

- name: only principal that creates CET1 takes a share
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 4825}
  instruments:
    - *low
    - {<<: *low, instrument_id: INERT, on_trigger: nothing}
    - {<<: *low, instrument_id: BARREN, trigger_creates_cet1: no}
    - {<<: *low, instrument_id: NIL, least_cet1_created: 0}
    - {<<: *low, instrument_id: UNDER, trigger_ratio: 5.124%}
  expect:
    minimum_write_down: 300   # 5125 - 4825
    A: {write_down_share: 300}
    INERT: {write_down_share: none, write_down_deadline: none}
    BARREN: {write_down_share: none, write_down_deadline: 2025-01-31}
    NIL: {write_down_share: none}
    UNDER: {write_down_share: none, cet1_below_trigger: 299}   # 5124 - 4825

- name: an unpaid part cannot be written down
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 1000}
  instruments: [{<<: *low, unpaid_amount: 1200}]
  expect:
    minimum_write_down: 1800   # 3000 - 1200

- name: a fraction of a cent restores nothing
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 4825}
  instruments: [{<<: *low, least_cet1_created: 750}]
  expect:
    minimum_write_down: 1200   # 300 / (750/3000); 1199.99 creates 299.9975

- name: AT1 that just bears its deductions afterwards passes nothing up
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 4825}
  instruments: [*low]
  holdings: [{holding_id: S, tier: at1, relation: significant, amount: 2700}]
  expect:
    minimum_write_down: 300   # 2700 of AT1 is left

- name: with a cent more of them no amount restores the ratio
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 4825}
  instruments: [*low]
  holdings: [{holding_id: S, tier: at1, relation: significant, amount: 2700.01}]
  expect:
    minimum_write_down: 3000   # CET1 stops at 4825 + 299.99

- name: share premium stays, and bears deductions
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 4825}
  instruments: [{<<: *low, share_premium: 100}]
  holdings: [{holding_id: S, tier: at1, relation: significant, amount: 2800}]
  expect:
    minimum_write_down: 300   # 2700 + 100 of AT1 is left

- name: principal that does not count takes nothing from AT1
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 4825}
  instruments: [*low, {<<: *low, instrument_id: B, cumulative: yes}]
  holdings: [{holding_id: S, tier: at1, relation: significant, amount: 2850}]
  expect:
    minimum_write_down: 300   # A gives 150 and keeps 2850

- name: more CET1 raises the threshold for deferred tax, so less is needed
  date: 2024-12-31
  institution: *bank
  capital: {retained_earnings: 5000}
  instruments: [*low]
  deferred_tax: [{taxable_entity: P, temporary: 650}]
  expect:
    cet1: 4850   # 5000 - (650 - 500)
    minimum_write_down: 250   # 5250 - (650 - 525) = 5125

- name: grandfathered principal above the cap takes nothing from AT1
  date: 2020-06-30
  institution: *bank
  capital: {retained_earnings: 4825}
  instruments: *old
  grandfathering: {applicable_percentage: 20%, at1_base: 10000}
  holdings: [{holding_id: S, tier: at1, relation: significant, amount: 2000}]
  expect:
    minimum_write_down: 300   # 2700 still fills the cap of 2000

- name: under the cap it does
  date: 2020-06-30
  institution: *bank
  capital: {retained_earnings: 4825}
  instruments: *old
  grandfathering: *caps
  holdings: [{holding_id: S, tier: at1, relation: significant, amount: 2800}]
  expect:
    minimum_write_down: 3000   # CET1 stops at 4825 + 200

# ---- An event on one instrument, and the others

- name: an event reaches every trigger that is no lower, once
  date: 2024-12-31
  instruments:
    - &issued {instrument_id: A, tier: at1, amount: 600, issue_date: 2021-05-03, trigger_ratio: 6%, on_trigger: permanent_write_down}
    - {<<: *issued, instrument_id: B}
    - &higher {<<: *issued, instrument_id: H, trigger_ratio: 6.01%}
    - {<<: *issued, instrument_id: CONVERTS, on_trigger: conversion}
    - {<<: *issued, instrument_id: LIKE}
    - {<<: *issued, instrument_id: LOWER, trigger_ratio: 5.99%}
    - {<<: *higher, instrument_id: SAME_DAY, issue_date: 2024-03-11}
    - {<<: *higher, instrument_id: LATER, issue_date: 2024-03-12}
    - {<<: *higher, instrument_id: NIL, amount: 0}
    - {instrument_id: UNDATED, tier: at1, amount: 600, trigger_ratio: 7%}
  write_downs:
    - &lower {instrument_id: A, trigger_date: 2024-03-11, principal_before: 800, amount: 200, done_date: 2024-03-28,
              authority_informed: yes, holders_informed: yes}
    - {<<: *lower, instrument_id: B}
  expect:
    H: {findings: [breach RTS 22(1), unanswered CRR 52(1)], says: by 2024-04-11}
    CONVERTS: {findings: [breach RTS 22(1), unanswered CRR 52(1)]}
    LIKE: {findings: [breach RTS 21(1), unanswered CRR 52(1)]}
    LOWER: {findings: [unanswered CRR 52(1)]}
    SAME_DAY: {findings: [breach RTS 22(1), unanswered CRR 52(1)]}
    LATER: {findings: [unanswered CRR 52(1)]}
    NIL: {findings: [unanswered CRR 52(1)]}
    UNDATED: {findings: [unanswered CRR 52(1)], says: issue_date}

- name: an event at 5.125% reaches AT1 whose trigger is not given
  date: 2024-12-31
  instruments: [{<<: *issued, trigger_ratio: 5.125%}, {instrument_id: H, tier: at1, amount: 600, issue_date: 2021-05-03}]
  write_downs: [*lower]
  expect:
    H: {findings: [breach RTS 22(1), unanswered CRR 52(1)]}

- name: its own event answers for it while still open
  date: 2024-12-31
  instruments: [*issued, *higher]
  write_downs: [*lower, {<<: *lower, instrument_id: H, trigger_date: 2024-03-01, done_date: 2024-03-11}]
  expect:
    H: {findings: [unanswered CRR 52(1)]}

- name: or within the month
  date: 2024-12-31
  instruments: [*issued, *higher]
  write_downs: [*lower, {<<: *lower, instrument_id: H, trigger_date: 2024-04-11, done_date: 2024-04-12}]
  expect:
    H: {findings: [unanswered CRR 52(1)]}

- name: one that was over the day before does not
  date: 2024-12-31
  instruments: [*issued, *higher]
  write_downs: [*lower, {<<: *lower, instrument_id: H, trigger_date: 2024-03-01, done_date: 2024-03-10}]
  expect:
    H: {findings: [breach RTS 22(1), unanswered CRR 52(1)]}

- name: nor one after the month, though it took all the principal
  date: 2024-12-31
  instruments: [*issued, {<<: *higher, amount: 0}]
  write_downs: [*lower, {<<: *lower, instrument_id: H, trigger_date: 2024-04-12, amount: 800, done_date: 2024-04-15}]
  expect:
    H: {findings: [breach RTS 22(1), unanswered CRR 52(1)]}

- name: an open event and a hit at the reporting date are one breach
  date: 2024-03-20
  institution: *bank
  capital: {retained_earnings: 5500}
  instruments: [*issued, *higher]
  write_downs: [*lower]
  expect:
    H: {findings: [breach RTS 22(1), unanswered CRR 52(1)]}

- name: an event after the reporting date reaches nothing
  date: 2024-03-10
  instruments: [*issued, *higher]
  write_downs: [*lower]
  expect:
    H: {findings: [unanswered CRR 52(1)]}

- name: nor does one that is measured abroad
  date: 2024-12-31
  instruments:
    - {<<: *issued, trigger_measured_abroad: yes, foreign_trigger_accepted: yes, domicile: third_country}
    - *higher
  write_downs: [*lower]
  expect:
    H: {findings: [unanswered CRR 52(1)]}

- name: a write-down also frees deferred tax
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1000}
  deferred_tax: [{taxable_entity: T, temporary: 185}]
  instruments: [{instrument_id: P, tier: at1, amount: 400, trigger_ratio: 5.125%, on_trigger: conversion}]
  expect: {minimum_write_down: 100}   # 1100 - (185 - 110) = 1025

- name: Tier 2 deductions that pass through AT1 make the whole principal due
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 945, t2_instruments: 100}
  holdings: [{holding_id: H, tier: t2, relation: significant, amount: 450}]
  instruments: [{instrument_id: P, tier: at1, amount: 400, trigger_ratio: 5.125%, on_trigger: permanent_write_down}]
  expect: {minimum_write_down: 400}   # AT1 bears 350, so CET1 stops at 995

- name: rows that are not issued, not AT1 or without a trigger of their own take no share
  date: 2018-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 965}
  grandfathering: {applicable_percentage: 40%, at1_base: 1000}
  instruments:
    - {instrument_id: P, tier: at1, amount: 400, trigger_ratio: 5.125%, on_trigger: permanent_write_down}
    - {instrument_id: NEXT, tier: at1, amount: 400, issue_date: 2018-07-02, trigger_ratio: 7%, on_trigger: conversion}
    - {instrument_id: HYBRID, tier: at1, amount: 300, issue_date: 2006-02-01, grandfathered: yes}
  expect: {P: {write_down_share: 60}, HYBRID: {write_down_share: none}}   # 1025 - 965

- name: notes that the bank holds itself are written down and create nothing
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 965}
  instruments:
    - {instrument_id: P, tier: at1, amount: 400, group_held_amount: 100, least_cet1_created: 300, trigger_ratio: 5.125%, on_trigger: permanent_write_down}
  expect: {minimum_write_down: 80}   # three quarters of 80 is the 60 that is missing

- name: the deduction for a permitted call shrinks with the principal that is written down
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 965}
  instruments: [{instrument_id: P, tier: at1, amount: 400, issue_date: 2019-09-02, trigger_ratio: 5.125%, on_trigger: permanent_write_down}]
  reductions: [{reduction_id: CALL, instrument_id: P, amount: 400, application_date: 2024-01-02, permission_date: 2024-05-06, action_date: 2024-09-02}]
  expect: {at1: 0, minimum_write_down: 60}   # 340 is then left to call, so nothing passes up

- name: a partly paid instrument with a premium loses only the principal that counted
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 945}
  holdings: [{holding_id: H, tier: at1, relation: significant, amount: 120}]
  instruments:
    - {instrument_id: P, tier: at1, amount: 400, unpaid_amount: 200, share_premium: 100, least_cet1_created: 100, trigger_ratio: 5.125%, on_trigger: permanent_write_down}
  expect: {at1: 80, minimum_write_down: 160}   # 160 creates 80, and leaves 20 + 100 of AT1 for the deduction of 120

- name: a write-down of funded notes leaves the funding to come off what remains
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 905}
  holdings: [{holding_id: H, tier: at1, relation: significant, amount: 200}]
  instruments: [{instrument_id: P, tier: at1, amount: 400, trigger_ratio: 5.125%, on_trigger: permanent_write_down}]
  instrument_funding: [{funding_id: F, instrument_id: P, amount: 100}]
  expect: {minimum_write_down: 320}   # from 100 to 300 each unit passes a deduction up; then 905 + 320 - 200 = 1025

- name: with that write-down of funded notes booked, the ratio is restored
  date: 2024-06-30
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 1225}
  holdings: [{holding_id: H, tier: at1, relation: significant, amount: 200}]
  instruments: [{instrument_id: P, tier: at1, amount: 80, trigger_ratio: 5.125%, on_trigger: permanent_write_down}]
  instrument_funding: [{funding_id: F, instrument_id: P, amount: 100}]
  expect: {cet1: 1025, minimum_write_down: none}   # the funding leaves no AT1, so 200 passes up

- name: a ratio a hair under the trigger hits it, and the month ends with February
  date: 2025-01-31
  institution: {total_risk_exposure: 20000.01}
  capital: {retained_earnings: 1025}
  instruments: [{instrument_id: P, tier: at1, amount: 400, trigger_ratio: 5.125%, on_trigger: conversion}]
  expect: {minimum_write_down: 0.01, P: {write_down_deadline: 2025-02-28}}   # 1025.0005125 is needed

- name: an event spares a later issue and a lower trigger
  date: 2024-12-31
  institution: {total_risk_exposure: 20000}
  capital: {retained_earnings: 2500}
  instruments:
    - {instrument_id: MID, tier: at1, amount: 150, issue_date: 2020-03-02, trigger_ratio: 7%, on_trigger: permanent_write_down}
    - {instrument_id: LOW, tier: at1, amount: 300, issue_date: 2020-03-02, trigger_ratio: 5.125%, on_trigger: permanent_write_down}
    - {instrument_id: NEW, tier: at1, amount: 300, issue_date: 2024-03-02, trigger_ratio: 7%, on_trigger: permanent_write_down}
  write_downs: [{instrument_id: MID, trigger_date: 2024-03-01, principal_before: 200, amount: 50, done_date: 2024-04-01, authority_informed: yes, holders_informed: yes}]
  expect:
    LOW: {findings: [unanswered CRR 52(1)]}
    NEW: {findings: [unanswered CRR 52(1)]}
