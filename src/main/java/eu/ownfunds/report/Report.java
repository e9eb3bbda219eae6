package eu.ownfunds.report;

import com.samskivert.mustache.Mustache;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** Listens to one run, and then writes its report. */
public final class Report implements ResultListener {
    /** Every report has this in its first 500 bytes. */
    public static final String GENERATOR = "<meta name=\"generator\" content=\"ownfunds\">";

    private final Institution institution;

    public Report(Institution institution) {
        this.institution = institution;
    }

    /**
     * Writes the page, once the run has ended.
     *
     * @throws UncheckedIOException where the file cannot be written
     */
    public void write(Summary summary, Path file) {
        Map<String, Object> page = Map.of(
                "name", Objects.requireNonNullElse(institution.name(), "Own funds"),
                "date", summary.reportingDate(),
                "cet1", summary.ownFunds().stream().map(funds -> funds.cet1()).toList(),
                "shortfall", summary.npe().stream().map(npe -> npe.shortfall()).toList());
        try (Reader template = new InputStreamReader(
                Objects.requireNonNull(Report.class.getResourceAsStream("page.mustache")), StandardCharsets.UTF_8)) {
            Files.write(
                    file, Mustache.compiler().compile(template).execute(page).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
