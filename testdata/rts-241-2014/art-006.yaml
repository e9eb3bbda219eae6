# The national forms of mutuals, and their conditions. Model-labelled.

- name: Denmark
  date: 2025-12-31
  institution: {country: DK, national_form: forening}
  expect:
    recognised_form: mutual
    findings: [info RTS 6(2)(a)]

- name: Ireland
  date: 2025-12-31
  institution: {country: IE, national_form: building society}
  expect:
    recognised_form: mutual
    findings: [info RTS 6(2)(b)]

- name: the United Kingdom
  date: 2025-12-31
  institution: {country: GB, national_form: building society}
  expect:
    recognised_form: mutual
    findings: [info RTS 6(2)(c)]

- name: the day before the list applies
  date: 2014-04-02
  institution: {country: DK, national_form: forening}
  expect:
    recognised_form: none

- name: the day it applies
  date: 2014-04-03
  institution: {country: DK, national_form: forening}
  expect:
    recognised_form: mutual

- name: it can issue ordinary shares too
  date: 2025-12-31
  institution: {country: DK, national_form: forening, only_sector_shares: no}
  expect:
    recognised_form: none
    findings: [info RTS 6(2)(a), warning RTS 6(3)]

- name: member_owned is no
  date: 2025-12-31
  institution: {country: DK, national_form: forening, member_owned: no}
  expect:
    recognised_form: none
    findings: [info RTS 6(2)(a), warning RTS 6(4)]
