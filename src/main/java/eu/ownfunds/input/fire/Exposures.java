package eu.ownfunds.input.fire;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a row of {@code exposures} from a loan, an account or a security. */
final class Exposures {
    static final String COLUMNS = "exposure_id obligor_id kind trading_book unconditionally_cancellable"
            + " origination_date gross_amount written_off purchase_discount purchased npe_date cure_date days_past_due"
            + " defaulted impaired specific_adjustments forbearance_date currency";

    private final Denominations currencies;
    private final Notes notes;

    Exposures(Denominations currencies, Notes notes) {
        this.currencies = currencies;
        this.notes = notes;
    }

    FireSheet.Draft rowOf(FireRecord entry, String kind) {
        boolean drawn = kind.equals(Use.DEBT);
        BigDecimal gross = gross(entry);
        BigDecimal discount = unlessNegative(entry, "orig_acc_fv_change_credit_risk");
        FireSheet.Draft row = new FireSheet.Draft(entry.origin())
                .text("exposure_id", entry.id())
                .text("obligor_id", obligor(entry, drawn))
                .text("kind", kind)
                .text("currency", currencies.foreign(entry))
                .flag(
                        "trading_book",
                        entry.word("regulatory_book", FireWords.BOOKS).equals("trading_book"))
                .flag(
                        "unconditionally_cancellable",
                        !drawn && entry.word("status").equals("cancellable"))
                .flag("purchased", entry.word("movement").startsWith("acquired"))
                .number("gross_amount", currencies.major(entry, gross))
                .number("written_off", currencies.major(entry, entry.amount("cum_write_offs")))
                .number("purchase_discount", currencies.major(entry, discount))
                .number("specific_adjustments", currencies.major(entry, provision(entry, drawn)));
        boolean troubled = new Standing(entry, notes).describe(row);
        LocalDate granted = granted(entry, drawn);
        if (granted == null && troubled) {
            throw entry.fault(
                    "start_date",
                    "expected a start_date or a trade_date, since it is defaulted, impaired or in arrears");
        } else if (granted == null) {
            notes.caveat(entry, "there is no start_date or trade_date, so it counts as granted on the record's date");
        }
        noteAssumptions(entry, drawn, gross, discount);
        return row.day("origination_date", granted == null ? entry.date() : granted);
    }

    private void noteAssumptions(FireRecord entry, boolean drawn, BigDecimal gross, BigDecimal discount) {
        BigDecimal limit = entry.signed("limit_amount");
        if (limit != null && limit.abs().compareTo(gross) > 0) {
            notes.caveat(
                    entry,
                    "the limit_amount above the balance is not counted; give an undrawn commitment as a record of its"
                            + " own, off the balance sheet");
        }
        if (discount.signum() > 0) {
            notes.caveat(entry, "the balance is taken as net of the discount in orig_acc_fv_change_credit_risk");
        }
        if (!Use.carryingField(entry).equals("balance")) {
            notes.caveat(entry, "there is no balance, so " + Use.carryingField(entry) + " stands in for it");
        }
        if (!drawn
                && entry.type() == RecordType.LOAN
                && Set.of("", "actual", "defaulted").contains(entry.word("status"))) {
            notes.caveat(entry, "a balance off the balance sheet is taken as an undrawn commitment");
        }
        if (entry.type() == RecordType.SECURITY && !entry.text("guarantor_id").isEmpty()) {
            notes.caveat(entry, "guarantor_id comes with no amount, so the guarantee is not counted");
        }
    }

    /** The standard allows the field a minus sign, but does not say what it means; so it gives no cover. */
    private BigDecimal unlessNegative(FireRecord entry, String field) {
        if (Use.isNegative(entry, field)) {
            notes.caveat(entry, "a negative " + field + " is not counted");
            return BigDecimal.ZERO;
        }
        return entry.amount(field);
    }

    /** In minor units. The standard writes an overdraft, and may write what it has issued, as a negative balance. */
    static BigDecimal gross(FireRecord entry) {
        String field = Use.carryingField(entry);
        return entry.required(field, entry.signed(field)).abs();
    }

    /** A commitment binds from the day it is agreed, a loan exists once it starts, and a bond once it is issued. */
    static @Nullable LocalDate granted(FireRecord entry, boolean drawn) {
        for (String field : drawn
                ? List.of("issue_date", "start_date", "trade_date")
                : List.of("trade_date", "issue_date", "start_date")) {
            if (entry.type().reads(field) && !entry.text(field).isEmpty()) {
                return entry.day(field);
            }
        }
        return null;
    }

    private String obligor(FireRecord entry, boolean drawn) {
        if (entry.type() == RecordType.SECURITY && drawn) {
            return entry.text("issuer_id");
        } else if (!entry.text("customer_id").isEmpty()) {
            return entry.text("customer_id");
        }
        List<String> customers = entry.texts("customers");
        if (customers.size() > 1) {
            notes.caveat(entry, "the joint customers count as one obligor, apart from each of them alone");
        }
        return customers.stream().sorted().collect(Collectors.joining("+"));
    }

    /** The standard has several names for one allowance, so they are never added. */
    private BigDecimal provision(FireRecord entry, boolean drawn) {
        BigDecimal undrawn = entry.amount("undrawn_provision_amount");
        BigDecimal impairment = entry.amount("impairment_amount");
        if (undrawn.signum() > 0) {
            if (!drawn) {
                return undrawn;
            }
            notes.caveat(entry, "undrawn_provision_amount is not counted as cover for the drawn balance");
        }
        if (impairment.signum() > 0 && entry.word("impairment_type").equals("write_off")) {
            notes.caveat(entry, "an impairment_amount of the type write_off is not counted; cum_write_offs is");
            impairment = BigDecimal.ZERO;
        }
        BigDecimal provision = entry.type() == RecordType.LOAN
                ? entry.amount("provision_amount")
                : unlessNegative(entry, "provision_amount");
        if (provision.signum() == 0 || impairment.signum() == 0) {
            return provision.max(impairment);
        } else if (provision.compareTo(impairment) != 0) {
            notes.caveat(entry, "provision_amount and impairment_amount differ, and the smaller one counts");
        }
        return provision.min(impairment);
    }
}
