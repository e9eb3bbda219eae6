package eu.ownfunds.input.csv;

import eu.ownfunds.input.source.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of a text file.
 *
 * @param guessed whether the encoding is a code page that only the letters suggest
 */
record TextEncoding(Charset charset, boolean guessed) {
    private static final int BLOCK = 1 << 16;

    /** A file with more than one sound UTF-8 letter to this many bad bytes is of two encodings, and not of a code page. */
    private static final int CHANCE = 20;

    /** A mark in the file comes before the declared encoding. Where no code page fits, it is UTF-8, to be refused. */
    static TextEncoding of(Path file, @Nullable Charset declared) throws IOException {
        Utf8Check check = new Utf8Check();
        Charset known;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] block = in.readNBytes(BLOCK);
            known = TextFiles.marked(block).orElse(declared);
            for (; known == null && block.length > 0; block = in.readNBytes(BLOCK)) {
                check.add(block);
            }
        }
        Charset page = check.bad > check.sound * CHANCE ? CodePages.guess(file).orElse(null) : null;
        return new TextEncoding(known != null ? known : page != null ? page : StandardCharsets.UTF_8, page != null);
    }

    /** Counts the letters beyond ASCII that are sound UTF-8, and those that are not. */
    private static final class Utf8Check {
        private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK + 4);
        private final CharBuffer letters = CharBuffer.allocate(BLOCK + 4);
        private long sound;
        private long bad;

        void add(byte[] block) {
            bytes.put(block).flip();
            CoderResult result;
            do {
                int start = bytes.position();
                result = decoder.decode(bytes, letters.clear(), block.length < BLOCK);
                sound += bytes.position() - start - letters.position();
                if (result.isError()) {
                    bad++;
                    bytes.position(bytes.position() + result.length());
                }
            } while (result.isError());
            bytes.compact();
        }
    }
}
