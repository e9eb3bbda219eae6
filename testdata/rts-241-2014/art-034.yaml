- name: other assets around 0.5%, on the first day; cash for coupons is free
  date: 2014-04-03
  subsidiaries:
    - &v {subsidiary_id: UNDER, kind: special_purpose_entity, at1: 1000, third_party_at1: 1000, fully_consolidated: yes,
          instruments_eligible: yes, investment_eligible: yes, asset_waiver: yes, dedicated_cash: 60,
          average_assets: 1000, other_assets: 4.99}
    - {<<: *v, subsidiary_id: AT, other_assets: 5}
    - {<<: *v, subsidiary_id: OVER, other_assets: 5.01}
    - {<<: *v, subsidiary_id: SILENT, average_assets: ""}
  expect:
    UNDER: {other_assets_limit: 5, subsidiary_at1: 1000, findings: []}   # 0.5% of 1000
    AT: {subsidiary_at1: 1000, findings: []}
    OVER: {subsidiary_at1: 0, findings: [warning RTS 34(1)(b)]}
    SILENT: {subsidiary_at1: 1000, findings: [unanswered CRR 83(1)], says: average_assets}

- name: a day earlier the waiver stands on the authority's word
  date: 2014-04-02
  subsidiaries: [{<<: *v, subsidiary_id: OVER, other_assets: 5.01}]
  expect:
    OVER: {subsidiary_at1: 1000, other_assets_limit: none}

- name: a permitted higher share, and its cap in euros
  date: 2021-12-31
  subsidiaries:
    - {<<: *v, subsidiary_id: AT, permitted_asset_share: 1%, other_assets: 10}
    - {<<: *v, subsidiary_id: OVER, permitted_asset_share: 1%, other_assets: 10.01}
    - &large {<<: *v, subsidiary_id: CAP, average_assets: 60000000, permitted_asset_share: 1%, other_assets: 500000}
    - {<<: *large, subsidiary_id: PAST, other_assets: 500000.01}
    - {<<: *large, subsidiary_id: HUGE, average_assets: 200000000, other_assets: 900000}
  expect:
    AT: {subsidiary_at1: 1000, findings: []}   # 1% of 1000
    OVER: {subsidiary_at1: 0, findings: [warning RTS 34(2)]}
    CAP: {subsidiary_at1: 1000, findings: []}
    PAST: {subsidiary_at1: 0, findings: [warning RTS 34(2)(b)], says: "above the 500,000.00"}
    HUGE: {subsidiary_at1: 1000, findings: []}   # within 0.5%, which has no cap

- name: the cap in another currency
  date: 2021-12-31
  institution: {currency: PLN, euro_rate: 4.6}
  subsidiaries:
    - {<<: *large, average_assets: 300000000, other_assets: 2300000}   # 500000 x 4.6
    - {<<: *large, subsidiary_id: PAST, average_assets: 300000000, other_assets: 2300000.01}
  expect:
    CAP: {subsidiary_at1: 1000}
    PAST: {subsidiary_at1: 0}

- name: no rate is assumed
  date: 2021-12-31
  institution: {currency: PLN}
  subsidiaries: [*large]
  refused: have a limit in euros

- name: none is needed within 0.5%
  date: 2021-12-31
  institution: {currency: PLN}
  subsidiaries: [{<<: *large, other_assets: 300000}]
  expect:
    CAP: {subsidiary_at1: 1000}

- name: other assets of exactly 500,000 euros within the permitted share are insignificant
  date: 2020-12-31
  institution: {currency: PLN, euro_rate: 4.5}
  capital: {retained_earnings: 900000000}
  subsidiaries:
    - {subsidiary_id: V, kind: special_purpose_entity, t2: 200000000, third_party_t2: 200000000, fully_consolidated: yes, instruments_eligible: yes, investment_eligible: yes,
       asset_waiver: yes, dedicated_cash: 9000000, other_assets: 2250000, average_assets: 225000000, permitted_asset_share: 1%}
  expect: {t2: 200000000}   # 1% of 225,000,000 = 4.5 x 500,000
