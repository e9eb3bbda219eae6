# The national forms of similar institutions, and their conditions. Model-labelled.

- name: Austria
  date: 2025-12-31
  institution: {country: AT, national_form: Pfandbriefstelle der österreichischen Landes-Hypothekenbanken}
  expect:
    recognised_form: similar
    findings: [info RTS 7(2)(a)]

- name: Finland
  date: 2025-12-31
  institution: {country: FI, national_form: hypoteekkiyhdistys}
  expect:
    recognised_form: similar
    findings: [info RTS 7(2)(b)]

- name: the day before the list applies
  date: 2014-04-02
  institution: {country: AT, national_form: Pfandbriefstelle der österreichischen Landes-Hypothekenbanken}
  expect:
    recognised_form: none

- name: the day it applies
  date: 2014-04-03
  institution: {country: AT, national_form: Pfandbriefstelle der österreichischen Landes-Hypothekenbanken}
  expect:
    recognised_form: similar

- name: it can issue ordinary shares too
  date: 2025-12-31
  institution: {country: AT, national_form: Pfandbriefstelle der österreichischen Landes-Hypothekenbanken, only_sector_shares: no}
  expect:
    recognised_form: none
    findings: [info RTS 7(2)(a), warning RTS 7(3)]

- name: none of the three traits
  date: 2025-12-31
  institution: {country: AT, national_form: Pfandbriefstelle der österreichischen Landes-Hypothekenbanken,
    hand_back_restricted: no, reserves_locked: no, member_owned: no}
  expect:
    recognised_form: none
    findings: [info RTS 7(2)(a), warning RTS 7(4)]

- name: one trait is enough
  date: 2025-12-31
  institution: {legal_form: similar, form_accepted: yes, only_sector_shares: yes, hand_back_restricted: no,
    member_owned: yes}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  expect:
    recognised_form: similar
    says: "the institution leaves open: national_form."

- name: none is confirmed
  date: 2025-12-31
  institution: {legal_form: similar, form_accepted: yes, only_sector_shares: yes, hand_back_restricted: no}
  instruments:
    - {instrument_id: A, tier: cet1, amount: 1000, share_premium: 200}
  expect:
    recognised_form: similar
    says: "the institution leaves open: member_owned, national_form and reserves_locked."
