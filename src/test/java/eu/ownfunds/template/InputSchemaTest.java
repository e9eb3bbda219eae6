package eu.ownfunds.template;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import eu.ownfunds.Input;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schema takes what the reader takes in its plain form, and no more. */
class InputSchemaTest {
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final Schema SCHEMA = REGISTRY.getSchema(InputSchema.json(), InputFormat.JSON);
    private static final String LOAN = "{exposures: [{exposure_id: L1, origination_date: '2020-01-15', ";

    @Test
    void theCopyInTheManualIsCurrent() throws IOException {
        Path copy = Path.of("docs", "input.schema.json");
        if (System.getProperty("manual.update") != null) {
            Files.writeString(copy, InputSchema.json());
        }
        assertThat(Files.readString(copy).equals(InputSchema.json()))
                .as("%s is current; if not, run: ./ownfunds schema > %s", copy, copy)
                .isTrue();
    }

    @Test
    void itIsASchema() {
        Schema ofSchemas = REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
        assertThat(ofSchemas.validate(InputSchema.json(), InputFormat.JSON)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("eu.ownfunds.template.Examples#all")
    void anExampleIsValid(Path example) throws IOException {
        Map<String, Object> document = new TreeMap<>();
        for (TableSchema table : Tables.all()) {
            document.put(table.name(), Examples.rows(example, table));
        }
        assertThat(SCHEMA.validate(new ObjectMapper().writeValueAsString(document), InputFormat.JSON))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LOAN + "gross_amount: 10.5, defaulted: true, npe_date: null, kind: '', branch: 7}]}",
                LOAN + "gross_amount: '10.50', currency: EUR}]}",
                "{capital: {goodwill: 10, retained_earnings: -5}, institution: {name: Bank}, software: []}",
                "{buffers: {countercyclical_rate: 0.5%}, holdings: null}"
            })
    void whatIsValidIsRead(String document, @TempDir Path folder) throws IOException {
        assertThat(SCHEMA.validate(document, InputFormat.YAML)).isEmpty();
        assertThat(Input.read(Files.writeString(folder.resolve("bank.yaml"), document)))
                .isNotNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{exposure: []}",
                "{exposures: 5}",
                LOAN + "gros_amount: 10}]}",
                LOAN + "gross_amount: null}]}",
                LOAN + "gross_amount: -1}]}",
                LOAN + "gross_amount: ten}]}",
                LOAN + "gross_amount: 10, kind: mortgage}]}",
                LOAN + "gross_amount: 10, defaulted: perhaps}]}",
                LOAN + "gross_amount: 10, npe_date: '2023-13-01'}]}",
                LOAN + "gross_amount: 10, days_past_due: 1.5}]}",
                LOAN + "gross_amount: 10, protection: [{amount: 5}]}]}",
                "{capital: {godwill: 10}}",
                "{institution: [{name: A}, {name: B}]}"
            })
    void aBadDocumentIsNotValid(String document) {
        assertThat(SCHEMA.validate(document, InputFormat.YAML)).isNotEmpty();
    }
}
