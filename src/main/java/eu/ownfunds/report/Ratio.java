package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.buffers.CapitalLevel;
import eu.ownfunds.facts.buffers.RequirementStack;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.OwnFundsTotals;
import eu.ownfunds.results.Summary;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One ratio beside the stack that the rules made for it.
 *
 * @param stack null where no rule tested the ratio
 * @param stacked whether more than the minimum was tested
 * @param bufferMissed whether the rules find the combined buffer missed, though no ratio's own stack shows it
 */
record Ratio(
        String name,
        Rate actual,
        String article,
        @Nullable RequirementStack stack,
        boolean stacked,
        boolean bufferMissed) {
    private static final int USUAL_DECIMALS = 2;
    private static final int MOST_DECIMALS = 10;

    /** Each tone is a class of the style sheet. */
    enum Standing {
        BELOW_MINIMUM("Below the minimum", "bad"),
        BELOW_PILLAR_2("Pillar 2 not met", "bad"),
        BELOW_BUFFER("Buffer not met", "warn"),
        BELOW_GUIDANCE("Guidance not met", "warn"),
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
        Map<CapitalLevel, Rate> actual = summary.ownFunds().map(Ratio::actual).orElse(Map.of());
        Map<CapitalLevel, RequirementStack> stacks = ReadBack.stacks(institution, actual, figures);
        stacks.putAll(figures.stacks());
        Money spare = figures.amount("buffer_surplus").orElse(null);
        boolean missedElsewhere = spare != null
                && spare.isNegative()
                && stacks.values().stream()
                        .noneMatch(stack -> stack.level() != CapitalLevel.LEVERAGE
                                && stack.headroom().isNegative());
        List<Ratio> ratios = new ArrayList<>();
        actual.forEach((level, rate) -> {
            RequirementStack stack = stacks.get(level);
            boolean buffered = spare != null && level != CapitalLevel.LEVERAGE;
            boolean stacked = stack != null
                    && (!stack.withBuffers().equals(stack.minimum())
                            || (buffered && figures.stacks().containsKey(level)));
            String article = figures.get(Figures.surplusOf(level))
                    .map(Figures.Quoted::article)
                    .orElse("");
            ratios.add(new Ratio(nameOf(level), rate, article, stack, stacked, buffered && missedElsewhere));
        });
        return ratios;
    }

    private static Map<CapitalLevel, Rate> actual(OwnFundsTotals funds) {
        Map<CapitalLevel, Rate> actual = new EnumMap<>(CapitalLevel.class);
        funds.cet1Ratio().ifPresent(rate -> actual.put(CapitalLevel.CET1, rate));
        funds.tier1Ratio().ifPresent(rate -> actual.put(CapitalLevel.TIER1, rate));
        funds.totalRatio().ifPresent(rate -> actual.put(CapitalLevel.TOTAL, rate));
        funds.leverageRatio().ifPresent(rate -> actual.put(CapitalLevel.LEVERAGE, rate));
        return actual;
    }

    private static String nameOf(CapitalLevel level) {
        return switch (level) {
            case CET1 -> "CET1 ratio";
            case TIER1 -> "Tier 1 ratio";
            case TOTAL -> "Total capital ratio";
            case LEVERAGE -> "Leverage ratio";
        };
    }

    boolean tested() {
        return stack != null;
    }

    Rate minimum() {
        return rate(RequirementStack::minimum);
    }

    Rate withPillar2() {
        return rate(RequirementStack::withPillar2);
    }

    Rate required() {
        return rate(RequirementStack::withBuffers);
    }

    private Rate rate(Function<RequirementStack, Money> top) {
        return stack == null ? Rate.ZERO : top.apply(stack).over(stack.base());
    }

    /** The capital above all that is required. */
    Money headroom() {
        return stack == null ? Money.ZERO : stack.headroom();
    }

    Standing standing() {
        if (stack == null) {
            return Standing.NOT_TESTED;
        } else if (stack.surplus().isNegative()) {
            return Standing.BELOW_MINIMUM;
        } else if (stack.surplusAfterPillar2().isNegative()) {
            return Standing.BELOW_PILLAR_2;
        } else if (stack.headroom().isNegative() || bufferMissed) {
            return Standing.BELOW_BUFFER;
        }
        return stack.capital().compareTo(stack.withGuidance()) < 0 ? Standing.BELOW_GUIDANCE : Standing.MET;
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
        for (Rate level : List.of(minimum(), withPillar2(), required(), rate(RequirementStack::withGuidance))) {
            if (actual.compareTo(level) < 0
                    && Text.points(actual, decimals).compareTo(Text.points(level, decimals)) == 0) {
                return true;
            }
        }
        return false;
    }
}
