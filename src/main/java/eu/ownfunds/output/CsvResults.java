package eu.ownfunds.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Streams results into the four CSV files of a folder. */
final class CsvResults implements ResultListener, Closeable {
    private final Map<ResultTable, CsvWriter> writers = new EnumMap<>(ResultTable.class);
    private @Nullable ExposureRows exposures;

    void open(Path folder) throws IOException {
        exposures = new ExposureRows(
                Files.newOutputStream(folder.resolve(ResultTable.EXPOSURES.fileName()), StandardOpenOption.CREATE_NEW));
        for (ResultTable table : EnumSet.complementOf(EnumSet.of(ResultTable.EXPOSURES))) {
            writers.put(table, CsvText.create(folder.resolve(table.fileName())));
            write(table, table.columns());
        }
    }

    @Override
    public void onExposure(ExposureResult exposure) {
        try {
            Objects.requireNonNull(exposures).write(exposure);
        } catch (IOException e) {
            throw new WriteFailure(e);
        }
    }

    @Override
    public void onDeduction(Deduction deduction) {
        write(ResultTable.DEDUCTIONS, ResultTable.row(deduction));
    }

    @Override
    public void onFinding(Finding finding) {
        write(ResultTable.FINDINGS, ResultTable.row(finding));
    }

    @Override
    public void onFigure(Figure figure) {
        write(ResultTable.FIGURES, ResultTable.row(figure));
    }

    private void write(ResultTable table, List<String> row) {
        Objects.requireNonNull(writers.get(table)).writeRecord(row);
    }

    /** Closes every file, and throws the last failure if any. */
    @Override
    public void close() throws IOException {
        IOException failure = null;
        List<Closeable> files = new ArrayList<>(writers.values());
        if (exposures != null) {
            files.add(exposures);
        }
        for (Closeable writer : files) {
            try {
                writer.close();
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
