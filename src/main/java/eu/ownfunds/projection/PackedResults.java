package eu.ownfunds.projection;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.Projection.Amounts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * What one date's run found for its non-performing exposures, in about twenty bytes each. Every run of a book gives its
 * exposures in the same order, so their places stand in for their ids. It is written whole and then read once, in that
 * order, and frees its memory as it is read.
 */
final class PackedResults {
    private static final int BLOCK = 1 << 16;
    private static final int BESIDE_THE_AMOUNTS = 2 * Integer.BYTES + 2 * Character.BYTES;
    private static final int DECIMALS = 2;

    private final Deque<ByteBuffer> blocks = new ArrayDeque<>();

    record Entry(LocalDate since, Amounts amounts) {}

    void add(int place, Entry entry) {
        byte[] minimum = cents(entry.amounts().minimum());
        byte[] shortfall = cents(entry.amounts().shortfall());
        roomFor(BESIDE_THE_AMOUNTS + minimum.length + shortfall.length)
                .putInt(place)
                .putInt(Math.toIntExact(entry.since().toEpochDay()))
                .putChar((char) minimum.length)
                .put(minimum)
                .putChar((char) shortfall.length)
                .put(shortfall);
    }

    /** Ends the writing. */
    PackedResults closed() {
        blocks.forEach(ByteBuffer::flip);
        return this;
    }

    /** The entry of a place, if it has one. Every place must be asked for, in turn. */
    @Nullable
    Entry take(int place) {
        ByteBuffer block = blocks.peekFirst();
        if (block == null || block.getInt(block.position()) != place) {
            return null;
        }
        block.position(block.position() + Integer.BYTES);
        Entry entry = new Entry(LocalDate.ofEpochDay(block.getInt()), new Amounts(amount(block), amount(block)));
        if (!block.hasRemaining()) {
            blocks.removeFirst();
        }
        return entry;
    }

    private ByteBuffer roomFor(int bytes) {
        if (blocks.isEmpty() || blocks.getLast().remaining() < bytes) {
            blocks.add(ByteBuffer.allocate(Math.max(BLOCK, bytes)));
        }
        return blocks.getLast();
    }

    private static byte[] cents(Money amount) {
        return amount.toBigDecimal()
                .movePointRight(DECIMALS)
                .toBigIntegerExact()
                .toByteArray();
    }

    private static Money amount(ByteBuffer block) {
        byte[] cents = new byte[block.getChar()];
        block.get(cents);
        return Money.of(new BigDecimal(new BigInteger(cents), DECIMALS));
    }
}
