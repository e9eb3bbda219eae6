package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.OwnFundsTotals;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The top of the page: a verdict, a few figures, and what qualifies them. It claims nothing that was not tested. */
final class Headline {
    private final String currency;
    private final Summary summary;
    private final List<Ratio> ratios;
    private final Figures figures;
    private final Money deductedForTheBackstop;

    record View(Verdict verdict, List<Tile> tiles, List<Point> points) {
        boolean hasTiles() {
            return !tiles.isEmpty();
        }
    }

    /** The tone is a class of the style sheet. */
    record Verdict(String tone, String sentence) {}

    record Tile(String label, String figure, String note, String standing, String tone) {}

    /** A sentence, whose opening words link to a section. */
    record Point(String section, String lead, String rest) {}

    Headline(String currency, Summary summary, List<Ratio> ratios, Figures figures, Money deductedForTheBackstop) {
        this.currency = currency;
        this.summary = summary;
        this.ratios = ratios;
        this.figures = figures;
        this.deductedForTheBackstop = deductedForTheBackstop;
    }

    View view() {
        return new View(failure().orElseGet(this::otherwise), tiles(), points());
    }

    private Optional<Verdict> failure() {
        List<String> missed = new ArrayList<>();
        for (Ratio ratio : ratios) {
            if (ratio.standing() == Ratio.Standing.BELOW_MINIMUM) {
                missed.add("the " + ratio.name().replace("Total", "total").replace("Leverage", "leverage"));
            }
        }
        if (isNegative("fixed_overheads_surplus")) {
            missed.add("fixed overheads");
        }
        if (!missed.isEmpty()) {
            return Optional.of(new Verdict("bad", "Capital is below the minimum for " + Text.listed(missed) + "."));
        }
        if (anyIs(Ratio.Standing.BELOW_PILLAR_2)) {
            return Optional.of(new Verdict(
                    "bad",
                    hasNoBuffer() || !isNegative("buffer_surplus")
                            ? "Capital does not meet Pillar 2."
                            : "Capital meets neither Pillar 2 nor the combined buffer."));
        }
        if (isNegative("buffer_surplus")) {
            return Optional.of(new Verdict("warn", "Capital does not meet the combined buffer" + breachesAfter("and")));
        }
        if (anyIs(Ratio.Standing.BELOW_BUFFER)) {
            return Optional.of(new Verdict("warn", "Capital does not meet a buffer" + breachesAfter("and")));
        }
        if (anyIs(Ratio.Standing.BELOW_GUIDANCE)) {
            return Optional.of(new Verdict("warn", "Capital does not meet the guidance" + breachesAfter("and")));
        }
        return summary.ownFunds()
                .filter(funds -> funds.cet1().isNegative())
                .map(funds -> new Verdict("bad", "Common Equity Tier 1 is negative: " + money(funds.cet1()) + "."));
    }

    private Verdict otherwise() {
        boolean breaches = count(Severity.BREACH) > 0;
        if (ratios.stream().anyMatch(Ratio::tested)
                || figures.amount("fixed_overheads_surplus").isPresent()) {
            String met = figures.amount("buffer_surplus").isPresent()
                    ? "Capital meets the requirements and buffers tested"
                    : "Capital meets the minimum requirements tested";
            if (breaches) {
                return new Verdict("warn", met + breachesAfter("but"));
            }
            return summary.ownFunds()
                            .flatMap(OwnFundsTotals::unanswered)
                            .filter(Money::isPositive)
                            .isPresent()
                    ? new Verdict("open", met + ", subject to unanswered conditions.")
                    : new Verdict("good", met + ".");
        }
        return new Verdict(breaches ? "warn" : "plain", untested() + breachesAfter("and"));
    }

    private String untested() {
        return summary.ownFunds()
                .map(funds -> "Own funds are " + money(funds.total()) + "; no requirement is tested")
                .or(() -> summary.npe()
                        .map(npe -> npe.shortfall().isZero()
                                ? "No exposure falls short of its minimum coverage"
                                : "Non-performing exposures are " + money(npe.shortfall())
                                        + " short of their minimum coverage"))
                .or(() -> figures.amount("fixed_overheads_requirement")
                        .map(required -> "Fixed overheads require capital of " + money(required)))
                .orElse("The input gives neither own funds nor a result for the backstop");
    }

    private String breachesAfter(String conjunction) {
        long breaches = count(Severity.BREACH);
        return breaches == 0
                ? "."
                : ", " + conjunction + " " + Counts.of(breaches, "breach needs", "breaches need") + " attention.";
    }

    private List<Tile> tiles() {
        List<Tile> tiles = new ArrayList<>();
        for (Ratio ratio : ratios) {
            String asked = (ratio.stacked() ? "Required " : "Minimum ") + ratio.percent(ratio.required());
            tiles.add(new Tile(
                    ratio.name(),
                    ratio.percent(ratio.actual()),
                    ratio.tested() ? asked : "",
                    ratio.standing().label,
                    ratio.standing().tone));
        }
        if (ratios.isEmpty()) {
            summary.ownFunds().ifPresent(funds -> {
                tiles.add(tile("Common Equity Tier 1", funds.cet1()));
                tiles.add(tile("Tier 1", funds.tier1()));
                tiles.add(tile("Own funds", funds.total()));
            });
        }
        figures.amount("fixed_overheads_requirement").ifPresent(required -> tiles.add(overheads(required)));
        if (summary.ownFunds().isEmpty()) {
            summary.npe().ifPresent(npe -> {
                long exposures = summary.exposures().getOrDefault(Status.NON_PERFORMING, 0L);
                tiles.add(new Tile("Exposures under the backstop", Counts.of(exposures), "", "", ""));
                tiles.add(tile("Minimum coverage", npe.minimumCoverage()));
                tiles.add(tile("Shortfall", npe.shortfall()));
            });
        }
        return tiles;
    }

    private Tile tile(String label, Money amount) {
        return new Tile(label, Text.brief(amount), currency, "", "");
    }

    private Tile overheads(Money required) {
        Ratio.Standing standing = figures.amount("fixed_overheads_surplus")
                .map(surplus -> surplus.isNegative() ? Ratio.Standing.BELOW_MINIMUM : Ratio.Standing.MET)
                .orElse(Ratio.Standing.NOT_TESTED);
        return new Tile("Overheads requirement", Text.brief(required), currency, standing.label, standing.tone);
    }

    private List<Point> points() {
        List<Point> points = new ArrayList<>();
        summary.ownFunds().ifPresent(funds -> {
            points.add(new Point(
                    "capital",
                    "Own funds",
                    "are " + money(funds.total()) + ", with CET1 of " + money(funds.cet1()) + "."));
            bufferPoint().ifPresent(points::add);
            summary.npe()
                    .filter(npe -> npe.shortfall().isPositive())
                    .ifPresent(npe -> points.add(new Point(
                            "backstop",
                            "Non-performing exposures",
                            "are " + money(npe.shortfall()) + " short of their minimum coverage"
                                    + (npe.shortfall().equals(deductedForTheBackstop)
                                            ? ", which is already deducted."
                                            : "."))));
            funds.unanswered()
                    .filter(Money::isPositive)
                    .ifPresent(open -> points.add(new Point(
                            "unanswered",
                            "Unanswered conditions",
                            "affect " + money(open) + " of the capital counted.")));
        });
        points.add(new Point("findings", "Findings:", Findings.counted(summary) + "."));
        if (!summary.editedRules().isEmpty()) {
            points.add(new Point("edits", "The shipped law is edited", "in " + Edits.counted(summary) + "."));
        }
        if (!summary.houseRules().isEmpty() || !summary.switchedOff().isEmpty()) {
            points.add(new Point("policy", "The institution’s own policy", Policy.counted(summary) + "."));
        }
        return points;
    }

    private Optional<Point> bufferPoint() {
        Money surplus = figures.amount("buffer_surplus").orElse(null);
        if (surplus == null) {
            return ratios.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Point("requirements", Requirements.untested(ratios), "are not tested."));
        }
        if (hasNoBuffer() && figures.amount("maximum_distributable_amount").isEmpty()) {
            return Optional.of(new Point("requirements", "The combined buffer", "is zero."));
        }
        String limit = figures.amount("maximum_distributable_amount")
                .map(most -> most.isZero()
                        ? ", so nothing may be distributed"
                        : ", so at most " + currency + " " + Text.amount(most) + " may be distributed")
                .orElse("");
        return Optional.of(new Point(
                "requirements",
                "The combined buffer",
                surplus.isNegative()
                        ? "is missed by " + money(surplus.negated()) + limit + "."
                        : "is met with " + money(surplus) + " to spare."));
    }

    private boolean anyIs(Ratio.Standing standing) {
        return ratios.stream().anyMatch(ratio -> ratio.standing() == standing);
    }

    private boolean hasNoBuffer() {
        return figures.amount("combined_buffer_requirement")
                .filter(Money::isZero)
                .isPresent();
    }

    private boolean isNegative(String figure) {
        return figures.amount(figure).filter(Money::isNegative).isPresent();
    }

    private long count(Severity severity) {
        return summary.findings().getOrDefault(severity, 0L);
    }

    private String money(Money amount) {
        return (currency + " " + Text.brief(amount)).replace(' ', '\u00a0');
    }
}
