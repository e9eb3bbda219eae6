package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.buffers.Pillar2;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.OwnFundsTotals;
import eu.ownfunds.results.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One ratio beside what the rules ask of it. The minimum is read back from the rules' surplus, so that an edited rule
 * shows in the report.
 *
 * @param surplus the capital above the minimum; null where no rule tested the ratio
 * @param addOns null where Pillar 2 and the buffers were not tested
 */
record Ratio(
        String name,
        Money capital,
        Rate actual,
        Money exposure,
        @Nullable Money surplus,
        String article,
        @Nullable AddOns addOns) {
    private static final int USUAL_DECIMALS = 2;
    private static final int MOST_DECIMALS = 10;

    record AddOns(Rate pillar2, Rate buffer) {}

    /** Each tone is a class of the style sheet. */
    enum Standing {
        BELOW_MINIMUM("Below the minimum", "bad"),
        BELOW_PILLAR_2("Pillar 2 not met", "bad"),
        BELOW_BUFFER("Buffer not met", "warn"),
        MET("Met", "good"),
        NOT_TESTED("Not tested", "plain");

        final String label;
        final String tone;

        Standing(String label, String tone) {
            this.label = label;
            this.tone = tone;
        }
    }

    static List<Ratio> all(Institution institution, Summary summary, Figures figures) {
        OwnFundsTotals funds = summary.ownFunds().orElse(null);
        if (funds == null) {
            return List.of();
        }
        Money risk = institution.totalRiskExposure();
        List<Ratio> ratios = new ArrayList<>();
        funds.cet1Ratio().ifPresent(rate -> ratios.add(of("CET1", funds.cet1(), rate, risk, "cet1", figures)));
        funds.tier1Ratio().ifPresent(rate -> ratios.add(of("Tier 1", funds.tier1(), rate, risk, "tier1", figures)));
        funds.totalRatio()
                .ifPresent(rate -> ratios.add(of("Total capital", funds.total(), rate, risk, "total", figures)));
        List<Ratio> all = new ArrayList<>(withAddOns(ratios, figures));
        funds.leverageRatio()
                .ifPresent(rate -> all.add(
                        of("Leverage", funds.tier1(), rate, institution.leverageExposure(), "leverage", figures)));
        return all;
    }

    private static Ratio of(String name, Money capital, Rate actual, Money exposure, String key, Figures figures) {
        String figure = key + "_surplus";
        Money surplus = exposure.isZero() ? null : figures.amount(figure).orElse(null);
        String article = figures.get(figure).map(Figures.Quoted::article).orElse("");
        return new Ratio(name + " ratio", capital, actual, exposure, surplus, article, null);
    }

    /** Stacks Pillar 2 and the buffer on the three minimums, but only if that gives the rules' own buffer surplus. */
    private static List<Ratio> withAddOns(List<Ratio> ratios, Figures figures) {
        Pillar2 pillar2 = figures.pillar2().orElse(null);
        Money buffer = figures.amount("combined_buffer_requirement").orElse(null);
        if (pillar2 == null
                || buffer == null
                || ratios.stream().filter(Ratio::tested).count() != 3) {
            return ratios;
        }
        List<Ratio> stacked = List.of(
                ratios.get(0).with(pillar2.cet1(), buffer),
                ratios.get(1).with(pillar2.tier1(), buffer),
                ratios.get(2).with(pillar2.total(), buffer));
        Optional<Money> least = stacked.stream().map(Ratio::headroom).min(Comparator.naturalOrder());
        return least.map(Money::rounded).equals(figures.amount("buffer_surplus").map(Money::rounded))
                ? stacked
                : ratios;
    }

    private Ratio with(Rate pillar2, Money buffer) {
        return new Ratio(name, capital, actual, exposure, surplus, article, new AddOns(pillar2, buffer.over(exposure)));
    }

    boolean tested() {
        return surplus != null;
    }

    Rate minimum() {
        return surplus == null ? Rate.ZERO : actual.minus(surplus.over(exposure));
    }

    Rate withPillar2() {
        return addOns == null ? minimum() : minimum().plus(addOns.pillar2());
    }

    Rate required() {
        return addOns == null ? minimum() : withPillar2().plus(addOns.buffer());
    }

    /** The capital above all that is required. */
    Money headroom() {
        return exposure.times(actual.minus(required()));
    }

    Standing standing() {
        if (!tested()) {
            return Standing.NOT_TESTED;
        } else if (actual.compareTo(minimum()) < 0) {
            return Standing.BELOW_MINIMUM;
        } else if (actual.compareTo(withPillar2()) < 0) {
            return Standing.BELOW_PILLAR_2;
        }
        return actual.compareTo(required()) < 0 ? Standing.BELOW_BUFFER : Standing.MET;
    }

    /** A rate of this row, with as many decimals as it takes for a near miss not to look like a pass. */
    String percent(Rate rate) {
        int decimals = USUAL_DECIMALS;
        while (decimals < MOST_DECIMALS && hidesAMiss(decimals)) {
            decimals++;
        }
        return Text.percent(rate, decimals);
    }

    private boolean hidesAMiss(int decimals) {
        for (Rate level : List.of(minimum(), withPillar2(), required())) {
            if (actual.compareTo(level) < 0
                    && Text.points(actual, decimals).compareTo(Text.points(level, decimals)) == 0) {
                return true;
            }
        }
        return false;
    }
}
