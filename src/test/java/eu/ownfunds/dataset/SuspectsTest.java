package eu.ownfunds.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.checks.SpeltTwice;
import eu.ownfunds.facts.checks.Suspect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reader hands to the checks of the input. */
class SuspectsTest {
    @TempDir
    Path folder;

    private static List<Suspect> twinsAmong(List<String> ids) {
        try (Space space = Space.usual()) {
            return new Spellings(space, ids.size(), ids::get, number -> Money.of(10)).in("obligor_id");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Talvi Oyj | TALVI OYJ
            Talvi Oyj | Talvi   Oyj
            Talvi Oyj | TalviOyj
            Rossi S.p.A. | Rossi SpA
            L’Étoile | L'Etoile
            Łódź 1 | Lodz 1
            Weiß KG | WEISS KG
            Köhler AG | Koehler AG
            Köhler AG | Kohler AG
            P77 | Ｐ７７
            PEKA | РЕКА
            ABE7 | ΑΒΕ7
            AB7 | A\u200bB7
            83 | 00083
            C-83 | C0083
            4-7 | 4-07
            830 | 830.0
            830 | 830,00
            8300 | 8,300
            83000 | 83.000
            2046117-3 | 20461173
            12/7 | 12-7
            """)
    void oneIdInTwoSpellings(String one, String other) {
        assertThat(twinsAmong(List.of(one, "", other, one)))
                .containsExactly(new SpeltTwice("obligor_id", List.of(one, other), 3, Money.of(30)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            O-1-11 | O-11-1
            O-1-11 | O-111
            123-4567 | 1234-567
            83 | 830
            8.3 | 83
            8.3 | 8.30
            A1B02 | A01B2
            O7 | 07
            Michael | Michal
            ? | -
            """)
    void twoIds(String one, String other) {
        assertThat(twinsAmong(List.of(one, other, "of another pattern"))).isEmpty();
    }

    @Test
    void randomCodesOfOneWidthAreNeverTwins() {
        Random random = new Random(7);
        assertThat(twinsAmong(Stream.generate(() -> String.format(Locale.ROOT, "%05x", random.nextInt(1 << 20)))
                        .limit(50_000)
                        .toList()))
                .isEmpty();
    }

    @Test
    void beyondAThousandTheRestAreOneFact() {
        List<Suspect> found = twinsAmong(IntStream.range(0, 1200)
                .boxed()
                .flatMap(number -> Stream.of("k" + number, "K" + number))
                .toList());
        assertThat(found).hasSize(1001).endsWith(new SpeltTwice("obligor_id", List.of(), 400, Money.of(4000)));
    }

    @Test
    void spellingsFarApartInABookOnDisk() {
        List<Row> rows = new ArrayList<>();
        for (int number = 0; number < 70_000; number++) {
            rows.add(Fixtures.loan("L" + number).obligorId("N" + number).build());
        }
        rows.add(Fixtures.loan("last").obligorId("n-003").build());
        assertThat(Intake.ofRows(rows, Spaces.spilled(folder)).suspects())
                .containsExactly(new SpeltTwice("obligor_id", List.of("N3", "n-003"), 2, Money.of(2000)));
    }
}
