# Checks of the input: tables that seem to have lost rows. Model-labelled.
# Only a file has a header or a line end, so the warnings are in the folder incomplete.

- name: a list that a document leaves empty is meant so
  date: 2024-06-30
  capital: {retained_earnings: 600}
  holdings: []
  expect: {findings: []}

- name: a loan book that a document leaves empty has a shortfall of zero
  date: 2024-06-30
  exposures: []
  expect: {npe: {minimum_coverage: 0, shortfall: 0}, findings: []} # a sum of no rows
