package eu.ownfunds.dataset.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Decides where the bytes of one input live: on the heap while a budget lasts, and then in a temporary file. */
public final class Space implements AutoCloseable {
    private static final long MEGABYTE = 1 << 20;
    private static final int USUAL_OBJECTS = 2048;
    private static final int BLOCKS_PER_MAPPING = 32;

    private final int objects;
    private final Path folder;
    private final Deque<IntBuffer> spareBlocks = new ArrayDeque<>();
    private long pageBudget;
    private long indexBudget;
    private @Nullable SpillFile pageFile;
    private @Nullable SpillFile indexFile;

    /**
     * A space with the given budgets.
     *
     * @param objects how many rows of each table are kept as they are, before any is encoded
     * @param pageBudget the bytes of heap for records
     * @param indexBudget the bytes of heap for indexes
     * @param folder where the rest goes
     */
    public Space(int objects, long pageBudget, long indexBudget, Path folder) {
        this.objects = objects;
        this.pageBudget = pageBudget;
        this.indexBudget = indexBudget;
        this.folder = folder;
    }

    /** A third of the heap and at most 768 MB of it, then {@code java.io.tmpdir}. */
    public static Space usual() {
        long budget = Math.min(Runtime.getRuntime().maxMemory() / 3, 768 * MEGABYTE);
        return new Space(USUAL_OBJECTS, budget / 2, budget / 2, Path.of(System.getProperty("java.io.tmpdir")));
    }

    public int objects() {
        return objects;
    }

    /** A lasting copy of the start of an array. */
    synchronized ByteBuffer keep(byte[] bytes, int length) {
        if (length <= pageBudget) {
            pageBudget -= length;
            return ByteBuffer.wrap(Arrays.copyOf(bytes, length));
        }
        if (pageFile == null) {
            pageFile = new SpillFile(folder);
        }
        return pageFile.append(bytes, length);
    }

    /** Whether a block of {@link Ints} may go on the heap. */
    synchronized boolean reserveBlock() {
        if (indexBudget < Ints.BLOCK_BYTES) {
            return false;
        }
        indexBudget -= Ints.BLOCK_BYTES;
        return true;
    }

    synchronized void releaseBlock() {
        indexBudget += Ints.BLOCK_BYTES;
    }

    /** A block of zeros in the temporary file. */
    synchronized IntBuffer mappedBlock() {
        if (spareBlocks.isEmpty()) {
            if (indexFile == null) {
                indexFile = new SpillFile(folder);
            }
            IntBuffer mapping = indexFile
                    .appendZeros(Ints.BLOCK_BYTES, BLOCKS_PER_MAPPING)
                    .order(java.nio.ByteOrder.nativeOrder())
                    .asIntBuffer();
            for (int block = 0; block < BLOCKS_PER_MAPPING; block++) {
                spareBlocks.add(mapping.slice(block * Ints.BLOCK, Ints.BLOCK));
            }
        }
        return spareBlocks.remove();
    }

    synchronized void releaseBlock(IntBuffer block) {
        spareBlocks.push(block.put(0, new int[Ints.BLOCK]));
    }

    /**
     * What to throw for a fault in a mapped page, which the JVM reports as an error. Only a file system that copies on
     * write gives one, since elsewhere the room was taken before the page was mapped.
     */
    public synchronized UncheckedIOException explain(InternalError fault) {
        if (indexFile == null) {
            throw fault;
        }
        return SpillFile.failure(folder, new IOException("no space is left on the device", fault));
    }

    /** Nothing more is written. What has been stays readable, and its room is freed once it is garbage. */
    @Override
    public synchronized void close() {
        spareBlocks.clear();
        if (pageFile != null) {
            pageFile.close();
        }
        if (indexFile != null) {
            indexFile.close();
        }
    }
}
