# The national forms of cooperatives, and their conditions. Model-labelled.

- name: Austria
  date: 2025-12-31
  institution: {country: AT, national_form: eingetragene Genossenschaft}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(a)]

- name: Belgium
  date: 2025-12-31
  institution: {country: BE, national_form: société coopérative}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(b)]

- name: Cyprus
  date: 2025-12-31
  institution: {country: CY, national_form: Συνεργατικό Πιστωτικό Ίδρυμα}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(c)]

- name: the Czech Republic
  date: 2025-12-31
  institution: {country: CZ, national_form: spořitelní a úvěrní družstvo}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(d)]

- name: Denmark
  date: 2025-12-31
  institution: {country: DK, national_form: andelskasse}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(e)]

- name: Finland
  date: 2025-12-31
  institution: {country: FI, national_form: osuuspankki}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(f)]

- name: France
  date: 2025-12-31
  institution: {country: FR, national_form: société coopérative}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(g)]

- name: Germany
  date: 2025-12-31
  institution: {country: DE, national_form: eingetragene Genossenschaft}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(h)]

- name: Greece
  date: 2025-12-31
  institution: {country: GR, national_form: Πιστωτικός Συνεταιρισμός}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(i)]

- name: Hungary
  date: 2025-12-31
  institution: {country: HU, national_form: szövetkezeti hitelintézet}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(j)]

- name: Italy
  date: 2025-12-31
  institution: {country: IT, national_form: banca popolare}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(k)]

- name: Lithuania
  date: 2023-05-09
  institution: {country: LT, national_form: centrinė kredito unija}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(ka)]

- name: Luxembourg
  date: 2025-12-31
  institution: {country: LU, national_form: société coopérative}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(l)]

- name: the Netherlands
  date: 2025-12-31
  institution: {country: NL, national_form: coöperatie}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(m)]

- name: Poland
  date: 2025-12-31
  institution: {country: PL, national_form: bank spółdzielczy}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(n)]

- name: Portugal
  date: 2025-12-31
  institution: {country: PT, national_form: Caixa de Crédito Agrícola Mútuo}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(o)]

- name: Romania
  date: 2025-12-31
  institution: {country: RO, national_form: organizație cooperatistă de credit}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(p)]

- name: Spain
  date: 2025-12-31
  institution: {country: ES, national_form: cooperativa de crédito}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(q)]

- name: Sweden
  date: 2025-12-31
  institution: {country: SE, national_form: medlemsbank}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(r)]

- name: the United Kingdom
  date: 2025-12-31
  institution: {country: GB, national_form: cooperative society}
  expect:
    recognised_form: cooperative
    findings: [info RTS 4(2)(s)]

- name: the day before the list applies
  date: 2014-04-02
  institution: {country: AT, national_form: eingetragene Genossenschaft}
  expect:
    recognised_form: none

- name: the day it applies
  date: 2014-04-03
  institution: {country: AT, national_form: eingetragene Genossenschaft}
  expect:
    recognised_form: cooperative

- name: it can issue ordinary shares too
  date: 2025-12-31
  institution: {country: AT, national_form: eingetragene Genossenschaft, only_sector_shares: no}
  expect:
    recognised_form: none
    findings: [info RTS 4(2)(a), warning RTS 4(3)]

- name: hand_back_restricted is no
  date: 2025-12-31
  institution: {country: AT, national_form: eingetragene Genossenschaft, hand_back_restricted: no}
  expect:
    recognised_form: none
    findings: [info RTS 4(2)(a), warning RTS 4(4)]

- name: Lithuania the day before it is listed
  date: 2023-05-08
  institution: {legal_form: cooperative, country: LT, national_form: centrinė kredito unija}
  expect:
    recognised_form: none

- name: case, accents and spacing do not matter
  date: 2025-12-31
  institution: {country: pl, national_form: BANK  SPOLDZIELCZY}
  expect:
    recognised_form: cooperative

- name: nor in Greek, under the code that the Union uses
  date: 2025-12-31
  institution: {country: EL, national_form: ΠΙΣΤΩΤΙΚΟΣ ΣΥΝΕΤΑΙΡΙΣΜΟΣ}
  expect:
    recognised_form: cooperative

- name: nor does punctuation
  date: 2025-12-31
  institution: {country: UK, national_form: Co-operative Society}
  expect:
    recognised_form: cooperative

- name: another country's form
  date: 2025-12-31
  institution: {legal_form: cooperative, country: FR, national_form: eG}
  expect:
    recognised_form: none
