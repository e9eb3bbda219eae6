package eu.ownfunds.report;

import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.backstop.Cover;
import eu.ownfunds.facts.capital.Reason;

/** A reader's words for the names that rules use. */
final class Labels {
    static final String INSTRUMENTS = "Instruments and their share premium";

    private Labels() {}

    static String item(String name) {
        return switch (name) {
            case "counts_as_cet1",
                    "counts_as_at1",
                    "counts_as_t2",
                    "cet1_instruments",
                    "at1_instruments",
                    "t2_instruments" -> INSTRUMENTS;
            case "premium_counts_as_cet1" -> "Share premium of grandfathered instruments";
            case "accumulated_oci" -> "Accumulated other comprehensive income";
            case "general_banking_risk_fund" -> "Funds for general banking risk";
            case "eligible_profit" -> "Eligible profit of the period";
            case "subsidiary_at1", "subsidiary_t2" -> "Subsidiaries’ instruments held by third parties";
            case "t2_credit_risk_adjustments" -> "Credit risk adjustments";
            case "t2_general_adjustments" -> "General credit risk adjustments";
            case "t2_irb_excess" -> "IRB provisions above expected loss";
            case "other_cet1", "other_at1", "other_t2" -> "Other adjustments, as given";
            default -> Text.capitalised(Text.id(name).replace('_', ' '));
        };
    }

    static String deduction(Tier tier, Reason reason) {
        return switch (reason) {
            case LOSS -> "Loss of the current year";
            case DEFERRED_TAX -> "Deferred tax, deducted in full";
            case OVERFLOW ->
                switch (tier) {
                    case CET1 -> "Deductions that AT1 cannot absorb";
                    case AT1 -> "Deductions that Tier 2 cannot absorb";
                    case T2 -> "Deductions that eligible liabilities cannot absorb";
                };
            case PASSED_UP -> "Excess passed on to " + (tier == Tier.T2 ? "AT1" : "CET1");
            case INSTEAD_OF_WEIGHTING -> "Deducted " + reason.label();
            case INSUFFICIENT_COVERAGE -> "Shortfall on non-performing exposures";
            case OTHER -> "Other deductions";
            default -> Text.capitalised(reason.label());
        };
    }

    static String cover(Cover cover) {
        return switch (cover) {
            case UNSECURED -> "Unsecured";
            case PROPERTY -> "Immovable property or a guaranteed residential loan";
            case OTHER -> "Other funded or unfunded protection";
            case EXPORT_CREDIT -> "Export credit agency";
            case PUBLIC_GUARANTEE -> "Public guarantee";
            case PUBLIC_GUARANTEE_ON_SCHEDULE -> "Public guarantee that pays on schedule";
        };
    }
}
