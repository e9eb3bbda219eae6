package eu.ownfunds.projection;

import de.siegmar.fastcsv.writer.CsvWriter;
import eu.ownfunds.facts.Words;
import eu.ownfunds.output.CsvText;
import eu.ownfunds.output.ResultFile;
import eu.ownfunds.output.ResultFolder;
import eu.ownfunds.report.Report;
import eu.ownfunds.results.Projection;
import eu.ownfunds.results.Projection.Jump;
import eu.ownfunds.results.Projection.Point;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** The three files of a projection. */
final class ProjectionFiles {
    private static final String POINTS = "projection.csv";
    private static final String JUMPS = "projection-jumps.csv";
    private static final String PAGE = "projection.html";
    private static final List<String> POINT_COLUMNS = List.of("date", "minimum_coverage", "shortfall");
    private static final List<String> JUMP_COLUMNS = List.of(
            "date", "exposure_id", "status", "year", "minimum_coverage_change", "shortfall_change", "paragraphs");
    private static final List<ResultFile> FILES = List.of(
            ResultFile.csv(JUMPS, JUMP_COLUMNS),
            ResultFile.marked(PAGE, Report.GENERATOR),
            ResultFile.csv(POINTS, POINT_COLUMNS));

    private ProjectionFiles() {}

    /** Does the work, whose jumps go to their file as they come. */
    static Projection write(Path folder, Function<Consumer<Jump>, Projection> work) {
        return ResultFolder.write(folder, FILES, aside -> {
            Projection projection;
            try (CsvWriter jumps = CsvText.create(aside.resolve(JUMPS))) {
                jumps.writeRecord(JUMP_COLUMNS);
                projection = work.apply(jump -> jumps.writeRecord(row(jump)));
            }
            try (CsvWriter points = CsvText.create(aside.resolve(POINTS))) {
                points.writeRecord(POINT_COLUMNS);
                projection.points().forEach(point -> points.writeRecord(row(point)));
            }
            Files.write(aside.resolve(PAGE), ProjectionPage.html(projection).getBytes(StandardCharsets.UTF_8));
            return projection;
        });
    }

    private static List<String> row(Point point) {
        return List.of(
                point.date().toString(),
                point.total().minimum().plain(),
                point.total().shortfall().plain());
    }

    private static List<String> row(Jump jump) {
        return List.of(
                jump.date().toString(),
                CsvText.asText(jump.exposureId()),
                Words.of(jump.status()),
                Objects.toString(jump.year(), ""),
                jump.change().minimum().plain(),
                jump.change().shortfall().plain(),
                CsvText.asText(String.join("; ", jump.paragraphs())));
    }
}
