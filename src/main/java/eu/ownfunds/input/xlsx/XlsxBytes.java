package eu.ownfunds.input.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/** The bytes of one part of a workbook, held to the size and checksum that the zip file declares for them. */
final class XlsxBytes extends InputStream {
    private final InputStream unpacked;
    private final ZipEntry declared;
    private final CRC32 checksum = new CRC32();
    private long count;
    private long pause = Long.MAX_VALUE;

    /** The reader went further than it was allowed to. */
    static final class Overrun extends IOException {
        private static final long serialVersionUID = 1;
    }

    XlsxBytes(InputStream unpacked, ZipEntry declared) {
        this.unpacked = unpacked;
        this.declared = declared;
    }

    /** Lets the reader take this many bytes more, so that it cannot fill the heap with one endless text or tag. */
    void allow(long more) {
        pause = count + more;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        if (count > pause) {
            throw new Overrun();
        }
        int read = unpacked.read(into, from, most);
        if (read > 0) {
            count += read;
            checksum.update(into, from, read);
        }
        if (count > declared.getSize() || (read < 0 && checksum.getValue() != declared.getCrc())) {
            throw new ZipException(declared.getName());
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
    }
}
