package eu.ownfunds.workbench;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;

/** A file as it was on disk at one moment. The page sees plain line feeds; the file keeps its own, and its mark. */
record DiskFile(String raw) {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    static Optional<DiskFile> read(Path path) throws IOException {
        try {
            return Optional.of(new DiskFile(Files.readString(path)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (CharacterCodingException e) {
            throw new IOException("it is not UTF-8; save it in that encoding", e);
        }
    }

    String text() {
        return (raw.startsWith(BYTE_ORDER_MARK) ? raw.substring(1) : raw).replace("\r\n", "\n");
    }

    String version() {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(raw.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /**
     * Replaces a file in one step, so that a reader sees the old text or the new one and never a part.
     *
     * @param version that of the text which was edited; empty for a file that must not exist yet
     */
    static DiskFile replace(Path path, String text, String version) throws IOException {
        Optional<DiskFile> old = unchanged(path, version);
        String raw = old.map(file -> file.inOwnStyle(text)).orElse(text);
        if (old.isPresent() && old.get().raw.equals(raw)) {
            return old.get();
        } else if (old.isPresent() && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        ByteBuffer bytes = StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(raw));
        Files.createDirectories(path.getParent());
        // Every reader of rules and cases passes over hidden files.
        Path aside = path.resolveSibling(".ownfunds-" + UUID.randomUUID());
        try {
            try (FileChannel out = FileChannel.open(aside, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (old.isPresent() && Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(aside, Files.getPosixFilePermissions(path));
                }
                while (bytes.hasRemaining()) {
                    out.write(bytes);
                }
                out.force(true);
            }
            unchanged(path, version); // once more, since writing takes time
            Files.move(aside, path, StandardCopyOption.ATOMIC_MOVE);
            return new DiskFile(raw);
        } finally {
            Files.deleteIfExists(aside);
        }
    }

    private static Optional<DiskFile> unchanged(Path path, String version) throws IOException {
        Optional<DiskFile> now = read(path);
        if (now.map(DiskFile::version).orElse("").equals(version)) {
            return now;
        }
        throw new Refused(
                HttpStatus.CONFLICT,
                version.isEmpty()
                        ? "There is a file of this name already."
                        : "The file has changed on disk since it was opened, so nothing was saved.");
    }

    private String inOwnStyle(String text) {
        return (raw.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "")
                + (raw.contains("\r\n") ? text.replaceAll("\r?\n", "\r\n") : text);
    }
}
