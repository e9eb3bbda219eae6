package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.buffers.CapitalLevel;
import eu.ownfunds.facts.buffers.Pillar2;
import eu.ownfunds.facts.buffers.RequirementStack;
import eu.ownfunds.facts.institution.Institution;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What stands in for the stacks under rule files that state no requirement: their own figures, read back. */
final class ReadBack {
    private ReadBack() {}

    static Map<CapitalLevel, RequirementStack> stacks(
            Institution institution, Map<CapitalLevel, Rate> ratios, Figures figures) {
        Map<CapitalLevel, RequirementStack> stacks = new EnumMap<>(CapitalLevel.class);
        ratios.forEach((level, ratio) -> {
            Money base =
                    level == CapitalLevel.LEVERAGE ? institution.leverageExposure() : institution.totalRiskExposure();
            Money surplus = figures.amount(Figures.surplusOf(level)).orElse(null);
            if (surplus != null && !base.isZero() && !figures.stacks().containsKey(level)) {
                Money capital = base.times(ratio);
                Money minimum = capital.minus(surplus);
                stacks.put(level, new RequirementStack(level, capital, base, minimum, minimum, minimum, minimum));
            }
        });
        withAddOns(stacks, figures).forEach(stack -> stacks.put(stack.level(), stack));
        return stacks;
    }

    /** Pillar 2 and the buffer on the three minimums, but only if that gives the rules' own buffer surplus. */
    private static List<RequirementStack> withAddOns(Map<CapitalLevel, RequirementStack> minimums, Figures figures) {
        Pillar2 pillar2 = figures.pillar2().orElse(null);
        Money buffer = figures.amount("combined_buffer_requirement").orElse(null);
        RequirementStack cet1 = minimums.get(CapitalLevel.CET1);
        RequirementStack tier1 = minimums.get(CapitalLevel.TIER1);
        RequirementStack total = minimums.get(CapitalLevel.TOTAL);
        if (pillar2 == null || buffer == null || cet1 == null || tier1 == null || total == null) {
            return List.of();
        }
        List<RequirementStack> stacked = List.of(
                with(cet1, pillar2.cet1(), buffer),
                with(tier1, pillar2.tier1(), buffer),
                with(total, pillar2.total(), buffer));
        Optional<Money> least = stacked.stream().map(RequirementStack::headroom).min(Comparator.naturalOrder());
        return least.map(Money::rounded).equals(figures.amount("buffer_surplus").map(Money::rounded))
                ? stacked
                : List.of();
    }

    private static RequirementStack with(RequirementStack stack, Rate pillar2, Money buffer) {
        Money withPillar2 = stack.minimum().plus(stack.base().times(pillar2));
        Money all = withPillar2.plus(buffer);
        return new RequirementStack(
                stack.level(), stack.capital(), stack.base(), stack.minimum(), withPillar2, all, all);
    }
}
