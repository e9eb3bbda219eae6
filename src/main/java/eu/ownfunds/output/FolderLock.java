package eu.ownfunds.output;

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
            HELD.remove(lock.file);
            throw e;
        }
    }

    /** False where the file was its holder's, who marked and deleted it while we waited. */
    private boolean acquire() throws IOException {
        FileChannel opened =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        try {
            opened.lock();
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

    private static void pause() throws IOException {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new java.io.InterruptedIOException("interrupted while another run held the folder");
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
