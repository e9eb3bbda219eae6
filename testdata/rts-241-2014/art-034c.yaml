# Model-labelled cases for RTS 34c: a material change. The requirement is a quarter of the overheads.

- name: a rise of just under 20%
  date: 2015-04-13
  overheads: {total_expenses: 1000000, projected_overheads: 1199999.99}
  expect:
    material_change: no
    findings: [info CRR 97(1)]

- name: a rise of 20%
  date: 2019-12-31
  overheads: {total_expenses: 1000000, projected_overheads: 1200000}
  expect:
    material_change: yes
    findings: [info CRR 97(1), warning RTS 34c(1)(a)]

- name: a fall of 20%
  date: 2019-12-31
  overheads: {total_expenses: 1000000, projected_overheads: 800000}
  expect:
    material_change: yes
    findings: [info CRR 97(1), warning RTS 34c(1)(a)]

- name: a fall of just under 20%
  date: 2019-12-31
  overheads: {total_expenses: 1000000, projected_overheads: 800000.01}
  expect:
    material_change: no
    findings: [info CRR 97(1)]

- name: a requirement that moves by just under 2 million
  date: 2019-12-31
  overheads: {total_expenses: 100000000, projected_overheads: 107999999.99}
  expect:   # 8%, and 1,999,999.9975
    material_change: no
    findings: [info CRR 97(1)]

- name: a requirement that moves by 2 million
  date: 2019-12-31
  overheads: {total_expenses: 100000000, projected_overheads: 108000000}
  expect:   # 8%, and 8,000,000 / 4
    material_change: yes
    findings: [info CRR 97(1), warning RTS 34c(1)(b)]

- name: both grounds at once
  date: 2019-12-31
  overheads: {total_expenses: 10000000, projected_overheads: 20000000}
  expect:   # 100%, and 2,500,000
    material_change: yes
    findings: [info CRR 97(1), warning RTS 34c(1)(a), warning RTS 34c(1)(b)]

- name: a requirement of 125,000 takes the 20% test
  date: 2019-12-31
  overheads: {total_expenses: 500000, projected_overheads: 400000}
  expect:
    material_change: yes
    findings: [info CRR 97(1), warning RTS 34c(1)(a)]

- name: one just under 125,000 does not
  date: 2019-12-31
  overheads: {total_expenses: 499999.99, projected_overheads: 390000}
  expect:   # 22%
    material_change: no
    findings: [info CRR 97(1)]

- name: a projected requirement of 150,000 takes the 20% test
  date: 2019-12-31
  overheads: {total_expenses: 400000, projected_overheads: 600000}
  expect:   # 50%
    material_change: yes
    findings: [info CRR 97(1), warning RTS 34c(1)(a)]

- name: one just under 150,000 does not
  date: 2019-12-31
  overheads: {total_expenses: 400000, projected_overheads: 599999.99}
  expect:   # under 100%
    material_change: no
    findings: [info CRR 97(1)]

- name: a small firm that doubles
  date: 2019-12-31
  overheads: {total_expenses: 200000, projected_overheads: 400000}
  expect:
    material_change: yes
    findings: [info CRR 97(1), warning RTS 34c(2)]

- name: a small firm that nearly doubles
  date: 2019-12-31
  overheads: {total_expenses: 200000, projected_overheads: 399999.99}
  expect:
    material_change: no
    findings: [info CRR 97(1)]

- name: from no overheads, any rise is material
  date: 2019-12-31
  overheads: {total_expenses: 0, projected_overheads: 1000}
  expect:
    material_change: yes
    findings: [info CRR 97(1), warning RTS 34c(2)]

- name: from none to none is no change
  date: 2019-12-31
  overheads: {total_expenses: 0, projected_overheads: 0}
  expect:
    material_change: no
    findings: [info CRR 97(1)]

- name: 20% is exact for a part year, and the requirement stays as it is
  date: 2019-12-31
  overheads: {total_expenses: 500000, months: 9, projected_overheads: 800000}
  expect:
    material_change: yes                       # 500000 x 12/9 x 1.2 = 800000
    fixed_overheads_requirement: 166666.67
    projected_overheads_requirement: 200000

- name: the limits are converted at the given rate
  date: 2019-12-31
  institution: {currency: SEK, euro_rate: 10}
  overheads: {total_expenses: 1000000, projected_overheads: 1500000}
  expect: {material_change: no}   # 250,000 kronor is 25,000 euros: a small firm, and 50% is under 100%

- name: the same needs a rate
  date: 2019-12-31
  institution: {currency: SEK}
  overheads: {total_expenses: 1000000, projected_overheads: 1500000}
  refused: expected the worth of one euro in SEK

- name: so does a rise of just under 100%
  date: 2019-12-31
  institution: {currency: SEK}
  overheads: {total_expenses: 1000000, projected_overheads: 1999999.99}
  refused: expected the worth of one euro in SEK

- name: doubling is material at any rate
  date: 2019-12-31
  institution: {currency: SEK}
  overheads: {total_expenses: 1000000, projected_overheads: 2000000}
  expect: {material_change: yes}

- name: no change needs no rate
  date: 2019-12-31
  institution: {currency: SEK}
  overheads: {total_expenses: 1000000, projected_overheads: 1000000}
  expect: {material_change: no}

- name: nor does a firm without a projection
  date: 2019-12-31
  institution: {currency: SEK}
  overheads: {total_expenses: 1000000}
  expect: {material_change: none, fixed_overheads_requirement: 250000}

- name: a small firm projected at exactly 150,000 euros is judged as a large one, in kroner
  date: 2019-12-31
  institution: {currency: DKK, euro_rate: 7.5}
  overheads: {total_expenses: 2700000, months: 9, projected_overheads: 4500000}
  expect: {material_change: "yes"}   # EUR 120,000 to 150,000 is 25%

- name: a small firm that projects no overheads changes by 100%
  date: 2019-12-31
  overheads: {total_expenses: 90000, projected_overheads: 0}
  expect: {material_change: "yes", projected_overheads_requirement: 0}
