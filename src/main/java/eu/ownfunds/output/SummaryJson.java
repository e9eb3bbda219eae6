package eu.ownfunds.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import eu.ownfunds.facts.Words;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes {@code summary.json}. */
public final class SummaryJson {
    public static final String FILE_NAME = "summary.json";

    static final String FIRST_KEY = "format_version";

    private static final int FORMAT_VERSION = 1;

    private SummaryJson() {}

    /** The amounts and ratios of the summary, as plain decimals by section and name. */
    public static Map<String, Map<String, String>> sections(Summary summary) {
        Map<String, Map<String, String>> sections = new LinkedHashMap<>();
        summary.npe().ifPresent(npe -> {
            Map<String, String> values = new LinkedHashMap<>();
            values.put("minimum_coverage", npe.minimumCoverage().plain());
            values.put("shortfall", npe.shortfall().plain());
            sections.put("npe", values);
        });
        summary.ownFunds().ifPresent(funds -> {
            Map<String, String> values = new LinkedHashMap<>();
            values.put("cet1", funds.cet1().plain());
            values.put("at1", funds.at1().plain());
            values.put("tier1", funds.tier1().plain());
            values.put("t2", funds.t2().plain());
            values.put("total", funds.total().plain());
            funds.unanswered().ifPresent(amount -> values.put("unanswered", amount.plain()));
            funds.cet1Ratio().ifPresent(ratio -> values.put("cet1_ratio", ratio.plain()));
            funds.tier1Ratio().ifPresent(ratio -> values.put("tier1_ratio", ratio.plain()));
            funds.totalRatio().ifPresent(ratio -> values.put("total_ratio", ratio.plain()));
            funds.leverageRatio().ifPresent(ratio -> values.put("leverage_ratio", ratio.plain()));
            sections.put("own_funds", values);
        });
        Map<String, String> counts = new LinkedHashMap<>();
        summary.findings().forEach((severity, count) -> counts.put(Words.of(severity), count.toString()));
        sections.put("findings", counts);
        return sections;
    }

    static void write(Summary summary, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW);
                JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            json.writeNumberField(FIRST_KEY, FORMAT_VERSION);
            json.writeStringField("reporting_date", summary.reportingDate().toString());
            json.writeStringField("rules_sha256", summary.rulesSha256());
            json.writeStringField("input_sha256", summary.inputSha256());
            for (Map.Entry<String, Map<String, String>> section :
                    sections(summary).entrySet()) {
                json.writeObjectFieldStart(section.getKey());
                for (Map.Entry<String, String> value : section.getValue().entrySet()) {
                    json.writeFieldName(value.getKey());
                    json.writeNumber(value.getValue());
                }
                json.writeEndObject();
            }
            if (!summary.editedRules().isEmpty()) {
                writeNames("edited_rules", summary.editedRules(), json);
            }
            if (!summary.houseRules().isEmpty() || !summary.switchedOff().isEmpty()) {
                json.writeObjectFieldStart("policy");
                writeNames("house_rules", namesOf(summary.houseRules()), json);
                writeNames("switched_off", namesOf(summary.switchedOff()), json);
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static List<String> namesOf(List<RuleSource> rules) {
        return rules.stream().map(RuleSource::name).toList();
    }

    private static void writeNames(String key, List<String> names, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(key);
        for (String name : names) {
            json.writeString(name);
        }
        json.writeEndArray();
    }
}
