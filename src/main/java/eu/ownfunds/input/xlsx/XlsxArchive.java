package eu.ownfunds.input.xlsx;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.input.source.Limits;
import eu.ownfunds.input.source.TextFiles;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The zip file of a workbook: its parts, the links between them, and the limits on what they unpack to. */
final class XlsxArchive implements Closeable {

    private static final int MOST_PARTS = 10_000;
    private static final int MOST_SWELLING = 200;
    private static final long SMALL_PART = 32L << 20;
    private static final String SAVE_AS = "save it as an Excel workbook (.xlsx)";

    private final ZipFile zip;
    private final String source;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    /** A link to a part; its kind is the last word of its type, which strict and transitional workbooks share. */
    record Link(String kind, String part) {}

    private XlsxArchive(ZipFile zip, String source) {
        this.zip = zip;
        this.source = source;
    }

    static XlsxArchive open(Path file) throws IOException {
        refuseOtherFormats(file);
        XlsxArchive archive = new XlsxArchive(new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1), file.toString());
        try {
            archive.index();
            return archive;
        } catch (InputException e) {
            archive.close();
            throw e;
        }
    }

    private static void refuseOtherFormats(Path file) throws IOException {
        String start;
        try (InputStream bytes = Files.newInputStream(file)) {
            start = HexFormat.of().formatHex(bytes.readNBytes(4));
        }
        if (start.isEmpty()) {
            throw InputException.of(file.toString(), "the file is empty; expected a workbook");
        } else if (start.equals("d0cf11e0")) {
            throw InputException.of(
                    file.toString(),
                    "this workbook is encrypted with a password, or in the old .xls format; " + SAVE_AS
                            + " without a password");
        } else if (!start.startsWith("504b")) {
            throw InputException.of(
                    file.toString(),
                    "this is not a workbook, whatever its name says; if it is CSV text, end its name in .csv, or else "
                            + SAVE_AS);
        }
    }

    private void index() {
        if (zip.size() > MOST_PARTS) {
            throw InputException.of(source, "the workbook has more than " + MOST_PARTS + " parts, which is the limit");
        }
        long left = Limits.WORKBOOK_BYTES;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            left -= entry.getSize();
            if (left < 0) {
                throw InputException.of(
                        source,
                        "the workbook unpacks to more than " + (Limits.WORKBOOK_BYTES >> 30)
                                + " GB, which is the limit; give tables of that size as CSV files");
            } else if (entry.getSize() > SMALL_PART && entry.getSize() / MOST_SWELLING > entry.getCompressedSize()) {
                throw InputException.of(
                        source,
                        "the workbook's part " + entry.getName() + " unpacks to more than " + MOST_SWELLING
                                + " times its size, which is the limit");
            } else if (entries.put(key(entry.getName()), entry) != null && !entry.isDirectory()) {
                throw damaged(source, "it has the part " + entry.getName() + " twice");
            }
        }
    }

    private static String key(String part) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : part.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }

    /** The part that lists the sheets. */
    String mainPart() throws IOException {
        if (entries.containsKey("mimetype") && entries.containsKey("content.xml")) {
            throw InputException.of(source, "this is an OpenDocument file (.ods); " + SAVE_AS);
        }
        String main = links("").values().stream()
                .filter(link -> link.kind().equals("officeDocument"))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw InputException.of(source, "this is a binary workbook (.xlsb); " + SAVE_AS);
        } else if (!entries.containsKey(main)) {
            throw InputException.of(source, "this is a zip file, but not a workbook");
        }
        return main;
    }

    /** The links from a part, by their ids. Those that lead out of the file are never followed. */
    Map<String, Link> links(String from) throws IOException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (entries.containsKey(list)) {
            try (XlsxPart part = part(list, source)) {
                while (part.nextWithin(1)) {
                    String type = part.attribute("Type");
                    String target = part.attribute("Target");
                    links.put(
                            part.attribute("Id"),
                            new Link(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    key(target.startsWith("/") ? target : folder + target)));
                    if (links.size() > MOST_PARTS || target.length() + type.length() > 2_000) {
                        throw part.damaged("its list of parts is too long");
                    }
                }
            }
        }
        return links;
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    XlsxPart part(String name) throws IOException {
        return part(name, source);
    }

    /** Opens a part as XML; messages about it name {@code where}. */
    XlsxPart part(String name, String where) throws IOException {
        return new XlsxPart(bytes(name), where);
    }

    XlsxBytes bytes(String name) throws IOException {
        ZipEntry entry = entries.get(name);
        if (entry == null) {
            throw damaged(source, "its part " + name + " is missing");
        }
        return new XlsxBytes(zip.getInputStream(entry), entry);
    }

    static InputException unreadable(String source, IOException failure) {
        return failure instanceof ZipException || failure instanceof EOFException
                ? damaged(source, "it is cut short, or does not unpack as it should")
                : InputException.of(source, TextFiles.cannotRead(failure));
    }

    static InputException damaged(String source, String how) {
        return InputException.of(source, "the workbook is damaged: " + how + "; save or copy it again");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
