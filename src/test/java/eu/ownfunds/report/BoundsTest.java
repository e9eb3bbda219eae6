package eu.ownfunds.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import eu.ownfunds.Fixtures;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Particulars;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Summary;
import eu.ownfunds.results.Trace;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The report stays small, and says what it does not show. */
class BoundsTest {
    private static Finding finding(Finding bare, String id, String article) {
        RuleSource rule = new RuleSource.Builder()
                .name(article)
                .article(article)
                .file("a.drl")
                .line(1)
                .house(false)
                .appliesFrom(Fixtures.DATE)
                .build();
        return bare.about(() -> id).emitted(Trace.derived(bare, rule, List.of()), Particulars.NONE);
    }

    private static Printed printed(Report report, Map<Severity, Long> findings) {
        Summary summary = new Summary.Builder()
                .reportingDate(Fixtures.DATE)
                .rulesSha256("r")
                .inputSha256("i")
                .findings(findings)
                .build();
        return new Printed(summary, report.page(summary).html());
    }

    @Test
    void aMillionFindingsOfOneRuleDoNotHideTheLastOfAnother() {
        Report report = new Report(Institution.builder().build());
        Finding common = finding(Finding.breach("It was cured early."), "L1", "CRR 47a(6)");
        for (int count = 0; count < 1_000_000; count++) {
            report.onFinding(common);
        }
        report.onFinding(finding(Finding.breach("Capital is missing."), "", "CRR 92(1)(a)"));

        assertThat(printed(report, Map.of(Severity.BREACH, 1_000_001L)).section("findings"))
                .contains("Breaches: 1,000,001", "Basis The institution Capital is missing. CRR 92(1)(a) L1")
                .endsWith("999,961 more are not shown: see findings.csv . Among them: 999,961 under CRR 47a(6).");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "\"", "\u202e", "銀", "😀"})
    void theLongestFindingsStayUnder300Kilobytes(String character) {
        Report report =
                new Report(Institution.builder().name(character.repeat(9000)).build());
        Map<Severity, Long> counts = new EnumMap<>(Severity.class);
        String text = character.repeat(9000);
        for (Finding bare :
                List.of(Finding.breach(text), Finding.warning(text), Finding.unanswered(text), Finding.info(text))) {
            counts.put(bare.severity(), 100L);
            IntStream.range(0, 100).forEach(index -> report.onFinding(finding(bare, text + index, index + text)));
        }

        Printed printed = printed(report, counts);
        assertThat(printed.html().getBytes(StandardCharsets.UTF_8)).hasSizeLessThan(300_000);
        assertThat(printed.html()).doesNotContain("U+D8", "U+DE");
    }

    @Test
    void ofManyInstrumentsThoseWithABreachAndThenTheLargestShow() {
        List<Row> rows = new ArrayList<>();
        for (int index = 1; index <= 400; index++) {
            rows.add(Instrument.builder()
                    .instrumentId("&".repeat(500) + "-" + index + "-")
                    .tier(Tier.AT1)
                    .amount(Money.of(index))
                    .maturityDate(index == 3 ? LocalDate.of(2050, 1, 1) : null)
                    .build());
        }
        Printed report = Printed.of(rows.toArray(Row[]::new));

        assertThat(report.section("instruments"))
                .contains("-3- Does not count", "-400- Counts", "-252- Counts")
                .doesNotContain("-251-")
                .contains("250 more outstanding instruments are not shown.");
        assertThat(Printed.all("questions unanswered", report.html())).hasSize(Instruments.SHOWN);
        // The sums of 1 to 380 and of 1 to 400, each without 3.
        assertThat(report.section("unanswered"))
                .endsWith("379 more, not shown: see findings.csv 72,387.00 Total 80,197.00");
        assertThat(report.html().length()).isLessThan(400_000);
    }

    @Test
    void noFieldCanHoldATraceOrARowOfTheBook() {
        assertThat(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackagesOf(Report.class).stream()
                                .flatMap(type -> type.getFields().stream())
                                .flatMap(field -> field.getAllInvolvedRawTypes().stream())
                                .filter(type -> type.isAssignableTo(Trace.class) || type.isAssignableTo(Subject.class))
                                .map(JavaClass::getSimpleName))
                .containsOnly("Institution");
    }
}
