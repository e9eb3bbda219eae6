package eu.ownfunds.dataset.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/**
 * A temporary file that only its owner can open. On Unix it loses its name as it is opened, and Windows deletes it
 * when the process ends in any way. Every byte is written before it is mapped, so a full disk is an ordinary exception.
 */
final class SpillFile {
    private final Path folder;
    private final FileChannel channel;
    private long size;

    SpillFile(Path folder) {
        this.folder = folder;
        try {
            channel = FileChannel.open(
                    Files.createTempFile(folder, "ownfunds-", ".spill"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE,
                    LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    /** Adds bytes, and returns them for reading. */
    ByteBuffer append(byte[] bytes, int length) {
        try {
            write(ByteBuffer.wrap(bytes, 0, length));
            return channel.map(FileChannel.MapMode.READ_ONLY, size - length, length);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    /** Adds blocks of zeros, and returns them for reading and writing. */
    ByteBuffer appendZeros(int blockSize, int blocks) {
        try {
            long start = size;
            ByteBuffer zeros = ByteBuffer.allocate(blockSize);
            for (int block = 0; block < blocks; block++) {
                write(zeros.clear());
            }
            return channel.map(FileChannel.MapMode.READ_WRITE, start, size - start);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            size += channel.write(bytes, size);
        }
    }

    void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    static UncheckedIOException failure(Path folder, IOException cause) {
        String reason;
        if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof NoSuchFileException) {
            reason = "there is no such folder";
        } else {
            reason = Objects.toString(
                    cause instanceof FileSystemException known ? known.getReason() : cause.getMessage(),
                    "the writing was interrupted");
        }
        String message = "a loan book of this size needs room in the temporary folder " + folder
                + ", which cannot be written: " + reason
                + ". Make room there, or name another folder, as in JAVA_OPTS=-Djava.io.tmpdir=/var/tmp";
        // A caller that reports only the cause names the folder too.
        return new UncheckedIOException(message, new IOException(message, cause));
    }
}
