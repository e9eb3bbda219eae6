- name: a gain on sale is taken out
  date: 2025-12-31
  capital: {retained_earnings: 1000, gain_on_sale: 70}
  expect:
    deductions: {CRR 32(1): 70}
    cet1: 930                    # 1000 - 70
    non_significant_base: 930    # a filter lowers the base of the thresholds

- name: a negative gain on sale would add to capital
  date: 2025-12-31
  capital: {retained_earnings: 1000, gain_on_sale: -70}
  refused: expected zero or more for gain_on_sale
