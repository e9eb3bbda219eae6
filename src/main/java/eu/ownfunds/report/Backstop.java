package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.backstop.Cover;
import eu.ownfunds.facts.backstop.Factor;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Summary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The non-performing exposures by year, and their parts by kind of cover. Each sum is of the cents in exposures.csv. */
final class Backstop {
    /** Later years share the last row, so that the tables stay short. */
    private static final int LAST_ROW = 10;

    private final Map<Integer, Year> years = new TreeMap<>();
    private final Map<Cover, Map<Integer, Parts>> covers = new EnumMap<>(Cover.class);

    /** What edited rules leave between an exposure and the sum of its parts. */
    private final Map<Integer, Parts> unassigned = new TreeMap<>();

    record View(String book, @Nullable Sums sums) {}

    record Sums(List<YearRow> years, YearRow all, List<CoverRows> covers) {}

    record YearRow(
            String year,
            String exposures,
            String exposureValue,
            String minimum,
            String available,
            String shortfall,
            List<Scale.Bar> bars) {}

    record CoverRows(PartRow sum, List<PartRow> parts) {}

    record PartRow(String label, String exposureValue, String factor, String minimum) {}

    private static final class Year {
        private long exposures;
        private Money value = Money.ZERO;
        private Money minimum = Money.ZERO;
        private Money available = Money.ZERO;
        private Money shortfall = Money.ZERO;

        void add(long count, Money moreValue, Money moreMinimum, Money moreAvailable, Money moreShortfall) {
            exposures += count;
            value = value.plus(moreValue);
            minimum = minimum.plus(moreMinimum);
            available = available.plus(moreAvailable);
            shortfall = shortfall.plus(moreShortfall);
        }

        YearRow row(String label, Scale scale) {
            BigDecimal covered = minimum.above(shortfall).toBigDecimal();
            List<Scale.Bar> bars = new ArrayList<>(scale.bar("up", BigDecimal.ZERO, covered));
            bars.addAll(scale.bar("down", covered, minimum.toBigDecimal()));
            return new YearRow(
                    label,
                    Counts.of(exposures),
                    Text.amount(value),
                    Text.amount(minimum),
                    Text.amount(available),
                    Text.amount(shortfall),
                    bars);
        }
    }

    private static final class Parts {
        private Money value = Money.ZERO;
        private Money minimum = Money.ZERO;
        private @Nullable Rate lowest;
        private @Nullable Rate highest;

        void add(Money moreValue, Money moreMinimum) {
            value = value.plus(moreValue);
            minimum = minimum.plus(moreMinimum);
        }

        void takes(Rate factor) {
            lowest = lowest == null ? factor : lowest.atMost(factor);
            highest = highest == null ? factor : highest.atLeast(factor);
        }

        PartRow row(String label) {
            String factor = lowest == null ? "" : lowest + (lowest.equals(highest) ? "" : " to " + highest);
            return new PartRow(label, Text.amount(value), factor, Text.amount(minimum));
        }
    }

    void add(ExposureResult exposure) {
        int year = Math.min(exposure.year().orElse(0), LAST_ROW);
        Money value = exposure.exposureValue().orElse(Money.ZERO);
        Money minimum = exposure.minimumCoverage().orElse(Money.ZERO);
        years.computeIfAbsent(year, unused -> new Year())
                .add(
                        1,
                        value,
                        minimum,
                        exposure.availableCoverage().orElse(Money.ZERO),
                        exposure.shortfall().orElse(Money.ZERO));

        // The running sums are rounded, not the parts, so that the parts add up to the exposure's own cents.
        Money valueSoFar = Money.ZERO;
        Money minimumSoFar = Money.ZERO;
        for (Factor factor : exposure.factors()) {
            if (factor.part().amount().isZero()) {
                continue;
            }
            Money valueNow = valueSoFar.plus(factor.part().amount());
            Money minimumNow = minimumSoFar.plus(factor.minimum());
            Parts parts = covers.computeIfAbsent(factor.part().cover(), unused -> new TreeMap<>())
                    .computeIfAbsent(year, unused -> new Parts());
            parts.add(
                    valueNow.rounded().minus(valueSoFar.rounded()),
                    minimumNow.rounded().minus(minimumSoFar.rounded()));
            parts.takes(factor.rate());
            valueSoFar = valueNow;
            minimumSoFar = minimumNow;
        }
        if (!value.equals(valueSoFar.rounded()) || !minimum.equals(minimumSoFar.rounded())) {
            unassigned
                    .computeIfAbsent(year, unused -> new Parts())
                    .add(value.minus(valueSoFar.rounded()), minimum.minus(minimumSoFar.rounded()));
        }
    }

    @Nullable
    View view(Summary summary) {
        List<String> counts = new ArrayList<>();
        long all = 0;
        for (Status status : Status.values()) {
            long count = summary.exposures().getOrDefault(status, 0L);
            all += count;
            if (count > 0) {
                counts.add(Counts.of(count) + " " + words(status));
            }
        }
        if (all == 0) {
            return null;
        }
        return new View(
                Counts.of(all, "exposure", "exposures") + ": " + String.join(", ", counts),
                years.isEmpty() ? null : sums());
    }

    private static String words(Status status) {
        return switch (status) {
            case PERFORMING -> "performing";
            case NON_PERFORMING -> "non-performing under the backstop";
            case EXEMPT -> "non-performing but exempt from the backstop";
            case OUT_OF_SCOPE -> "out of scope";
        };
    }

    private Sums sums() {
        Scale scale = new Scale(
                years.values().stream().map(year -> year.minimum.toBigDecimal()).toList());
        Year all = new Year();
        List<YearRow> rows = new ArrayList<>();
        years.forEach((number, year) -> {
            rows.add(year.row(label(number), scale));
            all.add(year.exposures, year.value, year.minimum, year.available, year.shortfall);
        });
        List<CoverRows> byCover = new ArrayList<>();
        covers.forEach((cover, parts) -> byCover.add(rows(Labels.cover(cover), parts)));
        if (!unassigned.isEmpty()) {
            byCover.add(rows("Not assigned to a kind of cover", unassigned));
        }
        return new Sums(rows, all.row("Total", scale), byCover);
    }

    private static CoverRows rows(String label, Map<Integer, Parts> byYear) {
        Parts sum = new Parts();
        List<PartRow> rows = new ArrayList<>();
        byYear.forEach((year, parts) -> {
            rows.add(parts.row(label(year)));
            sum.add(parts.value, parts.minimum);
        });
        return new CoverRows(sum.row(label), rows);
    }

    private static String label(int year) {
        return "Year " + year + (year == LAST_ROW ? " and later" : "");
    }
}
