package eu.ownfunds.cli;

import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.ResultListener;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** The progress bar of a long run. Until large work reports to it, it starts nothing and asks nothing. */
final class Progress {
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final int STRIDE = 2048;
    private static final int REDRAW_MILLIS = 200;
    private static final long MEGABYTE = 1 << 20;
    private static final long UNKNOWN = -1;

    private final PrintWriter terminal;
    private final IntSupplier measure;
    private final BooleanSupplier due;
    private int columns = -1;
    private @Nullable ProgressBar bar;
    private @Nullable StatusLine line;
    private String task = "";
    private boolean largeInput;
    private boolean stopped;

    /**
     * Draws nothing yet.
     *
     * @param measure gives the terminal's columns, or 0 where it is no terminal
     * @param due whether the run has taken long enough for a bar
     */
    Progress(Writer terminal, IntSupplier measure, BooleanSupplier due) {
        this.terminal = new PrintWriter(terminal);
        this.measure = measure;
        this.due = due;
    }

    static Progress none() {
        return new Progress(Writer.nullWriter(), () -> 0, () -> false);
    }

    static Progress onStandardError(Writer err) {
        long start = System.nanoTime();
        return new Progress(
                err, () -> StatusLine.columnsOfStandardError(), () -> System.nanoTime() - start > PATIENCE.toNanos());
    }

    /** A stream that may share the terminal: the bar makes way for whatever is written to it. */
    PrintWriter above(Writer stream) {
        Writer clearing = new Writer() {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                clear();
                stream.write(text, offset, length);
            }

            @Override
            public void flush() throws IOException {
                stream.flush();
            }

            @Override
            public void close() throws IOException {
                stream.close();
            }
        };
        return new PrintWriter(clearing, true);
    }

    /** Shows that a large input is being read, also while no reader can tell how far it has come. */
    <T> T whileReading(Path input, Supplier<T> reader) {
        File[] files = input.toFile().listFiles();
        long size = files == null
                ? input.toFile().length()
                : Arrays.stream(files).mapToLong(File::length).sum();
        largeInput = size >= MEGABYTE;
        betweenFiles();
        try {
            return reader.get();
        } finally {
            largeInput = false;
            clear();
        }
    }

    private void betweenFiles() {
        if (largeInput) {
            show("Reading", 0, UNKNOWN, "");
        } else {
            clear();
        }
    }

    void reading(Path file, long read, long total) {
        if (read >= total) {
            betweenFiles();
        } else if (total >= 2 * MEGABYTE) {
            // A name that is cut short and plain has a known width, so the line cannot wrap.
            String name = String.valueOf(file.getFileName()).replaceAll("[^ -~]", "?");
            show("Reading " + name.substring(0, Math.min(name.length(), 20)), read / MEGABYTE, total / MEGABYTE, "MB");
        }
    }

    /** The listener, with a count of the exposures added where there is a bar to show it. */
    ResultListener assessing(long exposures, ResultListener listener) {
        if (exposures < 4 * STRIDE || !onTerminal()) {
            return listener;
        }
        show("Assessing", 0, exposures, "");
        return listener.andThen(new ResultListener() {
            private long done;

            @Override
            public void onExposure(ExposureResult exposure) {
                if (++done % STRIDE == 0 || done == exposures) {
                    show("Assessing", done, exposures, "");
                }
            }
        });
    }

    private synchronized boolean onTerminal() {
        if (columns < 0) {
            columns = measure.getAsInt();
            if (columns > 0) {
                Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "ownfunds-progress"));
            }
        }
        return columns > 0;
    }

    private synchronized void show(String name, long done, long total, String unit) {
        if (stopped || !onTerminal()) {
            return;
        }
        if (bar != null && name.equals(task) && done >= bar.getCurrent()) {
            bar.stepTo(done);
            return;
        }
        clear();
        task = name;
        line = new StatusLine(terminal, columns, due);
        ProgressBarBuilder builder = total == UNKNOWN ? new ProgressBarBuilder().hideEta() : new ProgressBarBuilder();
        bar = builder.setTaskName(name)
                .setInitialMax(total)
                .startsFrom(done, Duration.ZERO)
                .setUnit(unit, 1)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLIS)
                .continuousUpdate()
                .setConsumer(line)
                .build();
    }

    /** Takes the bar away, and leaves the cursor where it began. */
    synchronized void clear() {
        if (bar != null && line != null) {
            bar.close();
            line.close(); // a bar that is closed before its first update does not do so
            bar = null;
        }
    }

    private synchronized void stop() {
        stopped = true;
        clear();
    }
}
