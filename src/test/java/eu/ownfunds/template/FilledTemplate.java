package eu.ownfunds.template;

import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;

/** The template with an example's tables in it, as real numbers and dates. */
public final class FilledTemplate {
    private FilledTemplate() {}

    /** With {@code formulas}, each amount is a sum with no result, which a spreadsheet program has yet to work out. */
    public static Path write(Path example, Path file, boolean formulas) throws IOException {
        TemplateFile.write(file);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            String book = Files.readString(zip.getPath("xl/workbook.xml"));
            for (TableSchema table : Tables.all()) {
                String number = book.replaceFirst("(?s).*name=\"" + table.name() + "\" sheetId=\"(\\d+)\".*", "$1");
                Path sheet = zip.getPath("xl/worksheets/sheet" + number + ".xml");
                String rows = rows(Examples.rows(example, table), table, formulas);
                Files.writeString(sheet, Files.readString(sheet).replace("</sheetData>", rows + "</sheetData>"));
            }
        }
        return file;
    }

    private static String rows(List<Map<String, String>> rows, TableSchema table, boolean formulas) {
        StringBuilder xml = new StringBuilder();
        for (Map<String, String> row : rows) {
            xml.append("<row>");
            table.columns().forEach(column -> xml.append(cell(row.getOrDefault(column.name(), ""), column, formulas)));
            xml.append("</row>");
        }
        return xml.toString();
    }

    private static String cell(String text, ColumnSchema column, boolean formulas) {
        if (text.isEmpty()) {
            return "<c/>";
        }
        return switch (ValueType.of(column)) {
            case AMOUNT -> "<c s='2'>" + (formulas ? "<f>" + text + "*0.1+" + text + "*0.9</f>" : value(text)) + "</c>";
            case RATE, WHOLE -> "<c>" + value(text.replace("%", "E-2")) + "</c>";
            case DATE ->
                "<c s='3'>" + value(ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), LocalDate.parse(text)))
                        + "</c>";
            default -> "<c s='1' t='inlineStr'><is><t>" + StringEscapeUtils.escapeXml10(text) + "</t></is></c>";
        };
    }

    private static String value(Object number) {
        return "<v>" + number + "</v>";
    }
}
