package eu.ownfunds.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Opens a text file in the encoding that its first bytes announce, and drops a byte-order mark. */
public final class TextFiles {
    /** What the decoder puts for bytes that are not of the encoding. */
    static final char UNDECODABLE = '\uFFFD';

    public static final String NOT_UTF8 = "the text is not UTF-8; save the file in that encoding";

    private static final int START = 4;

    private TextFiles() {}

    /** UTF-8 unless the file says otherwise. Every byte read also goes to the digest. */
    public static Reader open(Path file, MessageDigest digest) throws IOException {
        return open(new DigestInputStream(Files.newInputStream(file), digest), StandardCharsets.UTF_8);
    }

    public static Reader open(Path file, Charset unlessMarked) throws IOException {
        return open(Files.newInputStream(file), unlessMarked);
    }

    private static Reader open(InputStream bytes, Charset unlessMarked) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, START);
        try {
            byte[] start = in.readNBytes(START);
            in.unread(start);
            PushbackReader text =
                    new PushbackReader(new InputStreamReader(in, marked(start).orElse(unlessMarked)));
            int first = text.read();
            if (first >= 0 && first != '\uFEFF') {
                text.unread(first);
            }
            return text;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The encoding that a byte-order mark gives, or the zero bytes of UTF-16 without one. */
    public static Optional<Charset> marked(byte[] start) {
        String mark = HexFormat.of().formatHex(start, 0, Math.min(START, start.length));
        if (mark.startsWith("efbbbf")) {
            return Optional.of(StandardCharsets.UTF_8);
        } else if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (mark.startsWith("fffe") || (mark.startsWith("00", 2) && mark.startsWith("00", 6))) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (mark.startsWith("feff") || (mark.startsWith("00") && mark.startsWith("00", 4))) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    public static boolean isUndecodable(String text) {
        return text.indexOf(UNDECODABLE) >= 0 || text.indexOf('\0') >= 0;
    }

    /** The cause of a fault where a file cannot be read. */
    public static String cannotRead(Exception failure) {
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        if (cause instanceof AccessDeniedException) {
            return "cannot be read: permission denied";
        }
        return "cannot be read: "
                + (cause instanceof NoSuchFileException
                        ? "there is no such file"
                        : Objects.requireNonNull(cause).getMessage());
    }

    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
