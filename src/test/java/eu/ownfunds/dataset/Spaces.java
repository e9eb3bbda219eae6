package eu.ownfunds.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The ways in which a book can be stored, and all that can be seen of one. */
public final class Spaces {
    private Spaces() {}

    public static Space ofObjects(Path folder) {
        return new Space(Integer.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, folder);
    }

    public static Space encoded(Path folder) {
        return new Space(7, Long.MAX_VALUE, Long.MAX_VALUE, folder);
    }

    public static Space spilled(Path folder) {
        return new Space(0, 0, 0, folder);
    }

    /** The rows with their origins, in both orders, and the rest of a dataset; or else its faults. */
    public static List<Object> seenOf(Supplier<Dataset> reading) {
        List<Object> seen = new ArrayList<>();
        try {
            Dataset data = reading.get();
            Batches book = data.batches();
            seen.addAll(List.of(data.sha256(), data.warnings(), data.extraColumns()));
            seen.addAll(List.of(book.exposures(), book.tables(), book.hasExpectedLoss()));
            data.rows().forEach(row -> seen.add(List.of(row, row.origin())));
            for (List<Row> batch : book) {
                seen.add(batch.size());
                batch.forEach(row -> seen.add(List.of(row, row.origin())));
            }
        } catch (InputException e) {
            seen.add(e.count());
            seen.addAll(e.faults());
        }
        return seen;
    }

    /** Names the first difference only, since the lists are long. */
    public static void assertSame(List<Object> actual, List<Object> expected, String what) {
        for (int at = 0; at < Math.min(actual.size(), expected.size()); at++) {
            if (!actual.get(at).equals(expected.get(at))) {
                assertThat(actual.get(at)).as(what).isEqualTo(expected.get(at));
            }
        }
        assertThat(actual.size()).as(what).isEqualTo(expected.size());
    }
}
