package eu.ownfunds.spark;

import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;

/**
 * One row of a DataFrame. It travels as bytes, which suit whatever serializer the cluster has.
 *
 * @param table the place of its table among all, by name
 * @param row its place in that table, from 1
 * @param values each as {@link Columns#asText} gives it; empty for null
 */
record Entry(int table, int row, List<String> values) implements Serializable {
    static Entry of(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        int table = buffer.getInt();
        int row = buffer.getInt();
        List<String> values = new ArrayList<>();
        while (buffer.hasRemaining()) {
            int length = buffer.getInt();
            values.add(length == 0 ? "" : new String(bytes, buffer.position(), length, StandardCharsets.UTF_8));
            buffer.position(buffer.position() + length);
        }
        return new Entry(table, row, values);
    }

    byte[] bytes() {
        List<byte[]> texts = values.stream()
                .map(value -> value.getBytes(StandardCharsets.UTF_8))
                .toList();
        ByteBuffer buffer = ByteBuffer.allocate(2 * Integer.BYTES
                + texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum());
        buffer.putInt(table).putInt(row);
        texts.forEach(text -> buffer.putInt(text.length).put(text));
        return buffer.array();
    }

    /** A hash of the row without its place. The sum over a set of rows is the same however they are ordered or split. */
    BigInteger hash() {
        try {
            return new BigInteger(1, MessageDigest.getInstance("SHA-256").digest(new Entry(table, 0, values).bytes()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
