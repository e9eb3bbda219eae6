- name: additional value adjustments are deducted
  date: 2014-01-01
  capital: {retained_earnings: 1000, additional_value_adjustments: 12.34}
  expect:
    deductions: {CRR 34: 12.34}
    cet1: 987.66                   # 1000 - 12.34
    non_significant_base: 987.66

- name: they cannot be negative
  date: 2025-12-31
  capital: {retained_earnings: 1000, additional_value_adjustments: -1}
  refused: expected zero or more for additional_value_adjustments

- name: value adjustments lower both thresholds
  date: 2025-06-30
  capital: {retained_earnings: 1100, additional_value_adjustments: 100}
  deferred_tax: [{taxable_entity: T, temporary: 600}]
  expect: {individual_threshold: 100, combined_threshold: 70.6, cet1: 470.6}   # 17.65% of 1000 - 600; 400 + 70.60
