package eu.ownfunds.input.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Input;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.ExposureKind;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.exposures.ProtectionKind;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.input.Tapes;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file of {@code --map}. */
class MappingTest extends Tapes {
    private static final Path EXAMPLES = Path.of("testdata", "mappings");

    @Test
    void theExample() {
        Path tape = EXAMPLES.resolve("kreditliste.csv");
        Path mapping = EXAMPLES.resolve("kreditliste.yaml");
        assertThat(Input.read(tape, mapping).institution().reportingDate()).isEqualTo("2025-12-31");
        assertThat(InputFiles.read(tape, Mapping.read(mapping)).rows())
                .filteredOn(Exposure.class::isInstance)
                .map(Exposure.class::cast)
                .map(each -> each.exposureId() + " " + each.kind() + " " + each.originationDate() + " "
                        + each.grossAmount() + " " + each.protectionKind())
                .containsExactly(
                        "00417 DEBT_INSTRUMENT 2020-04-03 250,000.00 null",
                        "00533 DEBT_INSTRUMENT 2021-02-11 12,500.50 null",
                        "00871 DEBT_INSTRUMENT 2019-07-01 400,000.00 IMMOVABLE_PROPERTY",
                        "00902 FINANCIAL_GUARANTEE 2022-09-09 50,000.00 null");
    }

    @Test
    void theMappingOfTheSbaList() {
        Path tape = file(
                "list.csv",
                "loanno,grossapproval,sbaguaranteedapproval,approvaldate,chargeoffdate\n01,80,60,12/5/2020,\n");
        Dataset data = InputFiles.read(tape, Mapping.read(EXAMPLES.resolve("sba.yaml")));
        assertThat(data.institution().currency()).isEqualTo("USD");
        assertThat(data.rows())
                .contains(Exposure.builder()
                        .exposureId("01")
                        .originationDate(java.time.LocalDate.of(2020, 12, 5))
                        .grossAmount(Money.of(80))
                        .protectionKind(ProtectionKind.PUBLIC_GUARANTEE)
                        .protectionAmount(Money.of(60))
                        .build());
    }

    @Test
    void filesCodesConstantsAndFormatsAtEachLevel() {
        file("tape.txt", "No.;kind;Type;Start;Cents\n1;x;c;03/04/2021;1.250\n");
        file("cover.csv", "Loan,Value\n1,1.250\n");
        map("""
                decimal: comma
                exposures:
                  file: tape.txt
                  dates: month_first
                  columns:
                    exposure_id: No.
                    kind: Type
                    origination_date: Start
                    gross_amount: {from: Cents, unit: 0.01}
                  codes:
                    kind: {C: loan_commitment}
                  constants: {written_off: 1.125}
                protection:
                  file: cover
                  decimal: point
                  columns: {exposure_id: Loan, amount: Value}
                  constants: {kind: other_funded}
                """);
        Exposure exposure = rows(Exposure.class).get(0);
        assertThat(exposure.kind()).isEqualTo(ExposureKind.LOAN_COMMITMENT);
        assertThat(exposure.originationDate()).isEqualTo("2021-03-04");
        assertThat(exposure.grossAmount()).isEqualTo(Money.of("12.5"));
        assertThat(exposure.writtenOff()).isEqualTo(Money.of("1.125"));
        assertThat(exposure.extra().text("kind")).isEqualTo("x");
        assertThat(rows(Protection.class).get(0).amount()).isEqualTo(Money.of("1.25"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exposure:/  file: a.csv|1|did you mean exposures",
                "exposures:/  colums:/    kind: a|2|did you mean columns",
                "exposures:/  columns:/    gross_amont: a|3|did you mean gross_amount",
                "exposures:/  columns: [a]|2|name: value",
                "exposures:/  constants:/    kind: loan_comitment|3|did you mean loan_commitment",
                "exposures:/  codes:/    defaulted: {D: yess}|3|yes or no",
                "decimal: point/dates: dayfrist|2|did you mean day_first",
                "encoding: ansi|1|windows-1252",
                "unit: 1.000|1|a power of ten",
                "format_version: 2|1|format_version 1"
            })
    void aMistakeGetsItsLineAndASuggestion(String yaml, int line, String message) {
        assertThatThrownBy(() -> map(yaml.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("map.yaml (line " + line + ")", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exposures: {columns: {specific_adjustments: Provision}}|did you mean Provisions",
                "protection: {file: cover.csv}|no such file or sheet",
                "exposures: {constants: {gross_amount: 1}}|makes this a constant",
                "decimal: comma|with a decimal comma as the mapping says",
                "dates: month_first|in the order that the mapping gives",
                "header_row: 9|holds nothing"
            })
    void aMappingThatDoesNotFitTheInput(String yaml, String message) {
        file("exposures.csv", HEADER + ",Provisions\nA,31/01/2020,1.5,1\n");
        map(yaml);
        assertRefused(message);
    }

    @Test
    void theMappingIsPartOfTheHash() {
        file("exposures.csv", HEADER + "\nA,03/04/2020,1\n");
        map("dates: day_first");
        String first = read().sha256();
        assertThat(read().sha256()).isEqualTo(first);
        map("dates: month_first");
        assertThat(read().sha256()).isNotEqualTo(first);
    }
}
