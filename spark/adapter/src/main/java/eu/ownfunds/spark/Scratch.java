package eu.ownfunds.spark;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A private folder on this machine, which goes when it is closed. */
final class Scratch implements Closeable {
    private final Path folder;

    Scratch() throws IOException {
        this.folder = Files.createTempDirectory("ownfunds-spark-");
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            for (Path path : walk.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
