package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.ExposureResult;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exposures that fall furthest short of their minimum coverage. */
final class Shortfalls {
    static final int SHOWN = 20;

    private final Best<Entry> largest =
            new Best<>(SHOWN, Comparator.comparing(Entry::exact).reversed());
    private long count;
    private Money total = Money.ZERO;

    record View(List<Entry> rows, String others, String othersShortfall, String total) {}

    record Entry(
            String id,
            String paragraphs,
            int year,
            String exposureValue,
            String minimum,
            String available,
            Money exact) {
        String shortfall() {
            return Text.amount(exact);
        }
    }

    void add(ExposureResult exposure) {
        Money shortfall = exposure.shortfall().orElse(Money.ZERO);
        if (shortfall.isZero()) {
            return;
        }
        count++;
        total = total.plus(shortfall);
        Entry last = largest.last();
        if (last == null || shortfall.compareTo(last.exact()) > 0) {
            largest.add(new Entry(
                    Text.id(exposure.subject()),
                    Text.clipped(String.join(", ", exposure.paragraphs()), Text.SENTENCE),
                    exposure.year().orElse(0),
                    Text.amount(exposure.exposureValue().orElse(Money.ZERO)),
                    Text.amount(exposure.minimumCoverage().orElse(Money.ZERO)),
                    Text.amount(exposure.availableCoverage().orElse(Money.ZERO)),
                    shortfall));
        }
    }

    @Nullable
    View view() {
        List<Entry> rows = largest.kept();
        if (rows.isEmpty()) {
            return null;
        }
        long others = count - rows.size();
        return new View(
                rows,
                others == 0 ? "" : Counts.of(others, "more exposure", "more exposures"),
                Text.amount(rows.stream().map(Entry::exact).reduce(total, Money::minus)),
                Text.amount(total));
    }
}
