- name: six contributors are enough, and four with 60% of the market
  date: 2024-12-31
  market_indices:
    - &rate {index_id: SIX, kind: interest_rate, sets_interbank_rates: yes, used_for_own_debt: yes,
             independent_average: yes, quoted_by_panel: yes, panel_size: 6}
    - {<<: *rate, index_id: SEVEN, panel_size: 7}
    - {<<: *rate, index_id: SMALL, panel_size: 6, panel_balance: 10, market_balance: 1000}
    - {<<: *rate, index_id: FIVE, panel_size: 5, panel_balance: 599.99, market_balance: 1000}
    - {<<: *rate, index_id: FOUR, panel_size: 4, panel_balance: 600, market_balance: 1000}
    - {<<: *rate, index_id: MORE, panel_size: 5, panel_balance: 600.01, market_balance: 1000}
    - {<<: *rate, index_id: THIN, panel_size: 4, panel_balance: 599.99, market_balance: 1000}
    - {<<: *rate, index_id: THREE, panel_size: 3, panel_balance: 1000, market_balance: 1000}
    - {<<: *rate, index_id: TINY, panel_size: 3, panel_balance: 10, market_balance: 1000}
  expect:
    SIX: {index_breadth: broad, findings: [info CRR 73(6)]}
    SEVEN: {index_breadth: broad, findings: [info CRR 73(6)]}
    SMALL: {index_breadth: broad, findings: [info CRR 73(6)]}
    FIVE: {index_breadth: narrow, findings: [info CRR 73(6), warning RTS 24a(2)(b)(ii)], panel_market_share: 59.999%}   # 599.99 / 1000
    FOUR: {index_breadth: broad, findings: [info CRR 73(6)], panel_market_share: 60%}   # 600 / 1000
    MORE: {index_breadth: broad, findings: [info CRR 73(6)]}
    THIN: {index_breadth: narrow, findings: [info CRR 73(6), warning RTS 24a(2)(b)(ii)]}
    THREE: {index_breadth: narrow, findings: [info CRR 73(6), warning RTS 24a(2)(b)(i)]}
    TINY: {index_breadth: narrow, findings: [info CRR 73(6), warning RTS 24a(2)(b)(i)]}

- name: each criterion is needed
  date: 2024-12-31
  market_indices:
    - {<<: *rate, index_id: IA, sets_interbank_rates: no}
    - {<<: *rate, index_id: IB, used_for_own_debt: no}
    - {<<: *rate, index_id: IC, independent_average: no}
    - {<<: *rate, index_id: ID, quoted_by_panel: no}
  expect:
    IA: {index_breadth: narrow, findings: [info CRR 73(6), warning RTS 24a(1)(a)]}
    IB: {index_breadth: narrow, findings: [info CRR 73(6), warning RTS 24a(1)(b)]}
    IC: {index_breadth: narrow, findings: [info CRR 73(6), warning RTS 24a(1)(c)]}
    ID: {index_breadth: narrow, findings: [info CRR 73(6), warning RTS 24a(1)(d)]}

- name: a stock index must be diversified
  date: 2024-12-31
  market_indices:
    - {index_id: WIDE, kind: stock, diversified: yes}
    - {index_id: SECTOR, kind: stock, diversified: no}
  expect:
    WIDE: {index_breadth: broad, findings: [info CRR 73(6)]}
    SECTOR: {index_breadth: narrow, findings: [info CRR 73(6), warning RTS 24a(4)]}

- name: an open criterion leaves no verdict
  date: 2024-12-31
  market_indices:
    - {index_id: BARE, kind: interest_rate}
    - {<<: *rate, index_id: FIVE, panel_size: 5}
    - {<<: *rate, index_id: FOUR, panel_size: 4}
  expect:
    BARE: {index_breadth: none, findings: [info CRR 73(6), unanswered RTS 24a], says: "panel_size"}
    FIVE: {index_breadth: none, findings: [info CRR 73(6), unanswered RTS 24a], says: "market_balance and panel_balance"}
    FOUR: {index_breadth: none, says: "market_balance and panel_balance"}

- name: the article does not apply on 6 July 2015
  date: 2015-07-06
  market_indices:
    - {<<: *rate, index_id: THREE, panel_size: 3}
  expect:
    THREE: {index_breadth: none, findings: [info CRR 73(6)]}

- name: it does on 7 July
  date: 2015-07-07
  market_indices:
    - {<<: *rate, index_id: THREE, panel_size: 3}
  expect:
    THREE: {index_breadth: narrow, findings: [info CRR 73(6), warning RTS 24a(2)(b)(i)]}

- name: a panel is not larger than its market
  date: 2024-12-31
  market_indices:
    - {index_id: X, kind: interest_rate, panel_balance: 11, market_balance: 10}
  refused: market_balance

- name: a market is not empty
  date: 2024-12-31
  market_indices:
    - {index_id: X, kind: interest_rate, panel_balance: 0, market_balance: 0}
  refused: market_balance

- name: a panel of four with exactly 60% is broad
  date: 2024-06-30
  market_indices:
    - {index_id: X, kind: interest_rate, sets_interbank_rates: yes, used_for_own_debt: yes, independent_average: yes, quoted_by_panel: yes,
       panel_size: 4, panel_balance: 1800, market_balance: 3000}
  expect: {X: {index_breadth: broad}}
