# Reads kreditliste.csv, a made-up export of a German core banking system.
format_version: 1
decimal: comma
dates: day_first

institution:
  constants: {name: Musterbank eG, reporting_date: 2025-12-31}

exposures:
  columns:
    exposure_id: Konto
    obligor_id: Kunde
    kind: Produkt
    origination_date: Zusage am
    gross_amount: Saldo
    npe_date: Notleidend seit
    specific_adjustments: EWB
    protection_kind: Sicherheit
    protection_amount: Sicherheitenwert
  codes:
    kind: {DAR: debt_instrument, KK: debt_instrument, AVAL: financial_guarantee}
    protection_kind: {GS: immovable_property, keine: ""}
