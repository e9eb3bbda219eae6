package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import eu.ownfunds.errors.InputFault;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.MutationResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An {@code ObjectMapper} with no module and no setting writes what the facade returns. */
class PlainJacksonTest {
    private static final ObjectMapper PLAIN = new ObjectMapper();

    @Test
    void amountsAreExact() throws IOException {
        assertThat(PLAIN.writeValueAsString(
                        List.of(Money.of("12345678901234567.89"), Money.of(1000), Rate.of("4.5%"), Rate.of("1000%"))))
                .isEqualTo("[12345678901234567.89,1000.00,0.045,10]");
    }

    @Test
    void anExposureHasItsDaysAndFactorsAndNoKeyForWhatIsAbsent() throws IOException {
        Assessment result = Fixtures.ENGINE.assess(Input.of(Fixtures.loan("L").build()), Fixtures.DATE);

        assertThat(PLAIN.writeValueAsString(result.exposures().get(0)))
                .startsWith(
                        "{\"subject\":\"L\",\"status\":\"non_performing\",\"non_performing_since\":\"2023-06-30\",\"year\":3,")
                .contains("\"factors\":[{\"cover\":\"unsecured\",\"amount\":1000.00,\"year\":3,\"rate\":0.35}]");
        assertThat(PLAIN.writeValueAsString(result.summary()))
                .contains("\"shortfall\":350.00")
                .doesNotContain("own_funds", "null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bank", "cooperative", "group", "investment-firm"})
    void aWholeAssessmentAndItsRowsAreWritten(String example) throws IOException {
        Input input = Input.read(Path.of("testdata", "example-" + example));
        Assessment result = Fixtures.ENGINE.assess(input);

        JsonNode written = PLAIN.readTree(PLAIN.writeValueAsString(result));

        assertThat(written.get("figures")).hasSameSizeAs(result.figures());
        assertThat(written.findValues("because")).isNotEmpty().allSatisfy(facts -> {
            assertThat(facts).hasSizeLessThanOrEqualTo(20);
            assertThat(facts.findValues("because")).isEmpty();
        });
        assertThat(PLAIN.readTree(PLAIN.writeValueAsString(input.rows())).findValuesAsText("table"))
                .hasSameSizeAs(input.rows())
                .contains("institution");
    }

    @Test
    void faultsAndMutantsAreWritten() throws IOException {
        assertThat(PLAIN.writeValueAsString(new InputFault(new Origin("a.csv", 2, 0), "kind", "x", "no")))
                .isEqualTo(
                        "{\"origin\":{\"source\":\"a.csv\",\"row\":2,\"line\":0},\"column\":\"kind\",\"value\":\"x\",\"cause\":\"no\",\"code\":\"bad_value\"}");
        assertThat(PLAIN.writeValueAsString(new MutationResult(2, List.of())))
                .isEqualTo("{\"tried\":2,\"survivors\":[]}");
    }
}
