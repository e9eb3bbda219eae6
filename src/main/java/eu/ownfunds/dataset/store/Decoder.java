package eu.ownfunds.dataset.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads one record at a time, as {@link Encoder} wrote it. Each thread needs its own. */
public final class Decoder {
    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private byte[] copy = {};
    private byte[] bytes = copy;
    private int at;

    /** Turns to a place in what an encoder has written. */
    public void open(Encoder encoder, int start) {
        bytes = encoder.bytes();
        at = start;
    }

    void open(ByteBuffer page, int start, int end) {
        if (page.hasArray()) {
            bytes = page.array();
            at = page.arrayOffset() + start;
        } else {
            if (copy.length < end - start) {
                copy = new byte[2 * (end - start)];
            }
            page.get(start, copy, 0, end - start);
            bytes = copy;
            at = 0;
        }
    }

    public long number() {
        int next = at;
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = bytes[next++];
            value |= (part & 0x7FL) << shift;
            if (part >= 0) {
                at = next;
                return value;
            }
        }
    }

    /** A number that fits an {@code int}. */
    public int count() {
        return bytes[at] >= 0 ? bytes[at++] : (int) number();
    }

    public long signed() {
        long folded = number();
        return (folded >>> 1) ^ -(folded & 1);
    }

    public String text() {
        int length = count();
        int start = at;
        at += length;
        if (length == 0) {
            return "";
        }
        return bytes[start] == Encoder.CHARS_FOLLOW
                ? ByteBuffer.wrap(bytes, start + 1, length - 1).asCharBuffer().toString()
                : new String(bytes, start, length, StandardCharsets.UTF_8);
    }

    void skipText() {
        int length = count();
        at += length;
    }

    boolean atEmptyText() {
        return bytes[at] == 0;
    }

    /** Whether both are at the same text. Neither moves. */
    boolean atSameText(Decoder other) {
        int start = at;
        int length = count();
        int end = at + length;
        at = start;
        int otherEnd = Math.min(other.bytes.length, other.at + end - start);
        return Arrays.equals(bytes, start, end, other.bytes, other.at, otherEnd);
    }

    /** Reads a text for its hash. Without the seed, nobody can choose texts that collide. */
    int hashOfText(long seed) {
        int length = count();
        int end = at + length;
        long hash = mix(seed ^ length);
        for (int start = at; start < end; start += Long.BYTES) {
            long word = 0;
            for (int next = Math.min(end, start + Long.BYTES) - 1; next >= start; next--) {
                word = word << Byte.SIZE | (bytes[next] & 0xFF);
            }
            hash = mix(hash ^ word);
        }
        at = end;
        return (int) (mix(hash ^ seed) >>> Integer.SIZE);
    }

    private static long mix(long value) {
        return Math.multiplyHigh(value, ODD_MULTIPLIER) ^ (value * ODD_MULTIPLIER);
    }
}
