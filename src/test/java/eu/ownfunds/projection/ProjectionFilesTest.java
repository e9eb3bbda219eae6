package eu.ownfunds.projection;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files, as a spreadsheet and a browser would meet them. */
class ProjectionFilesTest {
    private static final String BOOK = """
            institution: [{name: "<script>alert(1)</script> & Sons\\u202Ex"}]
            exposures:
            - {exposure_id: "007", origination_date: 2020-01-15, gross_amount: 1000, npe_date: 2023-05-31,
               specific_adjustments: 400}
            - {exposure_id: "=1+<b>", origination_date: 2020-01-15, gross_amount: 90.10, npe_date: 2020-06-30,
               cure_date: 2026-06-01}
            - {exposure_id: STILL, origination_date: 2020-01-15, gross_amount: 5, npe_date: 2020-06-30}
            """;

    @TempDir
    Path folder;

    private Path project(String until) {
        Path out = folder.resolve("out");
        Projections.PROJECTOR.projectInto(
                out, Projections.yaml(folder, BOOK), Projections.horizon("2025-12-31", until));
        return out;
    }

    @Test
    void theTablesHoldTheQuarterEndsAndWhatMovesBetweenThem() {
        Path out = project("2026-09-30");
        assertThat(out.resolve("projection.csv")).hasContent("""
                date,minimum_coverage,shortfall
                2026-03-31,445.10,95.10
                2026-06-30,1005.00,605.00
                2026-09-30,1005.00,605.00
                """);
        assertThat(out.resolve("projection-jumps.csv")).hasContent("""
                date,exposure_id,status,year,minimum_coverage_change,shortfall_change,paragraphs
                2026-06-30,007,non_performing,4,650.00,600.00,CRR 47c(2)(b)
                2026-06-30,'=1+<b>,performing,,-90.10,-90.10,CRR 47a(3)
                """);
    }

    @Test
    void thePageIsSelfContainedAndKeepsTextAsText() throws IOException {
        assertThat(Files.readString(project("2026-09-30").resolve("projection.html")))
                .contains("&lt;script&gt;alert(1)", "1+&lt;b&gt;", "Sons&lt;U+202E&gt;x", "<svg", "+509.90")
                .doesNotContain("<script", "<b>", "src=", "href=", "url(");
    }

    @Test
    void aProjectionReplacesItsOwnFilesAndLeavesThoseOfARun() throws IOException {
        Path out = project("2026-09-30");
        Fixtures.ENGINE.assessInto(out, Input.of(List.of(Fixtures.loan("L").build())), Fixtures.DATE);
        byte[] summary = Files.readAllBytes(out.resolve("summary.json"));
        assertThat(Files.readAllLines(out.resolve("projection.csv"))).hasSize(4);
        assertThat(Files.readAllLines(project("2026-03-31").resolve("projection.csv")))
                .hasSize(2);
        assertThat(out.resolve("summary.json")).hasBinaryContent(summary);
    }
}
