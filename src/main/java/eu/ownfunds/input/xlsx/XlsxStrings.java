package eu.ownfunds.input.xlsx;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts that a workbook's sheets share, packed as UTF-8: a million ids take some 15 MB. */
final class XlsxStrings {
    private static final int BLOCK = 256;
    private static final int MOST_TEXTS = 20_000_000;
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final List<Block> blocks = new ArrayList<>();
    private byte[] open = new byte[BLOCK];
    private int[] ends = new int[BLOCK + 1];
    private int count;
    private long size;

    /** Text {@code n} of a block lies between {@code ends[n]} and {@code ends[n + 1]}. */
    private static final class Block {
        private final byte[] bytes;
        private final int[] ends;

        Block(byte[] bytes, int[] ends) {
            this.bytes = bytes;
            this.ends = ends;
        }
    }

    private XlsxStrings() {}

    static XlsxStrings read(XlsxArchive archive, Optional<String> name) throws IOException {
        return read(archive, name, Runtime.getRuntime().maxMemory() / 3);
    }

    static XlsxStrings read(XlsxArchive archive, Optional<String> name, long mostBytes) throws IOException {
        XlsxStrings strings = new XlsxStrings();
        if (name.filter(archive::has).isPresent()) {
            try (XlsxPart part = archive.part(name.get())) {
                while (part.nextWithin(1)) {
                    if (part.name().equals("si")) {
                        strings.add(text(part).getBytes(StandardCharsets.UTF_8));
                    }
                    if (strings.count > MOST_TEXTS) {
                        throw part.refusal("the workbook has more than " + MOST_TEXTS + " texts, which is the limit");
                    } else if (strings.size > mostBytes) {
                        throw part.refusal("the workbook's texts take more than a third of Java's memory, which is the"
                                + " limit; give Java more, as in JAVA_OPTS=-Xmx4g, or give the tables as CSV files");
                    }
                }
            }
            strings.seal();
        }
        return strings;
    }

    private void add(byte[] text) {
        int place = count++ % BLOCK;
        ends[place + 1] = ends[place] + text.length;
        if (ends[place + 1] > open.length) {
            open = Arrays.copyOf(open, ends[place + 1] * 3 / 2);
        }
        System.arraycopy(text, 0, open, ends[place], text.length);
        size += text.length + Integer.BYTES;
        if (place + 1 == BLOCK) {
            seal();
        }
    }

    private void seal() {
        blocks.add(new Block(Arrays.copyOf(open, Arrays.stream(ends).max().orElse(0)), ends));
        ends = new int[BLOCK + 1];
    }

    String get(int index, XlsxPart asking) {
        if (index >= count) {
            throw asking.damaged("the text of this cell is missing");
        }
        Block block = blocks.get(index / BLOCK);
        int start = block.ends[index % BLOCK];
        return new String(block.bytes, start, block.ends[index % BLOCK + 1] - start, StandardCharsets.UTF_8);
    }

    /** The text of a shared or inline string: its runs joined, without any guide to pronunciation. */
    static String text(XlsxPart part) {
        String text = "";
        for (int own = part.depth(); part.nextWithin(own); ) {
            if (part.name().equals("t")) {
                text = text.isEmpty() ? part.text() : text + part.text();
                if (text.length() > XlsxPart.LONGEST_CELL) {
                    throw part.tooLong();
                }
            } else if (part.name().equals("rPh")) {
                part.skip();
            }
        }
        return unescape(text);
    }

    /** Undoes the escapes, such as {@code _x000D_}, by which a workbook holds what XML cannot. */
    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(escape.group(1), 16))))
                : text;
    }
}
