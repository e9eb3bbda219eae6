# The national forms of savings institutions, and their conditions. Model-labelled.

- name: Austria
  date: 2025-12-31
  institution: {country: AT, national_form: Sparkasse}
  expect:
    recognised_form: savings
    findings: [info RTS 5(2)(a)]

- name: Denmark
  date: 2025-12-31
  institution: {country: DK, national_form: sparekasse}
  expect:
    recognised_form: savings
    findings: [info RTS 5(2)(b)]

- name: Finland
  date: 2025-12-31
  institution: {country: FI, national_form: säästöpankki}
  expect:
    recognised_form: savings
    findings: [info RTS 5(2)(c)]

- name: Germany
  date: 2025-12-31
  institution: {country: DE, national_form: Sparkasse}
  expect:
    recognised_form: savings
    findings: [info RTS 5(2)(d)]

- name: Spain
  date: 2025-12-31
  institution: {country: ES, national_form: caja de ahorros}
  expect:
    recognised_form: savings
    findings: [info RTS 5(2)(e)]

- name: Sweden
  date: 2025-12-31
  institution: {country: SE, national_form: sparbank}
  expect:
    recognised_form: savings
    findings: [info RTS 5(2)(f)]

- name: the day before the list applies
  date: 2014-04-02
  institution: {country: AT, national_form: Sparkasse}
  expect:
    recognised_form: none

- name: the day it applies
  date: 2014-04-03
  institution: {country: AT, national_form: Sparkasse}
  expect:
    recognised_form: savings

- name: it can issue ordinary shares too
  date: 2025-12-31
  institution: {country: AT, national_form: Sparkasse, only_sector_shares: no}
  expect:
    recognised_form: none
    findings: [info RTS 5(2)(a), warning RTS 5(3)]

- name: reserves_locked is no
  date: 2025-12-31
  institution: {country: AT, national_form: Sparkasse, reserves_locked: no}
  expect:
    recognised_form: none
    findings: [info RTS 5(2)(a), warning RTS 5(4)]
