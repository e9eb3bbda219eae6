package eu.ownfunds.output;

import eu.ownfunds.support.Interrupts;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a run needs in a folder while it writes: the folder, its lock, and a place aside. They are cleared away when
 * the run ends, or when the process is told to stop. A stop waits for a step that has begun, and lets no other begin.
 */
final class Staging implements Closeable {
    private static final String ASIDE = ".ownfunds-incomplete";
    private static final int ATTEMPTS = 20;

    private final Path folder;
    private final Thread onStop = new Thread(this::clear, "ownfunds-stop");
    private final List<Path> created = new ArrayList<>();
    private @Nullable FolderLock lock;
    private boolean stopped;

    /** A change to the folder that must not be cut short. */
    @FunctionalInterface
    interface Step {
        void take() throws IOException;
    }

    Staging(Path folder) {
        this.folder = folder;
    }

    /** Waits for the folder, and returns the empty place aside. */
    Path open(List<String> subfolders) throws IOException {
        try {
            Runtime.getRuntime().addShutdownHook(onStop);
        } catch (IllegalStateException alreadyStopping) {
            throw new InterruptedIOException("the run was stopped");
        }
        unlessStopped(this::createFolder);
        hold(FolderLock.on(folder));
        Path aside = folder.resolve(ASIDE);
        unlessStopped(() -> {
            discard(aside); // what a killed run left
            Files.createDirectory(aside);
            for (String subfolder : subfolders) {
                Files.createDirectory(aside.resolve(subfolder));
            }
        });
        return aside;
    }

    synchronized void unlessStopped(Step step) throws IOException {
        if (stopped) {
            throw new InterruptedIOException("the run was stopped");
        }
        step.take();
    }

    private synchronized void hold(FolderLock taken) {
        lock = taken;
    }

    private void createFolder() throws IOException {
        for (Path missing = folder.toAbsolutePath();
                missing != null && !Files.exists(missing, LinkOption.NOFOLLOW_LINKS);
                missing = missing.getParent()) {
            created.add(missing);
        }
        if (!created.isEmpty()) {
            Files.createDirectories(folder);
        } else if (!Files.isDirectory(folder)) {
            throw new IOException("it is not a folder");
        }
    }

    /** What cannot be cleared here is cleared by the next run, so it does not fail this one. */
    private synchronized void clear() {
        stopped = true;
        if (lock != null) {
            discard(folder.resolve(ASIDE));
            Interrupts.despite(lock::release);
            lock = null;
        }
        created.forEach(path -> path.toFile().delete()); // only succeeds while it is empty
        created.clear();
    }

    /** Tries again where the run, which a stop does not halt, has added a file in the meantime. */
    private static void discard(Path path) {
        for (int attempt = 0; attempt < ATTEMPTS && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS); attempt++) {
            delete(path.toFile());
        }
    }

    private static void delete(File file) {
        File[] within = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (within != null) {
            for (File inner : within) {
                delete(inner);
            }
        }
        file.delete();
    }

    @Override
    public void close() {
        clear();
        try {
            Runtime.getRuntime().removeShutdownHook(onStop);
        } catch (IllegalStateException stopping) {
            return; // the hook finds nothing left to do
        }
    }
}
