package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.buffers.CapitalLevel;
import eu.ownfunds.facts.buffers.Pillar2;
import eu.ownfunds.facts.buffers.RequirementStack;
import eu.ownfunds.results.Figure;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The few figures of the institution as a whole that the report quotes. */
final class Figures {
    private static final Set<String> SURPLUSES =
            Set.of("cet1_surplus", "tier1_surplus", "total_surplus", "leverage_surplus");

    private final Map<String, Quoted> kept = new HashMap<>();
    private final Map<CapitalLevel, RequirementStack> stacks = new EnumMap<>(CapitalLevel.class);
    private @Nullable Pillar2 pillar2;

    /** A figure's value as the rule computed it, before any rounding. */
    record Quoted(Object value, String article) {}

    void add(Figure figure) {
        if (!SURPLUSES.contains(figure.name()) && !Requirements.quotes(figure.name())) {
            return;
        }
        Figure exact = figure.particulars().first(Figure.class).orElse(figure);
        kept.put(figure.name(), new Quoted(exact.value(), Text.id(figure.article())));
        if (figure.name().equals("buffer_surplus")) {
            pillar2 = figure.particulars().first(Pillar2.class).orElse(null);
        } else if (SURPLUSES.contains(figure.name())) {
            figure.particulars().all(RequirementStack.class).forEach(stack -> stacks.put(stack.level(), stack));
        }
    }

    static String surplusOf(CapitalLevel level) {
        return level.name().toLowerCase(Locale.ROOT) + "_surplus";
    }

    /** The stacks against which the rules tested the ratios. */
    Map<CapitalLevel, RequirementStack> stacks() {
        return stacks;
    }

    Optional<Quoted> get(String name) {
        return Optional.ofNullable(kept.get(name));
    }

    Optional<Money> amount(String name) {
        return get(name).map(Quoted::value).filter(Money.class::isInstance).map(Money.class::cast);
    }

    /** The rates on top of which the rules tested the combined buffer. */
    Optional<Pillar2> pillar2() {
        return Optional.ofNullable(pillar2);
    }
}
