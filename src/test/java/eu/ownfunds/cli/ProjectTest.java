package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code project}, as a user calls it. */
class ProjectTest {
    @TempDir
    Path folder;

    private Path book() {
        return Fixtures.write(folder.resolve("in/exposures.csv"), """
                exposure_id,origination_date,gross_amount,npe_date,specific_adjustments
                L\u202e1,2020-01-15,1000,2023-05-31,100
                """);
    }

    @Test
    void printsTheTableAndNamesWhatJumps() {
        Path out = folder.resolve("out");
        Call call = Call.of("project", book(), "--date", "2025-12-31", "--until", "2026-08-15", "--out", out);
        assertThat(call.status()).isZero();
        assertThat(call.out().replaceAll(" +", " "))
                .contains(
                        "2025-12-31 350.00 250.00 (start)",
                        "2026-06-30 1,000.00 900.00 +650.00",
                        "L<U+202E>1 +650.00 +650.00 year 4, CRR 47c(2)(b)");
        assertThat(out.resolve("projection.csv"))
                .hasContent("date,minimum_coverage,shortfall\n2026-03-31,350.00,250.00\n2026-06-30,1000.00,900.00\n");
    }

    @Test
    void aWrongCallIsRefusedAndWritesNothing() {
        Path out = folder.resolve("out");
        Call.of("project", book(), "--date", "2025-12-31", "--out", out).assertRefused("--until");
        Call.of("project", book(), "--until", "2026-12-31", "--out", out).assertRefused("no reporting date");
        Call.of("project", book(), "--date", "2025-12-31", "--until", "2024-12-31", "--out", out)
                .assertRefused("expected 2026-03-31 or later");
        Path capital = Fixtures.write(folder.resolve("bank.yaml"), "capital: [{item: goodwill, amount: 1}]");
        Call.of("project", capital, "--date", "2025-12-31", "--until", "2026-12-31", "--out", out)
                .assertRefused("no exposures");
        Path input = folder.resolve("in");
        Call.of("project", input, "--date", "2025-12-31", "--until", "2026-12-31", "--out", input)
                .assertRefused("the input's own folder");
        assertThat(out).doesNotExist();
    }
}
