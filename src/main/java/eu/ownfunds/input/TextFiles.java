package eu.ownfunds.input;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;

/** Opens a text file: UTF-8, or the UTF-16 that a byte-order mark announces. */
final class TextFiles {
    /** What the decoder puts for bytes that are not of the encoding. */
    static final char UNDECODABLE = '\uFFFD';

    static final String NOT_UTF8 = "the text is not UTF-8; save the file in that encoding";

    private TextFiles() {}

    /** Every byte read also goes to the digest. */
    static Reader open(Path file, MessageDigest digest) throws IOException {
        java.io.PushbackInputStream in =
                new java.io.PushbackInputStream(new DigestInputStream(Files.newInputStream(file), digest), 3);
        try {
            byte[] start = in.readNBytes(3);
            String mark = HexFormat.of().formatHex(start);
            if (!mark.equals("efbbbf")) {
                in.unread(start);
            }
            return new InputStreamReader(
                    in,
                    mark.startsWith("fffe") || mark.startsWith("feff")
                            ? StandardCharsets.UTF_16
                            : StandardCharsets.UTF_8);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    static boolean isUndecodable(String text) {
        return text.indexOf(UNDECODABLE) >= 0 || text.indexOf('\0') >= 0;
    }
}
