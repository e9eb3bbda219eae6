package eu.ownfunds.spark;

import eu.ownfunds.Input;
import eu.ownfunds.TextTable;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.hadoop.io.IOUtils;

/**
 * What the driver and every partition have of the input alike.
 *
 * @param held for each table, its rows where it lies outside the loan book
 */
record Common(List<TextTable> tables, List<List<Entry>> held) implements Serializable {
    static final String SOURCE = "the input";

    private static final int END = -1;

    /**
     * One partition, checked by the core's reader.
     *
     * @param hash the sum of the {@linkplain Entry#hash hashes} of its rows of the loan book
     */
    record Part(Input input, BigInteger hash) {}

    /** The tables outside the loan book, with the headers of those in it. */
    Input institution() {
        return TextTable.readInstitution(tables, rows(table -> reader -> {}));
    }

    /** The reader scans a table several times, and a partition comes only once, so it is first put on disk. */
    Part part(Iterator<byte[][]> bundles) throws IOException {
        try (Scratch scratch = new Scratch()) {
            IntFunction<Path> files = table -> scratch.folder().resolve(String.valueOf(table));
            BigInteger hash = spool(bundles, files);
            return new Part(
                    TextTable.readPart(tables, rows(table -> reader -> replay(files.apply(table), reader))), hash);
        }
    }

    private TextTable.Rows rows(IntFunction<Consumer<Consumer<Entry>>> book) {
        return (table, reader) -> {
            Consumer<Consumer<Entry>> source =
                    tables.get(table).ofTheBook() ? book.apply(table) : held.get(table)::forEach;
            source.accept(entry -> reader.accept(entry.values(), entry.row()));
        };
    }

    private BigInteger spool(Iterator<byte[][]> bundles, IntFunction<Path> files) throws IOException {
        BigInteger hash = BigInteger.ZERO;
        List<DataOutputStream> outs = new ArrayList<>();
        try {
            for (int table = 0; table < tables.size(); table++) {
                outs.add(new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(files.apply(table)))));
            }
            while (bundles.hasNext()) {
                for (byte[] bytes : bundles.next()) {
                    Entry entry = Entry.of(bytes);
                    hash = hash.add(entry.hash());
                    outs.get(entry.table()).writeInt(bytes.length);
                    outs.get(entry.table()).write(bytes);
                }
            }
            for (DataOutputStream out : outs) {
                out.writeInt(END);
                out.flush();
            }
        } finally {
            IOUtils.closeStreams(outs.toArray(Closeable[]::new));
        }
        return hash;
    }

    private static void replay(Path file, Consumer<Entry> reader) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            for (int length = in.readInt(); length != END; length = in.readInt()) {
                reader.accept(Entry.of(in.readNBytes(length)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
