package eu.ownfunds.input.csv;

import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.TextFiles;
import eu.ownfunds.input.values.Texts;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Finds the cells of one line of UTF-8 with commas. It takes quotes off in place, and spaces from around a cell. */
final class PlainLine {
    private byte[] bytes = {};
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private int cells;
    private int at;
    private boolean ascii;

    /** Turns to a place in bytes whose lines all end in a line feed. */
    void open(byte[] lines, int start) {
        bytes = lines;
        at = start;
    }

    /** Where the next line starts. */
    int position() {
        return at;
    }

    void next() throws NotPlain {
        int first = at;
        cells = 0;
        byte after;
        do {
            ascii = true;
            int start = at;
            int end = bytes[at] == '"' ? quoted() : unquoted();
            add(start, end);
            after = bytes[at++];
        } while (after == ',');
        NotPlain.unless(after == '\n' || (after == '\r' && bytes[at++] == '\n'), "a stray quote or control character");
        NotPlain.unless(at - first <= Limits.CELL_LENGTH, "a very long line");
    }

    private int unquoted() {
        byte[] line = bytes;
        int end = at;
        while (true) {
            while (line[end] > ',') {
                end++;
            }
            byte next = line[end];
            if (next == ',' || next == '"' || isControl(next)) {
                at = end;
                return end;
            }
            ascii &= next >= 0;
            end++;
        }
    }

    /** Moves the cell's text to where its opening quote stood. */
    private int quoted() throws NotPlain {
        int end = at++;
        while (bytes[at] != '"' || bytes[++at] == '"') {
            NotPlain.unless(!isControl(bytes[at]), "a line break or control character in quotes");
            ascii &= bytes[at] >= 0;
            bytes[end++] = bytes[at++];
        }
        return end;
    }

    private static boolean isControl(byte character) {
        return character >= 0 && character < ' ';
    }

    private void add(int from, int to) throws NotPlain {
        int start = from;
        int end = to;
        while (start < end && bytes[start] == ' ') {
            start++;
        }
        while (start < end && bytes[end - 1] == ' ') {
            end--;
        }
        if (cells == starts.length) {
            starts = Arrays.copyOf(starts, cells * 2);
            ends = Arrays.copyOf(ends, cells * 2);
        }
        starts[cells] = start;
        ends[cells++] = end;
        if (!ascii) {
            String text = text(cells - 1);
            NotPlain.unless(!TextFiles.isUndecodable(text), "bytes that are not UTF-8");
            NotPlain.unless(Texts.clean(text).equals(text), "an unusual space or accent");
        }
    }

    byte[] bytes() {
        return bytes;
    }

    int cells() {
        return cells;
    }

    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return ends[cell];
    }

    boolean isEmpty(int cell) {
        return starts[cell] == ends[cell];
    }

    boolean isBlank() {
        for (int cell = 0; cell < cells; cell++) {
            if (!isEmpty(cell)) {
                return false;
            }
        }
        return true;
    }

    String text(int cell) {
        return new String(bytes, starts[cell], ends[cell] - starts[cell], StandardCharsets.UTF_8);
    }
}
