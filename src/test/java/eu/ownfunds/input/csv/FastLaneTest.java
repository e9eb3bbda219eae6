package eu.ownfunds.input.csv;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.dataset.Intake;
import eu.ownfunds.dataset.Spaces;
import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.facts.Answer;
import eu.ownfunds.input.mapping.Mapping;
import eu.ownfunds.input.sheet.Reading;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fast lane and the general reader give the same rows, hash, warnings and faults, whatever a file holds. */
class FastLaneTest {
    private static final int SMALL_CHUNK = 1500;
    private static final int ROWS = 120;
    private static final String HEADER = "exposure_id,obligor_id,origination_date,gross_amount";

    /** Cells that are faulty, or that the general reader has its own view of, in one column or another. */
    private static final List<String> ODD_CELLS = List.of(
            "",
            " ",
            "NULL",
            "n/a",
            "NA",
            "-",
            "Total",
            "Total loans",
            "L3",
            "nobody",
            "1.234",
            "0.123",
            "1234.567",
            "1.",
            ".5",
            "-1",
            "+1",
            "1e3",
            "1.5E+11",
            "\"1,5\"",
            "\"1,234.50\"",
            "1 000",
            "€5",
            "12345678901234567",
            "100000",
            "7.0",
            "7.5",
            "2021-02-29",
            "1799-12-31",
            "0000-00-00",
            "31/12/2020",
            "2020-1-5",
            "45000",
            "yes",
            "JA",
            "maybe",
            "Other Funded",
            "financial_guarantee",
            "a\"b",
            "\"a\"b",
            " \"a\"",
            "\"a\nb\"",
            "\"a",
            "a,b",
            "a\tb",
            "a\rb",
            "a\u00A0b",
            "e\u0301",
            "\uFEFFa",
            "\uFFFD",
            "a\0",
            "１２",
            "x".repeat(2000));

    private static final List<String> ODD_COLUMNS = List.of(
            "",
            "currency",
            "ccy",
            "specific_adjustment",
            "written_off (EUR)",
            "Gross Amount",
            "branch",
            "a;b",
            "likely_to_be_called");

    @TempDir
    Path folder;

    @TempDir
    Path spill;

    @Test
    void aPlainBookIsTakenAndReadsTheSame() throws IOException {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            for (String table : List.of("exposures", "protection", "forbearance")) {
                write(table, randomTable(table, random), random);
                assertThat(isTaken(table)).as("%s of seed %d", table, seed).isTrue();
            }
            assertThat(compareLanes("seed " + seed)).hasSizeGreaterThan(6 * ROWS);
        }
    }

    @Test
    void anOddCellAnywhereReadsTheSame() throws IOException {
        Random random = new Random(1);
        int taken = 0;
        for (String odd : ODD_CELLS) {
            for (int column = 0; column < 8; column++) {
                List<List<String>> lines = lines(
                        HEADER + ",days_past_due,retail,kind,note", row -> "L" + row + ",O1,2020-01-15,100,0,no,,x");
                lines.get(1 + random.nextInt(ROWS)).set(column, odd);
                write("exposures", lines, random);
                taken += isTaken("exposures") ? 1 : 0;
                compareLanes(odd + " in column " + column);
            }
        }
        assertThat(taken).isBetween(ODD_CELLS.size(), 4 * ODD_CELLS.size());
    }

    @Test
    void oddHeadersAndDetailsReadTheSame() throws IOException {
        Random random = new Random(2);
        for (String odd : ODD_COLUMNS) {
            write("exposures", lines(HEADER + "," + odd, row -> "L" + row + ",,2020-01-15,100.00,y"), random);
            compareLanes("the column " + odd);
        }
        write("exposures", lines(HEADER, row -> "L" + row + ",,2020-01-15,100.00"), random);
        for (String odd : ODD_CELLS) {
            List<List<String>> lines = lines("exposure_id,kind,amount", row -> "L" + row + ",other_funded,5");
            lines.get(1 + random.nextInt(ROWS)).set(random.nextInt(3), odd);
            write("protection", lines, random);
            compareLanes(odd + " in protection");
        }
    }

    @Test
    void aContradictionInOneRowIsFound() throws IOException {
        IntFunction<String> row = number -> "L" + number + ",,2020-01-15,100," + (number == 100 ? "5" : "0");
        write("exposures", lines(HEADER + ",protection_amount", row), new Random(3));
        assertThat(compareLanes("a contradiction").toString()).contains("expected the kind of protection");
    }

    @Test
    void progressRunsToTheEndOfTheFile() throws IOException {
        Path file = write("exposures", lines(HEADER, row -> "L" + row + ",,2020-01-15,100"), new Random(4));
        List<Long> read = new ArrayList<>();
        BytesRead.during((each, bytes, total) -> read.add(total - bytes), () -> isTaken("exposures"));
        assertThat(read).startsWith(Files.size(file) - SMALL_CHUNK).endsWith(0L);
    }

    private List<Object> compareLanes(String what) throws IOException {
        List<CsvSheet> sheets;
        try (Stream<Path> files = Files.list(folder)) {
            sheets = files.sorted()
                    .map(file -> CsvSheet.inFolder(file, Mapping.NONE))
                    .toList();
        }
        BiFunction<Space, Integer, List<Object>> reading = (space, chunk) -> Spaces.seenOf(() -> Reading.read(
                new Intake("book", space),
                sheets.stream().map(sheet -> sheet.inChunksOf(chunk)).toList(),
                Mapping.NONE,
                List.of()));
        List<Object> general = reading.apply(Spaces.ofObjects(spill), Integer.MAX_VALUE);
        Spaces.assertSame(reading.apply(Spaces.encoded(spill), SMALL_CHUNK), general, what);
        Spaces.assertSame(reading.apply(Spaces.spilled(spill), SMALL_CHUNK), general, what + ", spilled");
        return general;
    }

    private boolean isTaken(String table) {
        return FastLane.takes(
                folder.resolve(table + ".csv"),
                Tables.named(table).orElseThrow(),
                new Intake("book", Spaces.encoded(spill)),
                SMALL_CHUNK);
    }

    private Path write(String table, List<List<String>> lines, Random random) throws IOException {
        String end = random.nextBoolean() ? "\n" : "\r\n";
        String text = lines.stream()
                .map(cells -> String.join(",", cells) + (random.nextInt(30) == 0 ? end : ""))
                .collect(
                        Collectors.joining(end, random.nextBoolean() ? "\uFEFF" : "", random.nextBoolean() ? end : ""));
        return Files.writeString(folder.resolve(table + ".csv"), text);
    }

    private static List<List<String>> lines(String header, IntFunction<String> row) {
        return Stream.concat(Stream.of(header), IntStream.range(0, ROWS).mapToObj(row))
                .map(line -> Arrays.asList(line.split(",", -1)))
                .toList();
    }

    /** Any of the table's columns, in any order, but none that could contradict another. */
    private static List<List<String>> randomTable(String name, Random random) {
        Set<String> left = Set.of(
                "currency",
                "protection_amount",
                "repayment_needs_collateral",
                "likely_to_be_called",
                "financial_difficulty");
        List<ColumnSchema> columns =
                new ArrayList<>(Tables.named(name).orElseThrow().columns());
        columns.removeIf(column -> left.contains(column.name()) || !(column.required() || random.nextBoolean()));
        Collections.shuffle(columns, random);
        boolean note = random.nextBoolean();
        List<List<String>> lines = new ArrayList<>();
        lines.add(new ArrayList<>(columns.stream().map(ColumnSchema::name).toList()));
        for (int row = 0; row < ROWS; row++) {
            String id = "L" + (name.equals("exposures") ? row : random.nextInt(ROWS));
            lines.add(new ArrayList<>(columns.stream()
                    .map(column -> column.name().equals("exposure_id") ? id : randomCell(column, random))
                    .map(cell -> pick(random, cell, cell, " " + cell + " ", '"' + cell + '"'))
                    .toList()));
        }
        for (int row = 0; note && row <= ROWS; row++) {
            lines.get(row).add(row == 0 ? "Our note" : pick(random, "", "Müller 😀", "\"a, \"\"b\"\"\"", "1.5"));
        }
        return lines;
    }

    private static String randomCell(ColumnSchema column, Random random) {
        Class<?> type = column.type();
        if (!column.required() && random.nextInt(3) == 0) {
            return "";
        } else if (type == boolean.class || type == Answer.class) {
            return pick(random, "yes", "no", "Y", "FALSE", "1", "0");
        } else if (type.isEnum()) {
            return pick(random, ColumnSchema.wordsOf(type).toArray(String[]::new));
        }
        return switch (type.getSimpleName()) {
            case "String" -> pick(random, "O", "Café ", "00") + random.nextInt(20);
            case "Money" ->
                pick(
                        random,
                        "0",
                        "007",
                        "1.234",
                        "9999999999999999.99",
                        "0.000001",
                        random.nextInt(9999) + ".5",
                        "12.05");
            case "LocalDate" ->
                LocalDate.of(1800, 1, 1).plusDays(random.nextInt(120_000)).toString();
            default -> random.nextInt(1000) + pick(random, "", ".0");
        };
    }

    private static String pick(Random random, String... texts) {
        return texts[random.nextInt(texts.length)];
    }
}
