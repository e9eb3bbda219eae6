package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ownfunds mutate} lists exactly the changes that no case notices. */
class MutateTest {
    private static final String RULES = """
            rule "late" @cites("House 1") @from("2024-01-01")
            when
                $e : Exposure(daysPastDue > 10)
            then
                insert(Figure.of("fee", $e.grossAmount().times(Rate.of("0.05"))).about($e));
                // Any value here would do: nothing reads it.
                insert(Figure.of("version", 3).about($e));
            end
            """;

    @TempDir
    Path policy;

    private static String aCase(String date, int days, String fee) {
        return "- {name: c, date: " + date
                + ", exposures: [{exposure_id: A, origination_date: 2020-01-01, gross_amount: 100, days_past_due: "
                + days + "}], expect: {A: {fee: " + fee + "}}}\n";
    }

    @Test
    void survivorsAreListedUntilCasesPinThem() {
        Fixtures.write(policy.resolve("fee.drl"), RULES);
        Fixtures.write(policy.resolve("fee.yaml"), aCase("2025-01-01", 11, "5"));
        Call loose = Call.of("mutate", "--policy", policy);
        assertThat(loose.out().lines())
                .containsExactly(
                        "SURVIVED policy/fee.drl:1: @from 2024-01-01 to 2024-01-02",
                        "SURVIVED policy/fee.drl:3: 10 to 9",
                        "3 of 5 changes were noticed");
        assertThat(loose.status()).isEqualTo(1);

        Fixtures.write(policy.resolve("fee.yaml"), aCase("2024-01-01", 11, "5") + aCase("2024-01-01", 10, "none"));
        Call tight = Call.of("mutate", "--policy", policy);
        assertThat(tight.out().lines()).containsExactly("5 of 5 changes were noticed");
        assertThat(tight.status()).isZero();
    }

    @Test
    void aFileThatIsNotThereIsAFault() {
        Call.of("mutate", "art-999").assertRefused("no rule file has this in its path");
    }
}
