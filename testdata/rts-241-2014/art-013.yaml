- name: a loss is deducted as it arises, with one-off losses in full
  date: 2025-05-31
  capital: {retained_earnings: 1000}
  year_to_date: &year {income: 400, expenses: 430, unbooked_losses: 50, year_end_method: yes}
  expect:
    result_to_date: -80   # 400 - 430 - 50
    deductions: {RTS 13(1): 80}
    cet1: 920
    non_significant_base: 920
    findings: []

- name: a profit adds nothing, and does not absorb a loss in other comprehensive income
  date: 2025-05-31
  capital: {retained_earnings: 1000}
  year_to_date: {<<: *year, income: 900, oci_change: -60}
  expect: {deductions: {RTS 13(4): 60}, cet1: 940}

- name: a gain in other comprehensive income does not absorb a loss
  date: 2025-05-31
  capital: {retained_earnings: 1000}
  year_to_date: {<<: *year, oci_change: 500}
  expect: {cet1: 920}

- name: only the loss since the last report is deducted
  date: 2025-05-31
  capital: {retained_earnings: 1000}
  year_to_date: {<<: *year, reported_loss: 30, oci_change: -60, reported_oci_loss: 45}
  expect:
    deductions: {RTS 13(1): 50, RTS 13(4): 15}   # 80 - 30; 60 - 45
    findings: [info RTS 13(3)]

- name: a recovery since the last report is not added back
  date: 2025-05-31
  capital: {retained_earnings: 1000}
  year_to_date: {<<: *year, reported_loss: 200, oci_change: -10, reported_oci_loss: 45}
  expect: {cet1: 1000}

- name: figures drawn up in another way are a breach, and their loss is still deducted
  date: 2025-05-31
  capital: {retained_earnings: 1000}
  year_to_date: {<<: *year, year_end_method: no}
  expect: {cet1: 920, findings: [breach RTS 13(2)]}

- name: the method is unanswered, on the standard's first day
  date: 2014-04-03
  year_to_date: {income: 10, expenses: 10.01}
  expect: {deductions: {RTS 13(1): 0.01}, says: "leaves open: year_end_method"}

- name: the day before, the total is needed
  date: 2014-04-02
  year_to_date: *year
  refused: RTS 13 applies only from 3 April 2014

- name: the total cannot stand beside the table
  date: 2025-05-31
  capital: {current_year_loss: 80}
  year_to_date: *year
  refused: current_year_loss is derived from the table year_to_date

- name: the detail is refused from the first day of the CRR
  date: 2014-01-01
  year_to_date: *year
  refused: RTS 13 applies only from 3 April 2014

- name: equal losses in the result and in other comprehensive income are both deducted
  date: 2024-09-30
  capital: {retained_earnings: 3000}
  year_to_date: {income: 500, expenses: 560, unbooked_losses: 40, reported_loss: 30, oci_change: -90, reported_oci_loss: 20, year_end_method: yes}
  expect: {cet1: 2860}   # 3000 - (100 - 30) - (90 - 20)

- name: a report that took off too much of one loss does not spare the other
  date: 2024-09-30
  capital: {retained_earnings: 3000}
  year_to_date: {income: 500, expenses: 520, reported_loss: 200, oci_change: -90, year_end_method: yes}
  expect: {cet1: 2910}   # 3000 - 0 - 90

- name: figures of zero for the year may stand beside the total loss
  date: 2024-09-30
  capital: {retained_earnings: 3000, current_year_loss: 75}
  year_to_date: {income: 0, expenses: 0, year_end_method: yes}
  expect: {cet1: 2925}   # 3000 - 75
