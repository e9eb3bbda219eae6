package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Dates;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Tier;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;

/** The ways in which a row of {@code holdings} can contradict itself. */
final class HoldingChecks {
    private static final Set<SyntheticProduct> ALWAYS_LONG =
            EnumSet.of(SyntheticProduct.CALL_BOUGHT, SyntheticProduct.PUT_SOLD, SyntheticProduct.PURCHASE_OBLIGATION);

    private HoldingChecks() {}

    static void run(Holding row, BiConsumer<String, String> report) {
        checkShort(row, report);
        checkRoute(row, report);
        checkGoodwill(row, report);
        Rate delta = row.delta();
        if (delta != null && (!row.option() || delta.compareTo(Rate.ONE) > 0)) {
            report.accept("delta", "expected at most 1, and only where the product is an option");
        }
        if (Dates.isBefore(row.maturityDate(), row.tradeDate())) {
            report.accept("maturity_date", "expected a day that is not before trade_date");
        }
    }

    private static void checkShort(Holding row, BiConsumer<String, String> report) {
        if (!row.shortPosition()) {
            return;
        }
        if (row.securityId() == null && row.indexId() == null) {
            report.accept("security_id", "expected the instrument that the short position hedges");
        }
        if (row.heldBy() != null) {
            report.accept("short_position", "expected no, since only the institution's own shorts are netted");
        }
        if (ALWAYS_LONG.contains(row.product())) {
            report.accept(
                    "product", "this product is a long position; give a bought put or a sold call as other_option");
        }
    }

    private static void checkRoute(Holding row, BiConsumer<String, String> report) {
        if (row.mandateMaximum() && row.heldBy() == null) {
            report.accept("held_by", "expected the intermediate entity whose mandate sets this maximum");
        }
        if (row.indexId() != null
                && (row.heldBy() != null
                        || row.issuerId() != null
                        || row.securityId() != null
                        || row.describesInstrument())) {
            report.accept(
                    "index_id",
                    "a position in an index has no held_by, issuer_id, security_id or features of one instrument");
        }
        if (row.underwritingDays() != null && (row.shortPosition() || row.heldBy() != null || row.indexId() != null)) {
            report.accept("underwriting_days", "expected nothing for a short, an indirect holding or an index");
        }
    }

    private static void checkGoodwill(Holding row, BiConsumer<String, String> report) {
        if (row.goodwill().isZero()) {
            return;
        }
        if (row.goodwill().compareTo(row.amount()) > 0) {
            report.accept("goodwill", "expected no more than the amount, of which it is a part");
        }
        boolean direct = !row.shortPosition() && row.product() == null && row.heldBy() == null && row.indexId() == null;
        if (!direct || row.relation() == Relation.OWN || row.tier() == Tier.AT1 || row.tier() == Tier.T2) {
            report.accept("goodwill", "expected goodwill only in a direct long holding of another entity's CET1");
        }
    }
}
