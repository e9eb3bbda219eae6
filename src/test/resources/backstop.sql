-- The benchmark's peer: the backstop as in force from 2025, for the columns that the benchmark's book has.
-- It checks no input, cites nothing, and writes its rows in any order.
SET preserve_insertion_order = false;

CREATE TEMP TABLE book AS
FROM read_csv('${book}/exposures.csv', auto_detect = false, header = true, columns = {
    exposure_id: 'VARCHAR', obligor_id: 'VARCHAR', origination_date: 'DATE', gross_amount: 'DECIMAL(18,2)',
    npe_date: 'DATE', days_past_due: 'INTEGER', specific_adjustments: 'DECIMAL(18,2)'});

-- CRR 47a(3): arrears on more than 20% of an obligor's debt pull in the rest.
CREATE TEMP TABLE pulled AS
SELECT obligor_id FROM book
WHERE obligor_id IN (SELECT obligor_id FROM book WHERE days_past_due > 90)
GROUP BY obligor_id
HAVING sum(gross_amount) FILTER (days_past_due > 90) > 0.2 * sum(gross_amount);

CREATE TEMP TABLE npe AS
WITH dated AS (
    SELECT *, CASE WHEN npe_date <= DATE '${date}' THEN npe_date
                   WHEN days_past_due > 90 THEN DATE '${date}' - (days_past_due - 91)
                   WHEN obligor_id IN (FROM pulled) THEN DATE '${date}' END AS since
    FROM book),
aged AS (SELECT *, CAST(year(DATE '${date}') - year(since) AS INTEGER) AS years FROM dated WHERE since IS NOT NULL)
SELECT exposure_id, gross_amount, specific_adjustments, since, origination_date < DATE '2019-04-26' AS exempt,
       greatest(1, years + CAST(since + to_years(years) < DATE '${date}' AS INTEGER)) AS year
FROM aged;

CREATE TEMP TABLE assessed AS
WITH cover AS (
    SELECT exposure_id,
           sum(amount) FILTER (kind = 'public_guarantee') AS public,
           sum(amount) FILTER (kind IN ('public_guarantee', 'immovable_property')) AS public_or_property,
           sum(amount) AS any_kind
    FROM read_csv('${book}/protection.csv', auto_detect = false, header = true,
                  columns = {exposure_id: 'VARCHAR', kind: 'VARCHAR', amount: 'DECIMAL(18,2)'})
    WHERE exposure_id IN (SELECT exposure_id FROM npe)
    GROUP BY exposure_id),
filled AS (
    SELECT npe.*, least(gross_amount, coalesce(public, 0)) AS first,
           least(gross_amount, coalesce(public_or_property, 0)) AS second,
           least(gross_amount, coalesce(any_kind, 0)) AS third
    FROM npe LEFT JOIN cover USING (exposure_id))
SELECT exposure_id, exempt, year, since, CASE WHEN NOT exempt THEN specific_adjustments END AS available,
       CASE WHEN NOT exempt THEN round(
           first * [0, 0, 0, 0, 0, 0, 0, 1.00][least(year, 8)]
           + (second - first) * [0, 0, 0, 0.25, 0.35, 0.55, 0.70, 0.80, 0.85, 1.00][least(year, 10)]
           + (third - second) * [0, 0, 0, 0.25, 0.35, 0.55, 0.80, 1.00][least(year, 8)]
           + (gross_amount - third) * [0, 0, 0.35, 1.00][least(year, 4)], 2) END AS minimum
FROM filled;

COPY (
    SELECT exposure_id,
           CASE WHEN exempt THEN 'exempt' WHEN NOT exempt THEN 'non_performing' ELSE 'performing' END AS status,
           year, gross_amount AS exposure_value, minimum AS minimum_coverage, available AS available_coverage,
           CASE WHEN NOT exempt THEN greatest(minimum - available, 0) END AS shortfall, since AS non_performing_since
    FROM book LEFT JOIN assessed USING (exposure_id)
) TO '${out}/exposures.csv' (HEADER);
