package eu.ownfunds.dataset.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes numbers and texts into an array that grows. {@link Decoder} reads them back. */
public final class Encoder {
    /** Starts a text that UTF-8 cannot hold exactly. No UTF-8 has this byte. */
    static final byte CHARS_FOLLOW = (byte) 0xFF;

    private static final int LONGEST_NUMBER = 10;

    private byte[] bytes;
    private int size;

    public Encoder(int capacity) {
        bytes = new byte[capacity];
    }

    /** A number that is not negative, seven bits to a byte. */
    public void number(long value) {
        reserve(LONGEST_NUMBER);
        long rest = value;
        int at = size;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at] = (byte) rest;
        size = at + 1;
    }

    public void signed(long value) {
        number((value << 1) ^ (value >> 63));
    }

    /** A text that is in UTF-8 already. */
    public void text(byte[] utf8, int from, int to) {
        number(to - from);
        reserve(to - from);
        System.arraycopy(utf8, from, bytes, size, to - from);
        size += to - from;
    }

    /** Equal texts, and only those, give equal bytes. */
    public void text(String text) {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        if (hasSurrogate(text) && !text.equals(new String(encoded, StandardCharsets.UTF_8))) {
            encoded = new byte[1 + Character.BYTES * text.length()];
            ByteBuffer.wrap(encoded).put(CHARS_FOLLOW).asCharBuffer().put(text);
        }
        text(encoded, 0, encoded.length);
    }

    private static boolean hasSurrogate(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.isSurrogate(text.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    private void reserve(int more) {
        if (more > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length * 2));
        }
    }

    public int size() {
        return size;
    }

    byte[] bytes() {
        return bytes;
    }

    public void clear() {
        size = 0;
    }
}
