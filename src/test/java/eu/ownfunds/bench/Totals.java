package eu.ownfunds.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;

/** What the rows of an {@code exposures.csv} add up to, on which ownfunds and its peers must agree. */
record Totals(long rows, long nonPerforming, BigDecimal value, BigDecimal minimum, BigDecimal shortfall) {
    static Totals of(Path results) throws IOException {
        BigDecimal none = new BigDecimal("0.00");
        Totals totals = new Totals(0, 0, none, none, none);
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(results.resolve("exposures.csv"))) {
            for (NamedCsvRecord row : csv) {
                totals = new Totals(
                        totals.rows + 1,
                        totals.nonPerforming + (row.getField("year").isEmpty() ? 0 : 1),
                        plus(totals.value, row.getField("exposure_value")),
                        plus(totals.minimum, row.getField("minimum_coverage")),
                        plus(totals.shortfall, row.getField("shortfall")));
            }
        }
        return totals;
    }

    private static BigDecimal plus(BigDecimal total, String cell) {
        return cell.isEmpty() ? total : total.add(new BigDecimal(cell));
    }
}
