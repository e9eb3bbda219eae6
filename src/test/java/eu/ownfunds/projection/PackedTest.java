package eu.ownfunds.projection;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.results.Projection.Amounts;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The packed stores give back what went in, beyond their first block and bucket. */
class PackedTest {
    @Test
    void theLedgerKeepsAmountsOfAnySizeAtTheirPlaces() {
        PackedResults ledger = new PackedResults();
        IntStream.range(0, 30_000).filter(place -> place % 3 == 1).forEach(place -> ledger.add(place, entry(place)));
        ledger.closed();
        for (int place = 0; place < 30_010; place++) {
            assertThat(ledger.take(place)).isEqualTo(place % 3 == 1 && place < 30_000 ? entry(place) : null);
        }
    }

    private static PackedResults.Entry entry(int place) {
        return new PackedResults.Entry(
                LocalDate.ofEpochDay(place - 100),
                new Amounts(Money.of("9".repeat(1 + place % 30) + ".01"), Money.of(place % 7)));
    }

    @Test
    void idsOfOneHashKeepTheirOwnDates() {
        List<Row> rows = List.of(late("AaAa", 91), late("BBBB", 92), late("AaBB", 0), late("BBAa", 101));
        HeldDates held = new HeldDates(Fixtures.DATE);
        Fixtures.ENGINE.assess(Input.of(rows), Fixtures.DATE, held);
        assertThat(held.writtenInto(rows))
                .extracting(row -> String.valueOf(((Exposure) row).npeDate()))
                .containsExactly("2025-12-31", "2025-12-30", "null", "2025-12-21");
    }

    private static Exposure late(String id, int days) {
        return Fixtures.loan(id).npeDate(null).daysPastDue(days).build();
    }
}
