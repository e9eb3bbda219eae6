package eu.ownfunds.workspace;

import eu.ownfunds.support.OwnResources;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Unpacks the folders that the jar carries: the rules and the cases. */
public final class Shipped {
    private Shipped() {}

    /** Writes one of them into a parent that does not have it yet. */
    static void unpack(String folder, Path parent) throws IOException {
        for (Map.Entry<String, byte[]> file :
                OwnResources.under("eu/ownfunds/shipped/" + folder).entrySet()) {
            Path path = parent.resolve(folder).resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
        }
    }

    /** Does some work on a private copy of the cases, which goes when the work or the process ends. */
    public static <T> T withCases(Function<Path, T> work) {
        Path parent = temporaryFolder();
        try {
            return guarded(() -> discard(parent), () -> work.apply(unpackCases(parent)));
        } finally {
            discard(parent);
        }
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("ownfunds-");
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private static Path unpackCases(Path parent) {
        try {
            unpack(Workspace.CASES, parent);
            return parent.resolve(Workspace.CASES);
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private static UncheckedIOException noRoom(IOException cause) {
        return new UncheckedIOException("cannot write to the temporary folder: " + cause.getMessage(), cause);
    }

    /** Does some work, and another thing if the process is stopped meanwhile. It leaves no hook behind. */
    static <T> T guarded(Runnable onStop, Supplier<T> work) {
        Thread hook = new Thread(onStop, "ownfunds-stop");
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.get();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException stopping) {
                // The hook is running already.
            }
        }
    }

    /** Removes a copy, as far as it can. */
    public static void discard(Path copy) {
        File[] within = Files.isSymbolicLink(copy) ? null : copy.toFile().listFiles();
        if (within != null) {
            for (File inner : within) {
                discard(inner.toPath());
            }
        }
        copy.toFile().delete();
    }
}
