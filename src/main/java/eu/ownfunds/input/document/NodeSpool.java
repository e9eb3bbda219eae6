package eu.ownfunds.input.document;

import eu.ownfunds.errors.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the rows of documents so that each file is parsed once, however often its tables are scanned. The first few
 * megabytes stay in memory; the rest go to a temporary file, which is gone once this is closed.
 */
public final class NodeSpool implements Closeable {
    private static final int IN_MEMORY = 8 << 20;
    private static final int BLOCK = 1 << 16;
    private static final int MOST_NAMES = 10_000;
    private static final int LONGEST_NAME = 100;
    private static final byte TEXT = 0;
    private static final byte NUMBER = 1;
    private static final byte ITEMS = 2;
    private static final byte FIELDS = 3;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private ByteBuffer pending = ByteBuffer.allocate(BLOCK);
    private long held;
    private @Nullable FileChannel file;

    /** Fills one list. */
    public interface Filler {
        void fill(Consumer<Node> list) throws IOException;
    }

    /** A list that can be gone through any number of times, until the spool is closed. */
    public Iterable<Node> keep(Filler filler) throws IOException {
        List<Supplier<ByteBuffer>> blocks = new ArrayList<>();
        filler.fill(node -> {
            write(node);
            if (pending.position() >= BLOCK) {
                blocks.add(seal());
            }
        });
        if (pending.position() > 0) {
            blocks.add(seal());
        }
        return () -> new Nodes(blocks.iterator());
    }

    private Supplier<ByteBuffer> seal() {
        byte[] bytes = Arrays.copyOf(pending.array(), pending.position());
        pending.clear();
        held += bytes.length;
        if (held <= IN_MEMORY) {
            return () -> ByteBuffer.wrap(bytes);
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("ownfunds", ".rows"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            FileChannel channel = file;
            long start = channel.position();
            int length = bytes.length;
            ByteBuffer block = ByteBuffer.wrap(bytes);
            while (block.hasRemaining()) {
                channel.write(block);
            }
            return () -> load(channel, start, length);
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private static ByteBuffer load(FileChannel channel, long start, int length) {
        ByteBuffer block = ByteBuffer.allocate(length);
        try {
            while (block.hasRemaining()) {
                if (channel.read(block, start + block.position()) < 0) {
                    throw new IOException("the file was cut short");
                }
            }
        } catch (IOException e) {
            throw noRoom(e);
        }
        return block.flip();
    }

    private static InputException noRoom(IOException failure) {
        return InputException.of(
                System.getProperty("java.io.tmpdir"),
                "a large document needs a temporary file here; name another folder with -Djava.io.tmpdir ("
                        + failure.getMessage() + ")");
    }

    private void write(Node node) {
        if (node instanceof Node.Text text) {
            room(5).put(text.number() ? NUMBER : TEXT).putInt(node.line());
            write(text.text());
        } else if (node instanceof Node.Items list) {
            room(9).put(ITEMS).putInt(node.line()).putInt(list.items().size());
            list.items().forEach(this::write);
        } else if (node instanceof Node.Fields map) {
            room(9).put(FIELDS).putInt(node.line()).putInt(map.fields().size());
            map.fields().forEach((name, value) -> {
                writeName(name);
                write(value);
            });
        }
    }

    private void writeName(String name) {
        Integer number = numbers.get(name);
        if (number == null && names.size() < MOST_NAMES && name.length() <= LONGEST_NAME) {
            number = names.size();
            numbers.put(name, number);
            names.add(name);
        }
        room(2).putShort(number == null ? -1 : number.shortValue());
        if (number == null) {
            write(name);
        }
    }

    private void write(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        room(4 + bytes.length).putInt(bytes.length).put(bytes);
    }

    private ByteBuffer room(int bytes) {
        if (pending.remaining() < bytes) {
            pending = ByteBuffer.allocate(pending.capacity() * 3 / 2 + bytes).put(pending.flip());
        }
        return pending;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private final class Nodes implements Iterator<Node> {
        private final Iterator<Supplier<ByteBuffer>> blocks;
        private ByteBuffer block = ByteBuffer.allocate(0);

        Nodes(Iterator<Supplier<ByteBuffer>> blocks) {
            this.blocks = blocks;
        }

        @Override
        public boolean hasNext() {
            return block.hasRemaining() || blocks.hasNext();
        }

        @Override
        public Node next() {
            if (!block.hasRemaining()) {
                block = blocks.next().get();
            }
            byte kind = block.get();
            int line = block.getInt();
            if (kind == TEXT || kind == NUMBER) {
                return new Node.Text(text(), line, kind == NUMBER);
            }
            int size = block.getInt();
            if (kind == ITEMS) {
                List<Node> items = new ArrayList<>(size);
                while (items.size() < size) {
                    items.add(next());
                }
                return new Node.Items(items, line);
            }
            Map<String, Node> fields = new LinkedHashMap<>(2 * size);
            for (int index = 0; index < size; index++) {
                short name = block.getShort();
                fields.put(name < 0 ? text() : names.get(name), next());
            }
            return new Node.Fields(fields, line);
        }

        private String text() {
            int length = block.getInt();
            int start = block.position();
            block.position(start + length);
            return new String(block.array(), start, length, StandardCharsets.UTF_8);
        }
    }
}
