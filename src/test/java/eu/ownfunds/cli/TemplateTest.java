package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.facts.Answer;
import eu.ownfunds.input.xlsx.Workbooks;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import eu.ownfunds.template.Examples;
import eu.ownfunds.template.FilledTemplate;
import eu.ownfunds.template.InputSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** {@code ownfunds template} and {@code ownfunds schema}. */
class TemplateTest {
    @TempDir
    Path folder;

    @Test
    void everyColumnHasItsHeaderDescriptionAndList() throws Exception {
        try (ZipFile zip = new ZipFile(template().toFile())) {
            List<String> sheets = elements(zip, "xl/workbook.xml", "sheet").stream()
                    .map(sheet -> sheet.getAttribute("name"))
                    .toList();
            assertThat(sheets)
                    .startsWith(Workbooks.GUIDE, "institution", "exposures")
                    .containsAll(Tables.names());
            for (TableSchema table : Tables.all()) {
                int number = sheets.indexOf(table.name()) + 1;
                String part = "xl/worksheets/sheet" + number + ".xml";
                List<Element> headers = elements(zip, part, "c");
                List<Element> checks = elements(zip, part, "dataValidation");
                List<Element> notes = elements(zip, "xl/comments" + number + ".xml", "comment");
                for (int place = 0; place < table.columns().size(); place++) {
                    ColumnSchema column = table.columns().get(place);
                    assertThat(headers.get(place).getTextContent()).isEqualTo(column.name());
                    assertThat(notes.get(place).getTextContent()).contains(column.description());
                    assertThat(notes.get(place).getTextContent().startsWith("Required"))
                            .isEqualTo(column.required());
                    assertThat(checks.get(place).getAttribute("prompt")).hasSizeBetween(1, 255);
                    assertThat(checks.get(place).getAttribute("promptTitle")).hasSizeBetween(1, 32);
                    if (column.type().isEnum() && column.type() != Answer.class) {
                        assertThat(list(zip, checks.get(place))).isEqualTo(ColumnSchema.wordsOf(column.type()));
                    }
                }
            }
            assertThat(Collections.list(zip.entries()))
                    .map(ZipEntry::getTimeLocal)
                    .containsOnly(LocalDateTime.of(1980, 2, 1, 0, 0));
        }
    }

    private static List<String> list(ZipFile zip, Element check) throws Exception {
        String formula = check.getTextContent();
        assertThat(formula).hasSizeLessThanOrEqualTo(255);
        if (formula.startsWith("\"")) {
            return List.of(formula.replace("\"", "").split(","));
        }
        String[] rows = formula.replaceAll("[^0-9:]", "").split(":");
        return elements(zip, "xl/worksheets/sheet1.xml", "c").stream()
                .filter(cell -> cell.getAttribute("r").startsWith("D"))
                .map(Element::getTextContent)
                .toList()
                .subList(Integer.parseInt(rows[0]) - 1, Integer.parseInt(rows[1]));
    }

    private static List<Element> elements(ZipFile zip, String part, String name) throws Exception {
        NodeList found = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(zip.getInputStream(zip.getEntry(part)))
                .getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    @Test
    void anUntouchedTemplateHoldsNoTable() {
        Call.of("run", template(), "--date", Fixtures.DATE).assertRefused("there is no table here");
    }

    @Test
    void aFileOfTheUsersIsNeverOverwritten() throws IOException {
        Path filled = FilledTemplate.write(Fixtures.EXAMPLE_BANK, folder.resolve("bank.xlsx"), false);
        byte[] before = Files.readAllBytes(filled);
        Call.of("template", filled).assertRefused("bank.xlsx", "exists already");
        Call.of("template", filled.resolve("inside.xlsx")).assertRefused("bank.xlsx");
        Call.of("template", folder.resolve("bank.csv")).assertRefused("must end in .xlsx");
        assertThat(filled).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("bank.xlsx");
    }

    @Test
    void askingTwiceGivesTheSameFile() throws IOException {
        byte[] first = Files.readAllBytes(template());
        assertThat(template()).hasBinaryContent(first);
    }

    @Test
    void theSchemaGoesToStandardOutput() {
        assertThat(Call.of("schema")).isEqualTo(new Call(0, InputSchema.json(), ""));
    }

    @ParameterizedTest
    @MethodSource("eu.ownfunds.template.Examples#all")
    void filledInItGivesTheResultsOfTheCsvFiles(Path example) throws IOException {
        assertSameResults(example, FilledTemplate.write(example, folder.resolve("filled.xlsx"), false));
    }

    @Test
    @Tag("browser")
    void savedByLibreOfficeItGivesTheResultsOfTheCsvFiles() throws Exception {
        Path saved = folder.resolve("saved");
        List<String> command = new ArrayList<>(List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                saved.toString()));
        for (Path example : Examples.all()) {
            Path filled = FilledTemplate.write(example, folder.resolve(example.getFileName() + ".xlsx"), true);
            Call.of("run", filled).assertRefused("a formula with no stored result");
            command.add(filled.toString());
        }
        Process office = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(office.waitFor()).isZero();
        for (Path example : Examples.all()) {
            assertSameResults(example, saved.resolve(example.getFileName() + ".xlsx"));
        }
    }

    private Path template() {
        Path file = folder.resolve("new").resolve("template.xlsx");
        assertThat(Call.of("template", file).status()).isZero();
        return file;
    }

    private void assertSameResults(Path example, Path workbook) throws IOException {
        Path fromCsv = folder.resolve("from-csv");
        Path fromWorkbook = folder.resolve("from-workbook");
        Call expected = Call.of("run", example, "--out", fromCsv);
        Call call = Call.of("run", workbook, "--out", fromWorkbook);
        assertThat(call.err()).doesNotContain("warning", "error");
        assertThat(List.of(expected.status(), call.status())).containsOnly(0);
        for (String file : List.of("summary.json", "exposures.csv", "deductions.csv", "findings.csv", "figures.csv")) {
            assertThat(result(fromWorkbook.resolve(file))).as(file).isEqualTo(result(fromCsv.resolve(file)));
        }
    }

    private static String result(Path file) throws IOException {
        return Files.exists(file) ? Files.readString(file).replaceFirst(".*input_sha256.*", "") : "no file";
    }
}
