package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.capital.RestsOnSilence;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.OwnFundsTotals;
import eu.ownfunds.results.Summary;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The capital that counts although the input leaves one of its conditions unanswered. */
final class OpenCapital {
    static final int SHOWN = 20;

    private final Best<Share> largest =
            new Best<>(SHOWN, Comparator.comparing(Share::exact).reversed().thenComparing(Share::id));
    private long count;

    record View(List<Share> rows, String others, String othersAmount, String total) {}

    record Share(String id, Money exact) {
        String amount() {
            return Text.amount(exact);
        }
    }

    void add(Figure figure) {
        if (figure.name().equals("unanswered_capital")) {
            figure.particulars()
                    .all(RestsOnSilence.class)
                    .filter(share -> !share.amount().isZero())
                    .forEach(share -> {
                        count++;
                        largest.add(new Share(Text.id(share.subject()), share.amount()));
                    });
        }
    }

    @Nullable
    View view(Summary summary) {
        Money total = summary.ownFunds().flatMap(OwnFundsTotals::unanswered).orElse(Money.ZERO);
        if (total.isZero()) {
            return null;
        }
        List<Share> rows = largest.kept();
        return new View(
                rows,
                count == rows.size() ? "" : Counts.of(count - rows.size()) + " more",
                Text.amount(rows.stream().map(Share::exact).reduce(total, Money::minus)),
                Text.amount(total));
    }
}
