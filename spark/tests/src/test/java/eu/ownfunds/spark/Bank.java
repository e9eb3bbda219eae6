package eu.ownfunds.spark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The example bank with a seeded loan book of its own, as a folder of CSV files. */
final class Bank {
    static final Path TESTDATA = Path.of("../../testdata").toAbsolutePath().normalize();
    static final Path POLICY = TESTDATA.resolve("example-policy");
    static final LocalDate DATE = LocalDate.of(2025, 12, 31);

    private static final List<String> KINDS =
            List.of("immovable_property", "other_funded", "other_unfunded", "export_credit_agency");

    private final Random random = new Random(47);
    private final List<String> exposures = new ArrayList<>();
    private final List<String> protection = new ArrayList<>();
    private final List<String> forbearance = new ArrayList<>();

    private Bank() {}

    static Path write(Path folder, int size) throws IOException {
        Files.createDirectories(folder);
        for (String table : List.of("institution", "capital", "instruments", "holdings", "deferred_tax", "profit")) {
            Files.copy(TESTDATA.resolve("example-bank/" + table + ".csv"), folder.resolve(table + ".csv"));
        }
        Files.writeString(folder.resolve("rates.csv"), "currency,rate,indirect_rate\nUSD,0.8513,\nCHF,,0.9317\n");
        Bank bank = new Bank();
        for (int number = 0; number < size; number++) {
            bank.addLoan("L" + number, size);
        }
        bank.write(
                folder.resolve("exposures.csv"),
                "exposure_id,obligor_id,origination_date,gross_amount,npe_date,days_past_due,defaulted,"
                        + "specific_adjustments,expected_loss,currency,board_exemption",
                bank.exposures);
        bank.write(folder.resolve("protection.csv"), "exposure_id,kind,amount,currency", bank.protection);
        bank.write(folder.resolve("forbearance.csv"), "exposure_id,granted_date", bank.forbearance);
        return folder;
    }

    /** Obligors are named like exposures, and some have none. One id may be written in several ways. */
    private void addLoan(String id, int size) {
        String obligor = oneIn(10) ? (oneIn(2) ? "" : "NULL") : (oneIn(5) ? " L" : "L") + random.nextInt(size / 2);
        LocalDate granted = LocalDate.of(2017, 1, 1).plusDays(random.nextInt(1500));
        LocalDate failed = granted.plusDays(30 + random.nextInt(1500));
        boolean bad = oneIn(5);
        int cents = 100_000 + random.nextInt(9_000_000);
        String currency = List.of("", "", "EUR", "USD", "CHF").get(random.nextInt(5));
        exposures.add(String.join(
                ",",
                id,
                obligor,
                granted.toString(),
                amount(cents),
                bad ? failed.toString() : "",
                bad ? String.valueOf(ChronoUnit.DAYS.between(failed, DATE) + 91) : "",
                bad ? "yes" : "no",
                bad ? amount(random.nextInt(cents / 3)) : "",
                oneIn(3) ? amount(random.nextInt(cents / 2)) : "",
                currency,
                oneIn(20) ? "yes" : ""));
        while (oneIn(3)) {
            protection.add(String.join(
                    ",",
                    id + (oneIn(5) ? " " : ""),
                    KINDS.get(random.nextInt(4)),
                    amount(random.nextInt(cents)),
                    currency));
        }
        if (bad && oneIn(4)) {
            forbearance.add(id + "," + failed.plusDays(random.nextInt(200)));
        }
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private static String amount(int cents) {
        return BigDecimal.valueOf(cents, 2).toPlainString();
    }

    private void write(Path file, String header, List<String> rows) throws IOException {
        Collections.shuffle(rows, random);
        Files.writeString(file, header + "\n" + String.join("\n", rows) + "\n");
    }
}
