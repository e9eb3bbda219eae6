package eu.ownfunds.corep;

import de.siegmar.fastcsv.writer.CsvWriter;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.output.CsvText;
import eu.ownfunds.output.ResultFile;
import eu.ownfunds.results.Departures;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The templates of one run, and what their validation found. */
public final class CorepReturn {
    /** What every output says of the templates. */
    static final String NOTICE = "These COREP templates are not a whole filing.";

    /** The subfolder of a result that holds the templates. */
    public static final String FOLDER = "corep";

    /** The file that says what the templates hold and lack. */
    public static final String README = FOLDER + "/README.txt";

    private static final List<String> COLUMNS = List.of("row", "column", "value");
    private static final String WORKBOOK = FOLDER + "/corep.xlsx";

    private final Grid grid;
    private final List<String> notes;
    private final List<Finding> findings;
    private final Summary summary;

    CorepReturn(Grid grid, List<String> notes, List<Finding> findings, Summary ofTheRules) {
        this.grid = grid;
        this.notes = List.copyOf(notes);
        this.findings = List.copyOf(findings);
        Map<Severity, Long> counts = new EnumMap<>(Severity.class);
        counts.putAll(ofTheRules.findings());
        findings.forEach(finding -> counts.merge(finding.severity(), 1L, Long::sum));
        this.summary = new Summary.Builder()
                .from(ofTheRules)
                .findings(counts)
                .corep(grid.cells())
                .build();
    }

    /** Every file that {@link #write} can write. */
    public static List<ResultFile> files() {
        List<ResultFile> files = new ArrayList<>();
        for (Template template : Template.values()) {
            files.add(ResultFile.csv(fileOf(template), COLUMNS));
        }
        files.add(ResultFile.named(WORKBOOK, MarkedZips::isOurs));
        files.add(ResultFile.matching(FOLDER, ReportPackage.NAMES, MarkedZips::isOurs));
        files.add(ResultFile.marked(README, NOTICE));
        return files;
    }

    private static String fileOf(Template template) {
        return FOLDER + "/" + template.id() + ".csv";
    }

    /** The run's summary, which counts the failures of validation too. */
    public Summary summary() {
        return summary;
    }

    /** The failures of validation. */
    public List<Finding> findings() {
        return findings;
    }

    Grid grid() {
        return grid;
    }

    /** Writes the templates as CSV files, into the existing subfolder of a result. */
    public void writeTables(Path results) throws IOException {
        for (Template template : grid.templates()) {
            try (CsvWriter csv = CsvText.create(results.resolve(fileOf(template)))) {
                csv.writeRecord(COLUMNS);
                grid.of(template)
                        .forEach((cell, value) -> csv.writeRecord(
                                Cell.code(cell.row()), Cell.code(cell.column()), value.toPlainString()));
            }
        }
    }

    /** Writes the CSV files, the workbook, the package and a note on them; nothing where no template has a cell. */
    public void write(Institution institution, Path results) throws IOException {
        if (grid.templates().isEmpty()) {
            return;
        }
        writeTables(results);
        ReportPackage report = new ReportPackage(grid, institution, summary.reportingDate());
        report.write(results.resolve(FOLDER));
        List<String> about = about(report);
        TemplateWorkbook.write(grid, institution, summary.reportingDate(), about, results.resolve(WORKBOOK));
        Files.writeString(results.resolve(README), String.join("\n\n", about) + "\n", StandardOpenOption.CREATE_NEW);
    }

    private List<String> about(ReportPackage report) {
        List<String> about = new ArrayList<>();
        about.add(NOTICE);
        about.add("ownfunds has filled "
                + Words.listed(grid.templates().stream().map(Template::code).toList())
                + ", as far as the input supports them. A supervisor expects the module's other templates too."
                + " An empty cell is one for which the input has nothing. Labels are not the official wording.");
        about.add(
                findings.isEmpty()
                        ? "No validation rule failed. Only a small part of the EBA's rules is evaluated."
                        : "Validation failed; findings.csv has the details: "
                                + Words.listed(
                                        findings.stream().map(Finding::article).toList()) + ".");
        Departures.edits(summary).ifPresent(about::add);
        if (!summary.houseRules().isEmpty() || !summary.switchedOff().isEmpty()) {
            about.add("The figures follow the institution's own policy too; summary.json names its rules.");
        }
        about.addAll(notes);
        about.addAll(report.notes());
        return about;
    }
}
