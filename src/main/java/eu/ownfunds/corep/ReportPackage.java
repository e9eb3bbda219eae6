package eu.ownfunds.corep;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.institution.Institution;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** The templates as an xBRL-CSV report package of the EBA's module for own funds. */
final class ReportPackage {
    static final Pattern NAMES = Pattern.compile("[\\w.]+_COREPOF_[\\d_+-]+\\.zip");

    private static final Pattern LEI = Pattern.compile("[A-Za-z0-9]{20}");
    private static final String NO_LEI = "NOLEI";
    private static final String NO_COUNTRY = "XX";
    private static final List<Integer> FROM_SUBSIDIARIES = List.of(230, 670, 890);

    /** The latest first. */
    private static final List<Taxonomy> TAXONOMIES = List.of(
            new Taxonomy("4.2", "040100", LocalDate.of(2026, 3, 31)),
            new Taxonomy("4.0", "040000", LocalDate.of(2025, 3, 31)));

    private final Grid grid;
    private final Institution institution;
    private final LocalDate date;

    private record Taxonomy(String version, String moduleVersion, LocalDate from) {}

    ReportPackage(Grid grid, Institution institution, LocalDate date) {
        this.grid = grid;
        this.institution = institution;
        this.date = date;
    }

    private Optional<Taxonomy> taxonomy() {
        return TAXONOMIES.stream().filter(each -> !date.isBefore(each.from())).findFirst();
    }

    private String lei() {
        String lei = Objects.requireNonNullElse(institution.lei(), "");
        return LEI.matcher(lei).matches() ? lei.toUpperCase(Locale.ROOT) : NO_LEI;
    }

    private boolean isConsolidated() {
        return institution.consolidated() == Answer.UNANSWERED
                ? FROM_SUBSIDIARIES.stream()
                        .anyMatch(row ->
                                grid.orZero(Cell.of(Template.C_01_00, row)).signum() != 0)
                : institution.consolidated() == Answer.YES;
    }

    /** What the package lacks or assumes, or why there is none. */
    List<String> notes() {
        Optional<Taxonomy> taxonomy = taxonomy();
        if (taxonomy.isEmpty()) {
            Taxonomy first = TAXONOMIES.get(TAXONOMIES.size() - 1);
            return List.of("There is no xBRL-CSV package for a date before " + first.from()
                    + ". The rows are those of taxonomy " + first.version()
                    + ", which applies from that day; the templates of " + date + " differed.");
        }
        List<String> notes = new ArrayList<>();
        notes.add("The xBRL-CSV package is for taxonomy "
                + taxonomy.orElseThrow().version() + ", and holds these templates only.");
        if (lei().equals(NO_LEI)) {
            notes.add("institution.lei is empty or not 20 letters and digits, so the package has " + NO_LEI
                    + " in its place.");
        }
        if (institution.countryCode().isEmpty()) {
            notes.add("institution.country is empty, so the package's name has " + NO_COUNTRY + " in its place.");
        }
        if (institution.consolidated() == Answer.UNANSWERED) {
            notes.add("institution.consolidated is empty, so the package is marked "
                    + (isConsolidated()
                            ? "CON, since subsidiaries supply capital."
                            : "IND, for an individual return."));
        }
        return notes;
    }

    /** Writes nothing for a date before the first taxonomy. The time in the file's name is the reporting date's. */
    void write(Path folder) throws IOException {
        Taxonomy taxonomy = taxonomy().orElse(null);
        if (taxonomy == null) {
            return;
        }
        String subject = lei() + (isConsolidated() ? ".CON" : ".IND");
        String name = String.join(
                "_",
                subject,
                institution.countryCode().isEmpty() ? NO_COUNTRY : institution.countryCode(),
                "COREP" + taxonomy.moduleVersion(),
                "COREPOF",
                date.toString(),
                date.toString().replace("-", "") + "000000000");
        Map<String, List<String>> files = new LinkedHashMap<>();
        files.put(
                "META-INF/reportPackage.json",
                documentInfo("\"documentType\": \"https://xbrl.org/report-package/2023\""));
        files.put(
                "reports/report.json",
                documentInfo("\"documentType\": \"https://xbrl.org/2021/xbrl-csv\", \"extends\": [\""
                        + "http://www.eba.europa.eu/eu/fr/xbrl/crr/fws/corep/" + taxonomy.version()
                        + "/mod/corep_of.json\"]"));
        files.put("reports/parameters.csv", parameters(subject));
        List<String> indicators = new ArrayList<>(List.of("templateID,reported"));
        files.put("reports/FilingIndicators.csv", indicators);
        for (Template template : grid.templates()) {
            indicators.add(template.id() + ",true");
            files.put("reports/" + template.id().toLowerCase(Locale.ROOT) + ".csv", facts(template));
        }
        Map<String, byte[]> entries = new LinkedHashMap<>();
        files.forEach((path, lines) ->
                entries.put(name + "/" + path, (String.join("\r\n", lines) + "\r\n").getBytes(StandardCharsets.UTF_8)));
        MarkedZips.write(entries, folder.resolve(name + ".zip"));
    }

    private static List<String> documentInfo(String fields) {
        return List.of("{", "  \"documentInfo\": {" + fields + "}", "}");
    }

    private List<String> parameters(String subject) {
        List<String> lines = new ArrayList<>(List.of(
                "name,value",
                "entityID,rs:" + subject,
                "refPeriod," + date,
                "baseCurrency,iso4217:" + institution.currency(),
                "decimalsMonetary,2"));
        if (grid.hasRatios()) {
            lines.add("decimalsPercentage,4");
        }
        return lines;
    }

    private List<String> facts(Template template) {
        List<String> lines = new ArrayList<>(List.of("datapoint,factValue"));
        grid.of(template).forEach((cell, value) -> lines.add(Layout.dataPoint(cell) + "," + value.toPlainString()));
        return lines;
    }
}
