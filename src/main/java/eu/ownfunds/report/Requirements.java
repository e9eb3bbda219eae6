package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.institution.Institution;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The section that sets capital against its requirements: the ratios, and the other limits that the rules computed. */
final class Requirements {
    private static final List<Topic> TOPICS = List.of(
            new Topic(
                    "Buffers and distributions",
                    List.of(
                            Map.entry("combined_buffer_requirement", "Combined buffer requirement"),
                            Map.entry("conservation_buffer", "Of which the conservation buffer"),
                            Map.entry("buffer_surplus", "CET1 above the combined buffer"),
                            Map.entry("buffer_surplus_after_distributions", "After planned dividends and buybacks"),
                            Map.entry("buffer_quartile", "Quartile of the buffer reached"),
                            Map.entry("distribution_factor", "Share of profit that may be distributed"),
                            Map.entry("maximum_distributable_amount", "Maximum distributable amount"))),
            new Topic(
                    "Fixed overheads",
                    List.of(
                            Map.entry("fixed_overheads", "Fixed overheads for a year"),
                            Map.entry("fixed_overheads_requirement", "Fixed overheads requirement"),
                            Map.entry("eligible_capital", "Eligible capital"),
                            Map.entry("fixed_overheads_surplus", "Eligible capital above the requirement"),
                            Map.entry("projected_overheads_requirement", "Requirement on projected overheads"),
                            Map.entry("material_change", "Is the change in the business material?"))),
            new Topic(
                    "AT1 trigger event",
                    List.of(
                            Map.entry("minimum_write_down", "Least principal to write down or convert"),
                            Map.entry("write_down_deadline", "Last day to do so"))),
            new Topic(
                    "After planned reductions of capital",
                    List.of(
                            Map.entry("cet1_ratio_after_reductions", "CET1 ratio"),
                            Map.entry("tier1_ratio_after_reductions", "Tier 1 ratio"),
                            Map.entry("total_ratio_after_reductions", "Total capital ratio"),
                            Map.entry("leverage_ratio_after_reductions", "Leverage ratio"),
                            Map.entry("headroom_after_reductions", "Headroom"))));

    private Requirements() {}

    /** Figures by name, each with its label. */
    private record Topic(String title, List<Map.Entry<String, String>> labels) {}

    record View(@Nullable Ratios ratios, List<Limits> limits) {}

    record Ratios(
            List<RatioRow> rows, boolean stacked, String untested, String riskExposure, String leverageExposure) {}

    record RatioRow(
            String name,
            String article,
            String actual,
            String minimum,
            String pillar2,
            String buffer,
            String required,
            String headroom,
            String standing,
            String tone,
            List<Scale.Bar> held,
            List<Scale.Bar> asked,
            String mark) {}

    record Limits(String title, List<Limit> rows) {}

    record Limit(String label, String article, String shown) {}

    static boolean quotes(String figure) {
        for (Topic topic : TOPICS) {
            for (Map.Entry<String, String> label : topic.labels()) {
                if (label.getKey().equals(figure)) {
                    return true;
                }
            }
        }
        return false;
    }

    static @Nullable View view(Institution institution, List<Ratio> ratios, Figures figures) {
        List<Limits> limits = new ArrayList<>();
        for (Topic topic : TOPICS) {
            List<Limit> rows = new ArrayList<>();
            for (Map.Entry<String, String> label : topic.labels()) {
                figures.get(label.getKey())
                        .ifPresent(
                                found -> rows.add(new Limit(label.getValue(), found.article(), shown(found.value()))));
            }
            if (!rows.isEmpty()) {
                limits.add(new Limits(topic.title(), rows));
            }
        }
        if (ratios.isEmpty()) {
            return limits.isEmpty() ? null : new View(null, limits);
        }
        return new View(ratios(institution, ratios, figures), limits);
    }

    private static Ratios ratios(Institution institution, List<Ratio> ratios, Figures figures) {
        List<BigDecimal> values = new ArrayList<>();
        for (Ratio ratio : ratios) {
            values.add(ratio.actual().toBigDecimal());
            values.add(ratio.required().toBigDecimal());
        }
        Scale scale = new Scale(values);
        return new Ratios(
                ratios.stream().map(ratio -> row(ratio, scale)).toList(),
                ratios.stream().anyMatch(Ratio::stacked),
                figures.get("buffer_surplus").isPresent() ? "" : untested(ratios) + " are not tested.",
                given(institution.totalRiskExposure()),
                given(institution.leverageExposure()));
    }

    /** What is not tested where the rules give no verdict on the combined buffer. */
    static String untested(List<Ratio> ratios) {
        return ratios.stream().anyMatch(Ratio::stacked)
                ? "The combined buffer and its limits"
                : "Pillar 2 and the buffers";
    }

    private static String given(Money denominator) {
        return denominator.isZero() ? "" : Text.amount(denominator);
    }

    private static RatioRow row(Ratio ratio, Scale scale) {
        BigDecimal minimum = ratio.minimum().toBigDecimal();
        BigDecimal withPillar2 = ratio.withPillar2().toBigDecimal();
        BigDecimal required = ratio.required().toBigDecimal();
        List<Scale.Bar> asked = new ArrayList<>(scale.bar("minimum", BigDecimal.ZERO, minimum));
        asked.addAll(scale.bar("pillar2", minimum, withPillar2));
        asked.addAll(scale.bar("buffer", withPillar2, required));
        return new RatioRow(
                ratio.name(),
                ratio.article(),
                ratio.percent(ratio.actual()),
                ratio.tested() ? ratio.percent(ratio.minimum()) : "",
                ratio.stacked() ? ratio.percent(ratio.withPillar2().minus(ratio.minimum())) : "",
                ratio.stacked() ? ratio.percent(ratio.required().minus(ratio.withPillar2())) : "",
                ratio.tested() ? ratio.percent(ratio.required()) : "",
                ratio.tested() ? Text.signed(ratio.headroom()) : "",
                ratio.standing().label,
                ratio.standing().tone,
                scale.bar("total", BigDecimal.ZERO, ratio.actual().toBigDecimal()),
                asked,
                ratio.tested() ? scale.at(required) : "");
    }

    private static String shown(Object value) {
        if (value instanceof Money amount) {
            return Text.amount(amount);
        } else if (value instanceof Rate rate) {
            return Text.percent(rate, 2);
        }
        return value instanceof LocalDate day ? Text.date(day) : Text.id(value.toString());
    }
}
