package eu.ownfunds.cli;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import me.tongfei.progressbar.ProgressBarConsumer;

/** The line of a terminal on which one bar is drawn over itself. It is blank until the bar is due, and once closed. */
final class StatusLine implements ProgressBarConsumer {
    private static final int USUAL_WIDTH = 80;
    private static final int WIDEST = 100;

    private final PrintWriter terminal;
    private final int length;
    private final BooleanSupplier due;
    private boolean drawn;
    private boolean closed;

    StatusLine(PrintWriter terminal, int columns, BooleanSupplier due) {
        this.due = due;
        this.terminal = terminal;
        this.length = Math.min(columns, WIDEST) - 1; // a character in the last column can wrap the line
    }

    /** The columns of the terminal on standard error, or 0 where there is none. Java itself cannot tell. */
    static int columnsOfStandardError() {
        if (File.separatorChar == '\\') {
            return hasConsole() ? USUAL_WIDTH : 0;
        }
        if ("dumb".equals(System.getenv("TERM"))) {
            return 0;
        }
        try (InputStream answer = new ProcessBuilder("sh", "-c", "test -t 2 && stty size <&2 2>/dev/null")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .getInputStream()) {
            String size = new String(answer.readAllBytes(), StandardCharsets.US_ASCII).strip();
            if (!size.matches("\\d+ \\d{1,5}")) {
                return 0;
            }
            int columns = Integer.parseInt(size.substring(size.indexOf(' ') + 1));
            return columns == 0 ? USUAL_WIDTH : columns;
        } catch (IOException noShell) {
            return 0;
        }
    }

    /** From Java 22 there may be a console without a terminal, and a method that Java 17 lacks says so. */
    private static boolean hasConsole() {
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            return console.isPresent()
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    @Override
    public int getMaxRenderedLength() {
        return length;
    }

    @Override
    public synchronized void accept(String bar) {
        if (!closed && due.getAsBoolean()) {
            drawn = true;
            draw(bar.substring(0, Math.min(bar.length(), length)));
        }
    }

    @Override
    public synchronized void close() {
        if (drawn && !closed) {
            draw("");
        }
        closed = true;
    }

    private void draw(String text) {
        terminal.print("\r" + text + " ".repeat(length - text.length()) + "\r");
        terminal.flush();
    }
}
