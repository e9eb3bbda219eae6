package eu.ownfunds.corep;

import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.facts.deductions.IntangibleAsset;
import eu.ownfunds.facts.deductions.IntangibleKind;
import eu.ownfunds.facts.holdings.BlindFunding;
import eu.ownfunds.facts.holdings.CountedLong;
import eu.ownfunds.facts.holdings.Holding;
import eu.ownfunds.facts.holdings.HoldingRoute;
import eu.ownfunds.facts.legacy.LegacyOffer;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Particulars;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds the row of C 01.00 for an item or a deduction, in {@code capital.txt}. */
final class CapitalRows {
    /** Any article but CRR 3, which is the licence to be stricter. */
    private static final Pattern OWN_FUNDS_LAW = Pattern.compile("(CRR (?!3\\b)|RTS ).*");

    private static final Map<String, List<Choice>> ITEMS = new HashMap<>();
    private static final Map<Reason, List<Choice>> DEDUCTIONS = new EnumMap<>(Reason.class);
    private static final Map<String, Choice> FALLBACKS = new HashMap<>();

    private record Choice(String condition, int cet1, int at1, int t2) {
        int row(Tier tier) {
            return switch (tier) {
                case CET1 -> cet1;
                case AT1 -> at1;
                case T2 -> t2;
            };
        }
    }

    static {
        for (TableLine line : TableLine.read("capital.txt")) {
            Choice choice = new Choice(line.text(2), line.code(3), line.code(4), line.code(5));
            switch (line.text(0)) {
                case "item" ->
                    ITEMS.computeIfAbsent(line.text(1), name -> new ArrayList<>())
                            .add(choice);
                case "deduction" ->
                    DEDUCTIONS
                            .computeIfAbsent(
                                    Reason.valueOf(line.text(1).toUpperCase(Locale.ROOT)), reason -> new ArrayList<>())
                            .add(choice);
                default -> FALLBACKS.put(line.text(0), choice);
            }
        }
    }

    private CapitalRows() {}

    static int ofItem(String name, Tier tier, Figure figure) {
        int row = first(ITEMS.getOrDefault(name, List.of()), tier, figure.article(), figure.particulars());
        return row != 0 ? row : fallback("rest", tier);
    }

    static int of(Deduction deduction) {
        boolean house = deduction.rule().house();
        boolean citesTheLaw =
                !house || OWN_FUNDS_LAW.matcher(deduction.article()).matches();
        int row = citesTheLaw
                ? first(
                        DEDUCTIONS.getOrDefault(deduction.reason(), List.of()),
                        deduction.tier(),
                        deduction.article(),
                        deduction.particulars())
                : 0;
        return row != 0
                ? row
                : fallback(house && deduction.amount().isPositive() ? "stricter" : "rest", deduction.tier());
    }

    private static int fallback(String kind, Tier tier) {
        return Objects.requireNonNull(FALLBACKS.get(kind)).row(tier);
    }

    private static int first(List<Choice> choices, Tier tier, String article, Particulars result) {
        for (Choice choice : choices) {
            if (choice.row(tier) != 0 && holds(choice.condition(), article, result)) {
                return choice.row(tier);
            }
        }
        return 0;
    }

    private static boolean holds(String condition, String article, Particulars result) {
        return switch (condition) {
            case "" -> true;
            case "grandfathered" -> result.first(LegacyOffer.class).isPresent();
            case "goodwill" -> result.all(Row.class).anyMatch(CapitalRows::isGoodwill);
            case "synthetic" -> route(result) == HoldingRoute.SYNTHETIC;
            case "indirect" -> route(result) == HoldingRoute.INDIRECT || route(result) == HoldingRoute.INDEX;
            default -> article.startsWith(condition);
        };
    }

    /** The only intangible asset in a holding is the goodwill within its value. */
    private static boolean isGoodwill(Row row) {
        return row instanceof Holding
                || (row instanceof Capital total && total.item() == CapitalItem.GOODWILL)
                || (row instanceof IntangibleAsset asset && asset.kind() != IntangibleKind.OTHER);
    }

    private static HoldingRoute route(Particulars deduction) {
        return deduction
                .first(CountedLong.class)
                .map(held -> held.stake().stake().route())
                .orElse(deduction.first(BlindFunding.class).isPresent() ? HoldingRoute.INDIRECT : HoldingRoute.DIRECT);
    }
}
