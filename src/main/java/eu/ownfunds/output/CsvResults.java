package eu.ownfunds.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Streams results into the four CSV files of a folder. */
final class CsvResults implements ResultListener, Closeable {
    private final Map<ResultTable, CsvWriter> writers = new EnumMap<>(ResultTable.class);

    void open(Path folder) throws IOException {
        for (ResultTable table : ResultTable.values()) {
            writers.put(table, CsvText.create(folder.resolve(table.fileName())));
            write(table, table.columns());
        }
    }

    @Override
    public void onExposure(ExposureResult exposure) {
        write(ResultTable.EXPOSURES, ResultTable.row(exposure));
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
        for (CsvWriter writer : writers.values()) {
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
