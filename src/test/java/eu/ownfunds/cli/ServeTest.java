package eu.ownfunds.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The calls that {@code serve} refuses before it listens. */
class ServeTest {
    @TempDir
    Path folder;

    @Test
    void aWrongCallEndsWithAMessage() {
        Path missing = folder.resolve("missing");
        Call.of("serve", missing).assertRefused("no such file or folder");
        Call.of("serve", "--rules", missing).assertRefused("no such folder");
        Call.of("serve", "--policy", missing).assertRefused("no such folder");
        Call.of("serve", "--cases", missing).assertRefused("no such folder");
        Call.of("serve", "--port", "70000").assertRefused("--port", "65535");
        Call.of("serve", "--date", "2025-02-30").assertRefused("2025-02-30");
    }
}
