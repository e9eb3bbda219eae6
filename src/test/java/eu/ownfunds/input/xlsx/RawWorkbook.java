package eu.ownfunds.input.xlsx;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook of one sheet, {@code exposures}, written as XML so that a test can give it any form. */
final class RawWorkbook {
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    static final String SHEET = "xl/worksheets/sheet1.xml";
    static final String STRINGS = "xl/sharedStrings.xml";

    private final Map<String, Part> parts = new LinkedHashMap<>();
    private UnaryOperator<String> edit = UnaryOperator.identity();

    private record Part(String start, int count, IntFunction<String> item, String end) {}

    RawWorkbook() {
        part("_rels/.rels", "<Relationships>" + link("officeDocument", "xl/workbook.xml") + "</Relationships>");
        part(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link("worksheet", "worksheets/sheet1.xml") + link("styles", "/xl/styles.xml")
                        + link("sharedStrings", "../xl/SharedStrings.xml") + "</Relationships>");
        part(
                "xl/workbook.xml",
                "<workbook xmlns='" + MAIN + "' xmlns:r='" + OFFICE + "'><workbookPr/><sheets>"
                        + "<sheet name='exposures' sheetId='1' r:id='worksheet'/></sheets><calcPr/></workbook>");
        format("General");
    }

    private static String link(String kind, String target) {
        return "<Relationship Id='" + kind + "' Type='" + OFFICE + "/" + kind + "' Target='" + target + "'/>";
    }

    static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    RawWorkbook part(String name, String xml) {
        parts.put(name, new Part(xml, 0, unused -> "", ""));
        return this;
    }

    /** Makes style 1 a format, given by its code or by {@code id:} and its number. */
    RawWorkbook format(String code) {
        boolean builtIn = code.startsWith("id:");
        return part(
                "xl/styles.xml",
                "<styleSheet xmlns='" + MAIN + "'><numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
                        + (builtIn ? code.substring(3) : "164") + "'/></cellXfs>"
                        + "<dxfs><dxf><numFmt numFmtId='164' formatCode='0%'/></dxf></dxfs></styleSheet>");
    }

    RawWorkbook rows(String xml) {
        return rows(1, unused -> xml);
    }

    RawWorkbook rows(int count, IntFunction<String> row) {
        parts.put(
                SHEET, new Part("<worksheet xmlns='" + MAIN + "'><sheetData>", count, row, "</sheetData></worksheet>"));
        return this;
    }

    RawWorkbook strings(int count, IntFunction<String> item) {
        parts.put(STRINGS, new Part("<sst xmlns='" + MAIN + "'>", count, item, "</sst>"));
        return this;
    }

    /** Replaces a pattern in every part. */
    RawWorkbook replacing(String pattern, String replacement) {
        UnaryOperator<String> earlier = edit;
        edit = xml -> earlier.apply(xml).replaceAll(pattern, replacement);
        return this;
    }

    Path save(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
            for (Map.Entry<String, Part> named : parts.entrySet()) {
                Part part = named.getValue();
                zip.putNextEntry(new ZipEntry(named.getKey()));
                out.write(edit.apply(part.start()));
                for (int index = 0; index < part.count(); index++) {
                    out.write(edit.apply(part.item().apply(index)));
                }
                out.write(edit.apply(part.end()));
                out.flush();
            }
        }
        return file;
    }
}
