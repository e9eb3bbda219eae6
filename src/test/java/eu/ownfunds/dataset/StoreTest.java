package eu.ownfunds.dataset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Extra;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.exposures.ProtectionKind;
import eu.ownfunds.schema.ColumnSchema;
import eu.ownfunds.schema.TableSchema;
import eu.ownfunds.schema.Tables;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a book is stored, it gives the same rows, order, hash and faults. */
class StoreTest {
    private static final LocalDate DAY = LocalDate.of(2020, 1, 15);
    private static final List<String> TEXTS =
            List.of("007", "Müller", "😀", "\uD83D", "\uD83E", "?", "a,\"b\"\n", "x".repeat(300));
    private static final List<String> AMOUNTS =
            List.of("0", "0.01", "1250.5", "0.005", "9999999999999999.99", "999999999999999999.5", "1e-24");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void everyColumnOfTheBookComesBackAsItWasGiven(int seed) {
        List<Row> rows = randomBook(new Random(seed));
        assertThat(Intake.ofRows(rows, Spaces.spilled(folder)).rows()).isEqualTo(rows);
        assertSameInEverySpace(rows);
    }

    @Test
    void faultsAreTheSameAndInTheSameOrder() {
        List<Row> rows = new ArrayList<>(List.of(protection("lost", 1)));
        IntStream.range(0, 100).forEach(number -> rows.add(loan("L" + number % 70, null)));
        IntStream.range(0, 100).forEach(number -> rows.add(protection("L" + number, 1)));
        InputException failure =
                catchThrowableOfType(InputException.class, () -> Intake.ofRows(rows, Spaces.spilled(folder)));
        assertThat(failure.count()).isEqualTo(61);
        assertThat(failure.faults().get(0).toString()).contains("row 71", "L0", "a duplicate of row 1;");
        assertThat(failure.faults().get(30).toString()).contains("lost", "in the table exposures");
        assertSameInEverySpace(rows);
    }

    @Test
    void eachObligorStandsWhereItsFirstExposureDid() {
        List<Row> rows = List.of(
                protection("c", 2),
                loan("a", "X"),
                loan("b", null),
                loan("c", "Y"),
                loan("d", "X"),
                loan("e", null),
                protection("a", 1),
                protection("c", 3));
        Dataset data = Intake.ofRows(rows, Spaces.spilled(folder));
        assertThat(data.batches().get(0))
                .containsExactly(
                        rows.get(1),
                        rows.get(6),
                        rows.get(4),
                        rows.get(2),
                        rows.get(3),
                        rows.get(0),
                        rows.get(7),
                        rows.get(5));
        assertThat(data.rowsAbout("c")).containsExactly(rows.get(3), rows.get(0), rows.get(7));
        assertThat(data.rowsAbout("X")).isEmpty();
        assertThat(data.revising(batch -> batch.subList(0, 1)).batches()).containsExactly(List.of(rows.get(1)));
    }

    /** These ids have one {@code hashCode}, and are so many that some also share a hash in the index. */
    @Test
    void aLargeBookOfCollidingIdsIsGroupedAndJoinedInTheTemporaryFile() throws IOException {
        int size = 1 << 17;
        List<Row> rows = new ArrayList<>();
        for (int number = 0; number < size; number++) {
            rows.add(loan(colliding(number), colliding(number % (size / 2))));
            rows.add(protection(colliding(size - 1 - number), size - 1 - number));
        }
        Batches book = Intake.ofRows(rows, Spaces.spilled(folder)).batches();

        List<Object> expected = new ArrayList<>();
        for (int obligor = 0; obligor < size / 2; obligor++) {
            for (int number : List.of(obligor, obligor + size / 2)) {
                expected.addAll(
                        List.of(loan(colliding(number), colliding(obligor)), protection(colliding(number), number)));
            }
        }
        List<Object> given = new ArrayList<>();
        IntStream.range(0, book.size()).parallel().mapToObj(book::get).forEachOrdered(given::addAll);
        Spaces.assertSame(given, expected, "the batches");
        assertThat(book.size()).isEqualTo(size / 128);
        assumeTrue(File.separatorChar == '/', "Windows keeps the name of an open file");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void oneObligorAndOneExposureMayBeVast() {
        List<Row> rows = new ArrayList<>();
        IntStream.range(0, 100_000).forEach(number -> rows.add(loan("L" + number, "X")));
        IntStream.range(0, 100_000).forEach(number -> rows.add(protection("L99999", number % 99_998)));
        Dataset data = Intake.ofRows(rows, Spaces.spilled(folder));
        assertThat(data.batches().size()).isOne();
        Spaces.assertSame(List.copyOf(data.batches().get(0)), List.copyOf(rows), "the batch");
        assertThat(data.warnings())
                .containsExactly("protection, row 99999 is identical to another row of the same exposure, and both"
                        + " count; 2 rows are repeated in all");
    }

    @Test
    void aTemporaryFolderThatCannotBeWrittenIsNamed() {
        Path missing = folder.resolve("missing");
        assertThat(Intake.ofRows(List.of(loan("a", null)), Spaces.spilled(missing))
                        .rows())
                .hasSize(1);
        List<Row> rows = IntStream.range(0, 5000)
                .<Row>mapToObj(number -> loan("x".repeat(300) + number, null))
                .toList();
        assertThatThrownBy(() -> Intake.ofRows(rows, Spaces.spilled(missing)))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll(missing.toString(), "there is no such folder", "java.io.tmpdir");
    }

    private void assertSameInEverySpace(List<Row> rows) {
        List<Object> expected = Spaces.seenOf(() -> Intake.ofRows(rows, Spaces.ofObjects(folder)));
        Spaces.assertSame(Spaces.seenOf(() -> Intake.ofRows(rows, Spaces.encoded(folder))), expected, "encoded");
        Spaces.assertSame(Spaces.seenOf(() -> Intake.ofRows(rows, Spaces.spilled(folder))), expected, "spilled");
    }

    /** Sound rows of every table of the book, with any column filled in, each from a source of its own. */
    private static List<Row> randomBook(Random random) {
        List<Row> rows = new ArrayList<>();
        List<String> ids = IntStream.range(0, 1500)
                .mapToObj(number -> TEXTS.get(number % TEXTS.size()) + number / TEXTS.size())
                .toList();
        for (TableSchema table : Tables.all()) {
            for (int number = 0; table.link().isPresent() && number < ids.size(); ) {
                String id = ids.get(table.type() == Exposure.class ? number : random.nextInt(ids.size()));
                Row row = randomRow(table, id, random);
                List<String> objections = new ArrayList<>();
                row.contradictions((column, cause) -> objections.add(cause));
                if (objections.isEmpty()) {
                    rows.add(row);
                    number++;
                }
            }
        }
        return rows;
    }

    private static Row randomRow(TableSchema table, String id, Random random) {
        Object builder = table.newRow(new Origin("file " + random.nextInt(), random.nextInt(), random.nextInt(3)));
        for (ColumnSchema column : table.columns()) {
            if (column.name().equals("exposure_id")) {
                column.set(builder, id);
            } else if (!column.name().equals("currency") && (column.required() || random.nextInt(3) == 0)) {
                column.set(builder, randomValue(column.type(), random));
            }
        }
        List<String> names = List.of("branch", "note").subList(0, random.nextInt(3));
        return table.finish(
                builder, Extra.of(names, List.of(pick(TEXTS, random), "").subList(0, names.size())));
    }

    private static Object randomValue(Class<?> type, Random random) {
        if (type.isEnum()) {
            return pick(List.of(type.getEnumConstants()), random);
        }
        return switch (type.getSimpleName()) {
            case "String" -> pick(TEXTS, random) + random.nextInt(100);
            case "Money" -> Money.of(pick(AMOUNTS, random));
            case "Rate" -> Rate.of("12.5%");
            case "LocalDate" -> LocalDate.of(1800, 1, 1).plusDays(random.nextInt(120_000));
            case "boolean" -> random.nextBoolean();
            case "long", "Long" -> (long) random.nextInt(1000);
            default -> random.nextInt(1000);
        };
    }

    private static <T> T pick(List<T> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }

    private static String colliding(int number) {
        return Integer.toBinaryString(1 << 17 | number).replace("0", "Aa").replace("1", "BB");
    }

    private static Exposure loan(String id, @Nullable String obligor) {
        return Exposure.builder()
                .exposureId(id)
                .obligorId(obligor)
                .originationDate(DAY)
                .grossAmount(Money.of(100))
                .build();
    }

    private static Protection protection(String id, int amount) {
        return Protection.builder()
                .exposureId(id)
                .kind(ProtectionKind.OTHER_FUNDED)
                .amount(Money.of(amount))
                .build();
    }
}
