package eu.ownfunds.input.csv;

import eu.ownfunds.dataset.Intake;
import eu.ownfunds.dataset.TableRows;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.support.Futures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Reads a large CSV file of the loan book on all cores, straight from bytes into stored records. It takes only a file
 * that is plain throughout: UTF-8 with commas, the header first, ISO dates and plain decimals. It never words a fault:
 * at any {@link NotPlain} it gives up, and the general reader starts afresh.
 */
final class FastLane {
    /** The bytes that one thread takes at a time. A file that is no longer than this is left to the general reader. */
    static final int CHUNK_BYTES = 1 << 20;

    private static final int MOST_THREADS = 8;
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private final Path file;
    private final TableRows rows;
    private final MessageDigest digest;
    private final int chunkBytes;
    private final int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private final Deque<Future<PlainChunk>> pending = new ArrayDeque<>();
    private final BitSet mayBeThousands = new BitSet();
    private final BitSet hasDecimalPoint = new BitSet();
    private byte[] unfinishedLine = {};
    private long bytesRead;
    private int linesBefore = 1;

    /** Fills rows that are still empty, and feeds every byte of the file to the digest. */
    FastLane(Path file, TableRows rows, MessageDigest digest, int chunkBytes) {
        this.digest = digest;
        this.file = file;
        this.rows = rows;
        this.chunkBytes = chunkBytes;
    }

    /** Reads a file into the intake, if it is one that the lane takes. Otherwise nothing has changed. */
    static boolean takes(Path file, TableSchema table, Intake intake, int chunkBytes) {
        try {
            if (table.link().isEmpty() || !Files.isRegularFile(file) || Files.size(file) <= chunkBytes) {
                return false;
            }
            intake.takeWhole(
                    table,
                    (rows, digest) ->
                            new FastLane(file, rows, digest, chunkBytes).read().enter(intake));
            return true;
        } catch (IOException leftToTheGeneralReader) {
            return false;
        }
    }

    /** Reads the file, and returns its header. After a failure, the rows and the digest are of no use. */
    PlainHeader read() throws IOException {
        ExecutorService workers = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "ownfunds-reading");
            thread.setDaemon(true);
            return thread;
        });
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, Files.size(file), workers);
        } finally {
            workers.shutdownNow();
        }
    }

    private PlainHeader read(InputStream in, long size, ExecutorService workers) throws IOException {
        byte[] bytes = new byte[chunkBytes];
        int end = fill(in, bytes);
        NotPlain.unless(end > 0, "an empty file");
        PlainLine first = new PlainLine();
        int mark = BYTE_ORDER_MARK.length;
        first.open(bytes, Arrays.equals(bytes, 0, mark, BYTE_ORDER_MARK, 0, mark) ? mark : 0);
        first.next();
        PlainHeader header = new PlainHeader(first, rows.table(), file.toString());
        PlainChunk chunk = new PlainChunk(header);
        for (int number = 0; end > 0; number++) {
            chunk.take(number, bytes, number == 0 ? first.position() : 0, end);
            pending.add(workers.submit(chunk));
            Listening.NOW.get().of(file, bytesRead, size);
            if (pending.size() > 2 * threads) {
                chunk = collect(header);
                bytes = chunk.bytes();
            } else {
                chunk = new PlainChunk(header);
                bytes = new byte[chunkBytes];
            }
            end = fill(in, bytes);
        }
        while (!pending.isEmpty()) {
            collect(header);
        }
        mayBeThousands.andNot(hasDecimalPoint);
        NotPlain.unless(mayBeThousands.isEmpty(), "a point that may separate thousands");
        return header;
    }

    /** Reads on, and returns where the last whole line ends: 0 at the end of the file. */
    private int fill(InputStream in, byte[] bytes) throws IOException {
        int kept = unfinishedLine.length;
        System.arraycopy(unfinishedLine, 0, bytes, 0, kept);
        int length = kept + in.readNBytes(bytes, kept, bytes.length - kept);
        digest.update(bytes, kept, length - kept);
        bytesRead += length - kept;
        if (length > 0 && length < bytes.length && bytes[length - 1] != '\n') {
            bytes[length++] = '\n';
        }
        int end = length;
        while (end > 0 && bytes[end - 1] != '\n') {
            end--;
        }
        NotPlain.unless(end > 0 || length == 0, "a very long line");
        unfinishedLine = Arrays.copyOfRange(bytes, end, length);
        return end;
    }

    /** Adds the rows of the oldest chunk, which is then free. */
    private PlainChunk collect(PlainHeader header) throws NotPlain {
        PlainChunk chunk = Futures.resultOf(pending.remove());
        NotPlain.unless(!chunk.isDoubtful(), "a line that is faulty or not plain");
        NotPlain.unless(
                rows.add(chunk.page(), chunk.traits(), file.toString(), header.extraNames(), linesBefore),
                "a duplicate id");
        linesBefore += chunk.lines();
        List<PlainColumn> columns = chunk.columns();
        for (int place = 0; place < columns.size(); place++) {
            if (columns.get(place).mayBeThousands()) {
                mayBeThousands.set(place);
            }
            if (columns.get(place).hasDecimalPoint()) {
                hasDecimalPoint.set(place);
            }
        }
        return chunk;
    }
}
