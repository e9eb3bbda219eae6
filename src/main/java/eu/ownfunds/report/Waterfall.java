package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.RuleSource;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One tier's items by name and deductions by reason, laid out as a waterfall. */
final class Waterfall {
    private static final int MOST_ITEMS = 20;
    private static final int MOST_ARTICLES = 5;
    private static final Place BACKSTOP = new Place(Reason.INSUFFICIENT_COVERAGE, false, false);

    private final Tier tier;
    private final Map<Heading, Sum> items = new LinkedHashMap<>();
    private final Map<Place, Sum> deductions = new TreeMap<>(Place.ORDER);

    private record Heading(String label, boolean house) {}

    private record Place(Reason reason, boolean house, boolean addsBack) {
        /** The law's deductions in the order of their reasons, then the bank's own, then what passes up a tier. */
        static final Comparator<Place> ORDER = Comparator.comparing((Place place) -> place.reason == Reason.PASSED_UP)
                .thenComparing(Place::house)
                .thenComparing(Place::reason)
                .thenComparing(place -> !place.addsBack);
    }

    record Table(String title, List<Line> lines) {}

    /**
     * A row of a table.
     *
     * @param kind a class of the style sheet
     * @param change what the row adds to the tier, or the sum that it states
     * @param link where a line leads on from the bar above; empty in the first row
     * @param onward where one leads on to the bar below; empty in the last row
     */
    record Line(
            String kind,
            String label,
            boolean house,
            String articles,
            Money change,
            List<Scale.Bar> bars,
            String zero,
            String link,
            String onward) {
        static Line sum(String kind, String label, Money amount) {
            return new Line(kind, label, false, "", amount, List.of(), "", "", "");
        }

        boolean isStep() {
            return kind.equals("step") || kind.equals("gap");
        }

        String amount() {
            return isStep() ? Text.signed(change) : Text.amount(change);
        }
    }

    private static final class Sum {
        private final Heading heading;
        private final Set<String> articles = new LinkedHashSet<>();
        private Money change = Money.ZERO;

        Sum(Heading heading) {
            this.heading = heading;
        }

        void add(Money amount, RuleSource rule) {
            change = change.plus(amount);
            if (articles.size() <= MOST_ARTICLES) {
                articles.add(rule.article());
            }
        }

        Line line() {
            String cited = articles.stream().limit(MOST_ARTICLES).map(Text::id).collect(Collectors.joining(", "))
                    + (articles.size() > MOST_ARTICLES ? " and others" : "");
            return new Line("step", heading.label(), heading.house(), cited, change, List.of(), "", "", "");
        }
    }

    Waterfall(Tier tier) {
        this.tier = tier;
    }

    void add(Item item, RuleSource rule) {
        if (item.amount().isZero()) {
            return;
        }
        Heading heading = new Heading(Labels.item(item.name()), rule.house());
        if (items.size() >= MOST_ITEMS && !items.containsKey(heading)) {
            heading = new Heading("Further items, listed in figures.csv", rule.house());
        }
        items.computeIfAbsent(heading, Sum::new).add(item.amount(), rule);
    }

    void add(Deduction deduction) {
        Reason reason = deduction.reason();
        boolean house = deduction.rule().house();
        boolean addsBack = reason == Reason.FILTER && deduction.amount().isNegative();
        Place place = new Place(reason, house, addsBack);
        Sum sum = deductions.get(place);
        if (sum == null) {
            String label = addsBack ? "Losses that filters add back" : Labels.deduction(tier, reason);
            sum = new Sum(new Heading(label, house));
            deductions.put(place, sum);
        }
        sum.add(deduction.amount().negated(), deduction.rule());
    }

    boolean deductsMoreThanTheBackstop() {
        return deductions.keySet().stream().anyMatch(place -> !place.equals(BACKSTOP));
    }

    Money deductedForTheBackstop() {
        Sum sum = deductions.get(BACKSTOP);
        return sum == null ? Money.ZERO : sum.change.negated();
    }

    /** The deductions alone, for an input without capital. */
    Optional<Table> deductions() {
        List<Line> lines = lines(deductions.values());
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        lines.add(Line.sum("total", "Effect on " + tier.label(), steps(lines)));
        return Optional.of(new Table("Deductions from " + tier.label(), lines));
    }

    /** Ends on the summary's amount. Where edited rules make that something else than the sum, a row says so. */
    Table table(String title, Money total) {
        List<Line> lines = lines(items.values());
        lines.sort(Comparator.comparing(line -> !line.label().equals(Labels.INSTRUMENTS)));
        if (!deductions.isEmpty()) {
            lines.add(Line.sum("subtotal", tier.label() + " before filters and deductions", steps(lines)));
            lines.addAll(lines(deductions.values()));
        }
        Money gap = total.minus(steps(lines));
        if (!gap.isZero()) {
            lines.add(Line.sum("gap", "Not explained by the items and deductions above", gap));
        }
        lines.add(Line.sum("total", title, total));
        return new Table(title, drawn(lines));
    }

    private static List<Line> lines(Collection<Sum> sums) {
        return sums.stream().map(Sum::line).collect(Collectors.toCollection(ArrayList::new));
    }

    private static Money steps(List<Line> lines) {
        return lines.stream().filter(Line::isStep).map(Line::change).reduce(Money.ZERO, Money::plus);
    }

    private static List<Line> drawn(List<Line> lines) {
        List<BigDecimal> levels = new ArrayList<>(List.of(BigDecimal.ZERO));
        for (Line line : lines) {
            BigDecimal change = line.change().toBigDecimal();
            levels.add(line.isStep() ? levels.get(levels.size() - 1).add(change) : change);
        }
        Scale scale = new Scale(levels);
        List<Line> drawn = new ArrayList<>();
        for (Line line : lines) {
            BigDecimal before = levels.get(drawn.size());
            BigDecimal after = levels.get(drawn.size() + 1);
            drawn.add(new Line(
                    line.kind(),
                    line.label(),
                    line.house(),
                    line.articles(),
                    line.change(),
                    line.isStep()
                            ? scale.bar(line.change().isNegative() ? "down" : "up", before, after)
                            : scale.bar("total", BigDecimal.ZERO, after),
                    scale.at(BigDecimal.ZERO),
                    drawn.isEmpty() ? "" : scale.at(before),
                    drawn.size() == lines.size() - 1 ? "" : scale.at(after)));
        }
        return drawn;
    }
}
