package eu.ownfunds.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes seeded inputs. Each loan book is unsorted, and has a row of protection for every second exposure. */
final class Books {
    static final LocalDate DATE = LocalDate.of(2025, 12, 31);

    private static final int OLDEST_IN_DAYS = 2700;
    private static final List<String> PROTECTION =
            List.of("immovable_property", "other_funded", "other_unfunded", "public_guarantee");

    private final Path work;
    private final List<String> daysAgo = IntStream.rangeClosed(0, OLDEST_IN_DAYS)
            .mapToObj(days -> DATE.minusDays(days).toString())
            .toList();

    Books(Path work) {
        this.work = work;
    }

    /** Two obligors to three exposures. With those that their obligors' arrears pull in, 5% are non-performing. */
    Path ordinary(int size) throws IOException {
        return book("ordinary", size, size * 2 / 3, 37);
    }

    Path allNonPerforming(int size) throws IOException {
        return book("non-performing", size, size * 2 / 3, 1000);
    }

    Path oneObligor(int size) throws IOException {
        return book("one-obligor", size, 1, 500);
    }

    private Path book(String name, int size, int obligors, int classifiedPerThousand) throws IOException {
        Path folder = Files.createDirectories(work.resolve(name + "-" + size));
        Random random = new Random(size);
        int[] owners = shuffled(size, random);
        int[] protectedRows = shuffled(size, random);
        try (Writer exposures = Files.newBufferedWriter(folder.resolve("exposures.csv"));
                Writer protection = Files.newBufferedWriter(folder.resolve("protection.csv"))) {
            exposures.write(
                    "exposure_id,obligor_id,origination_date,gross_amount,npe_date,days_past_due,specific_adjustments\n");
            protection.write("exposure_id,kind,amount\n");
            for (int index = 0; index < size; index++) {
                int age = 200 + random.nextInt(OLDEST_IN_DAYS - 200);
                int cents = 100_000 + random.nextInt(50_000_000);
                boolean classified = random.nextInt(1000) < classifiedPerThousand;
                int since = random.nextInt(age - 100);
                exposures.write(String.join(
                                ",",
                                "E" + index,
                                "O" + owners[index] % obligors,
                                daysAgo.get(age),
                                amount(cents),
                                classified ? daysAgo.get(since) : "",
                                String.valueOf(classified && random.nextInt(10) < 6 ? since + 91 : 0),
                                amount(random.nextInt(cents / (classified ? 2 : 100))))
                        + "\n");
                if (index < size / 2) {
                    protection.write("E" + protectedRows[index] + ","
                            + PROTECTION.get(random.nextInt(PROTECTION.size())) + ","
                            + amount(random.nextInt(30_000_000)) + "\n");
                }
            }
        }
        return folder;
    }

    private static int[] shuffled(int size, Random random) {
        int[] numbers = new int[size];
        for (int next = 0; next < size; next++) {
            int other = random.nextInt(next + 1);
            numbers[next] = numbers[other];
            numbers[other] = next;
        }
        return numbers;
    }

    /** Holdings of every tier and relation, well above the thresholds. */
    Path holdings(int size) throws IOException {
        Path folder = Files.createDirectories(work.resolve("holdings-" + size));
        Files.writeString(folder.resolve("capital.csv"), "item,amount\nretained_earnings," + size * 10_000L + "\n");
        Random random = new Random(size);
        List<String> tiers = List.of("cet1", "at1", "t2");
        List<String> relations = List.of("own", "reciprocal", "significant", "non_significant", "non_significant");
        try (Writer holdings = Files.newBufferedWriter(folder.resolve("holdings.csv"))) {
            holdings.write("holding_id,issuer_id,tier,amount,relation\n");
            for (int index = 0; index < size; index++) {
                int issuer = random.nextInt(size / 4);
                holdings.write(String.join(
                                ",",
                                "H" + index,
                                "I" + issuer,
                                tiers.get(random.nextInt(3)),
                                amount(random.nextInt(1_000_000)),
                                relations.get(issuer % relations.size()))
                        + "\n");
            }
        }
        return folder;
    }

    private static String amount(int cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }
}
