package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.Assessment;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An input lists its rows, is copied with changes, and gives each fault a code. */
class InputTest {
    private static final String HEADER = "exposure_id,origination_date,gross_amount";

    @TempDir
    Path folder;

    @Test
    void aRowTakesThePlaceOfTheOneWithItsKey() {
        Input input = Input.of(
                Fixtures.loan("A").build(),
                Fixtures.loan("B").build(),
                Institution.builder().name("Old").build());

        Input copy = input.with(
                Fixtures.loan("C").build(),
                Fixtures.loan("A").grossAmount(Money.of(5)).build(),
                Institution.builder().name("New").build());

        assertThat(copy.rows(Exposure.class))
                .extracting(row -> row.exposureId() + " " + row.grossAmount().plain())
                .containsExactly("A 5.00", "B 1000.00", "C 1000.00");
        assertThat(copy.institution().name()).isEqualTo("New");
        assertThat(input.rows()).hasSize(3);
        assertThat(input.without(row -> row.subject().equals("A")).exposureCount())
                .isOne();
        assertThatThrownBy(() -> input.with(
                        Fixtures.loan("A").build(), Fixtures.loan("A").build()))
                .isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bank", "cooperative", "group", "investment-firm"})
    void aCopyWithNoChangeGivesTheSameFigures(String example) {
        Input input = Input.read(Path.of("testdata", "example-" + example));

        Assessment copy = Fixtures.ENGINE.assess(input.with());

        assertThat(copy.figures())
                .hasToString(Fixtures.ENGINE.assess(input).figures().toString());
    }

    @Test
    void everyFaultCanBeRetrieved() {
        InputException failure = refusal(HEADER + "\nL,2020-01-15,1".repeat(201));

        assertThat(failure.faults()).hasSize(InputException.LISTED);
        assertThat(failure.allFaults()).hasSize(200).startsWith(failure.faults().get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BAD_VALUE      | HEADER/L,2020-02-30,1
            MISSING_VALUE  | HEADER/L,2020-01-15,
            DUPLICATE      | HEADER/L,2020-01-15,1/L,2020-01-15,2
            BAD_ROW        | HEADER/L,2020-01-15,1,2,3/M,2020-01-15,1
            MISSING_COLUMN | exposure_id,origination_date/L,2020-01-15
            UNKNOWN_COLUMN | HEADER,npe_dat/L,2020-01-15,1,2023-01-01
            MISSING_RATE   | HEADER,currency/L,2020-01-15,1,USD
            """)
    void aFaultHasTheCodeOfItsKind(FaultCode code, String lines) {
        assertThat(refusal(lines.replace("HEADER", HEADER).replace('/', '\n')).allFaults())
                .extracting(InputFault::code)
                .containsOnly(code);
    }

    private InputException refusal(String csv) {
        Path file = Fixtures.write(folder.resolve("exposures.csv"), csv + "\n");
        return catchThrowableOfType(InputException.class, () -> Input.read(file));
    }
}
