- name: a third party's claim defeats the permission, and a need for consent only puts it in doubt
  date: 2014-04-03
  pension_funds:
    - &claimed {fund_id: CLAIMED, amount: 500, usable_amount: 200, permitted: yes, unrestricted: yes, third_party_claims: yes}
    - {fund_id: CONSENT, amount: 500, usable_amount: 200, permitted: yes, unrestricted: yes, approval_needed: yes}
    - {fund_id: PLAIN, amount: 500, third_party_claims: yes, approval_needed: yes}
  expect:
    CLAIMED: {deductions: {CRR 41(1): 500}, findings: [breach RTS 15(1)], pension_assets_not_deducted: none}
    CONSENT: {deductions: {CRR 41(1): 300}, findings: [warning RTS 15(2)]}   # 500 - 200
    PLAIN: {deductions: {CRR 41(1): 500}, findings: []}                      # it claims no relief

- name: the day before the standard, the permission stands
  date: 2014-04-02
  pension_funds: [*claimed]
  expect:
    CLAIMED: {deductions: {CRR 41(1): 300}, findings: []}

- name: a claim of others ends the permitted relief, but not that for tax
  date: 2014-04-03
  capital: {retained_earnings: 3000}
  pension_funds: [{fund_id: F, amount: 400, deferred_tax_liability: 100, usable_amount: 120, permitted: yes, unrestricted: yes, third_party_claims: yes}]
  expect: {cet1: 2700}   # 3000 - (400 - 100)
