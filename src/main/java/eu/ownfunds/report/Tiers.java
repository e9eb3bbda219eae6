package eu.ownfunds.report;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.OwnFundsTotals;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The section on own funds: the way from each tier's items to the amount in the summary. */
final class Tiers {
    private final Waterfall cet1 = new Waterfall(Tier.CET1);
    private final Waterfall at1 = new Waterfall(Tier.AT1);
    private final Waterfall t2 = new Waterfall(Tier.T2);

    /** Without capital in the input there are no funds, and only the deductions show. */
    record View(@Nullable Funds funds, List<Waterfall.Table> deductions) {}

    record Funds(Waterfall.Table waterfall, List<Waterfall.Table> lower, Waterfall.Table totals) {}

    void add(Item item, RuleSource rule) {
        ledger(item.tier()).add(item, rule);
    }

    void add(Deduction deduction) {
        ledger(deduction.tier()).add(deduction);
    }

    Money deductedForTheBackstop() {
        return cet1.deductedForTheBackstop();
    }

    private Waterfall ledger(Tier tier) {
        return switch (tier) {
            case CET1 -> cet1;
            case AT1 -> at1;
            case T2 -> t2;
        };
    }

    @Nullable
    View view(Summary summary) {
        OwnFundsTotals funds = summary.ownFunds().orElse(null);
        if (funds == null) {
            List<Waterfall> ledgers = List.of(cet1, at1, t2);
            if (ledgers.stream().noneMatch(Waterfall::deductsMoreThanTheBackstop)) {
                return null;
            }
            return new View(
                    null,
                    ledgers.stream().flatMap(each -> each.deductions().stream()).toList());
        }
        return new View(
                new Funds(
                        cet1.table("Common Equity Tier 1", funds.cet1()),
                        Stream.of(at1.table("Additional Tier 1", funds.at1()), t2.table("Tier 2", funds.t2()))
                                .filter(table -> table.lines().size() > 1)
                                .toList(),
                        new Waterfall.Table(
                                "By tier, after deductions",
                                List.of(
                                        Waterfall.Line.sum("", "Common Equity Tier 1", funds.cet1()),
                                        Waterfall.Line.sum("", "Additional Tier 1", funds.at1()),
                                        Waterfall.Line.sum("subtotal", "Tier 1", funds.tier1()),
                                        Waterfall.Line.sum("", "Tier 2", funds.t2()),
                                        Waterfall.Line.sum("total", "Own funds", funds.total())))),
                List.of());
    }
}
