package eu.ownfunds.corep;

import eu.ownfunds.support.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Zip files whose comment marks them as ours. */
final class MarkedZips {
    private static final String COMMENT = "Written by ownfunds. " + CorepReturn.NOTICE;

    private MarkedZips() {}

    static void write(Map<String, byte[]> entries, Path file) throws IOException {
        Files.write(file, Zips.of(entries, COMMENT));
    }

    static SortedMap<String, byte[]> read(Path file) throws IOException {
        SortedMap<String, byte[]> entries = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    /** A spreadsheet program drops the comment when it saves, so a workbook that someone has edited is theirs. */
    static boolean isOurs(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return COMMENT.equals(zip.getComment());
        } catch (ZipException notAZip) {
            return false;
        }
    }
}
