package eu.ownfunds.cli;

import eu.ownfunds.support.OwnResources;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;

/** Unpacks the folders that the jar carries: the rules and the cases. */
final class Shipped {
    private Shipped() {}

    /** Writes one of them into a parent that does not have it yet. */
    static void unpack(String folder, Path parent) throws IOException {
        for (Map.Entry<String, byte[]> file :
                OwnResources.under("eu/ownfunds/" + folder).entrySet()) {
            Path path = parent.resolve(folder).resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
        }
    }

    /** A private copy, which goes when the process ends. */
    static Path temporary(String folder) {
        try {
            Path parent = Files.createTempDirectory("ownfunds-");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(parent), "ownfunds-cases"));
            unpack(folder, parent);
            return parent.resolve(folder);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to the temporary folder: " + e.getMessage(), e);
        }
    }

    /** Removes a copy, as far as it can. */
    static void discard(Path copy) {
        File[] within = Files.isSymbolicLink(copy) ? null : copy.toFile().listFiles();
        if (within != null) {
            for (File inner : within) {
                discard(inner.toPath());
            }
        }
        copy.toFile().delete();
    }
}
