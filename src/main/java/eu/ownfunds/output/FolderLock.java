package eu.ownfunds.output;

import eu.ownfunds.support.Interrupts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes runs that write to one folder take turns. The lock's file is gone again once the last of them has ended. */
final class FolderLock {
    private static final String FILE_NAME = ".ownfunds-lock";
    private static final long POLL_MILLIS = 50;

    // A file lock belongs to the whole process, so threads take their turns here first.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private @Nullable FileChannel channel;

    private FolderLock(Path file) {
        this.file = file;
    }

    /** Waits for the folder, which must exist. */
    static FolderLock on(Path folder) throws IOException {
        FolderLock lock = new FolderLock(folder.toRealPath().resolve(FILE_NAME));
        while (!HELD.add(lock.file)) {
            pause();
        }
        try {
            while (!lock.acquire()) {
                pause();
            }
            return lock;
        } catch (IOException | RuntimeException e) {
            Interrupts.despite(lock::withdraw);
            throw e;
        }
    }

    /** Removes the file that a failed wait has made, unless another run holds it. */
    private void withdraw() {
        boolean taken;
        try {
            taken = acquire();
        } catch (IOException | RuntimeException unusable) {
            taken = false;
        }
        if (taken) {
            release();
        } else {
            HELD.remove(file);
        }
    }

    /** False where another run holds the file, or has just marked and deleted it. */
    private boolean acquire() throws IOException {
        FileChannel opened =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        try {
            if (opened.tryLock() == null) {
                return false;
            }
            if (opened.size() == 0) {
                channel = opened;
            } else if (Files.exists(file) && Files.size(file) > 0) {
                Files.deleteIfExists(file); // marked yet still in place: not a file that a live run holds
            }
        } catch (NoSuchFileException gone) {
            return false;
        } finally {
            if (channel == null) {
                opened.close();
            }
        }
        return channel != null;
    }

    private static void pause() {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            throw Interrupts.cancellation();
        }
    }

    /** Never fails: on a full disk the mark cannot be written, and the lock ends with its channel all the same. */
    void release() {
        try (FileChannel held = Objects.requireNonNull(channel)) {
            Files.deleteIfExists(file);
            held.write(ByteBuffer.allocate(1));
        } catch (IOException unmarked) {
            return;
        } finally {
            HELD.remove(file);
        }
    }
}
