package eu.ownfunds.dataset.store;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An array of numbers that start as zero, in blocks that are each on the heap or in the temporary file. */
public final class Ints {
    private static final int BLOCK_BITS = 16;

    static final int BLOCK = 1 << BLOCK_BITS;
    static final int BLOCK_BYTES = BLOCK * Integer.BYTES;

    private final Space space;

    // The first block is always on the heap, and no longer than it need be: most inputs are small.
    private int[] @Nullable [] onHeap = {{}};
    private IntBuffer[] mapped = new IntBuffer[1];
    private long capacity;

    public Ints(Space space, long size) {
        this.space = space;
        reserve(size);
    }

    /** Makes room for at least so many numbers. */
    public void reserve(long size) {
        if (size > capacity) {
            grow(size);
        }
    }

    private void grow(long size) {
        if (capacity < BLOCK) {
            capacity = Math.min(BLOCK, Math.max(size, capacity * 2));
            onHeap[0] = Arrays.copyOf(Objects.requireNonNull(onHeap[0]), (int) capacity);
        }
        for (; capacity < size; capacity += BLOCK) {
            int block = (int) (capacity >>> BLOCK_BITS);
            if (block == onHeap.length) {
                onHeap = Arrays.copyOf(onHeap, block * 2);
                mapped = Arrays.copyOf(mapped, block * 2);
            }
            if (space.reserveBlock()) {
                onHeap[block] = new int[BLOCK];
            } else {
                mapped[block] = space.mappedBlock();
            }
        }
    }

    public int get(long index) {
        int block = (int) (index >>> BLOCK_BITS);
        int[] array = onHeap[block];
        return array != null ? array[(int) index & (BLOCK - 1)] : mapped[block].get((int) index & (BLOCK - 1));
    }

    public void set(long index, int value) {
        int block = (int) (index >>> BLOCK_BITS);
        int[] array = onHeap[block];
        if (array != null) {
            array[(int) index & (BLOCK - 1)] = value;
        } else {
            mapped[block].put((int) index & (BLOCK - 1), value);
        }
    }

    /** Gives the room back to the space. The array is empty afterwards. */
    public void release() {
        for (int block = 1; block < capacity >>> BLOCK_BITS; block++) {
            if (onHeap[block] != null) {
                space.releaseBlock();
            } else {
                space.releaseBlock(mapped[block]);
            }
        }
        onHeap = new int[][] {{}};
        mapped = new IntBuffer[1];
        capacity = 0;
    }
}
