package eu.ownfunds.input.fire;

import java.math.BigDecimal;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a loan, an account or a security becomes.
 *
 * @param kind the kind of exposure, or empty if it is none
 * @param capital the part that it plays in own funds
 * @param whyNot why it is left out, or empty if it is used
 */
record Use(String kind, Role capital, String whyNot) {
    static final String DEBT = "debt_instrument";

    private static final String NOT_ASSET = "a liability, equity or income is no exposure";

    enum Role {
        NONE,
        INSTRUMENT,
        HOLDING,
        LEDGER
    }

    boolean isUsed() {
        return whyNot.isEmpty();
    }

    static Use of(FireRecord entry) {
        String side = entry.word("asset_liability", FireWords.SIDES);
        if (entry.word("fiduciary_status").equals("fiduciary")) {
            return none("a third party bears the risk of a fiduciary item");
        }
        Use use =
                switch (entry.type()) {
                    case LOAN -> ofLoan(entry, side);
                    case ACCOUNT -> ofAccount(entry, side);
                    default -> ofSecurity(entry, side);
                };
        boolean soundMetal = !use.kind().isEmpty()
                && use.capital() == Role.NONE
                && Denominations.isMetal(entry)
                && !new Standing(entry, new Notes()).describe(new FireSheet.Draft(entry.origin()));
        return soundMetal ? none("it is performing, and in a precious metal, which has no minor unit") : use;
    }

    private static Use ofLoan(FireRecord loan, String side) {
        String status = loan.word("status", FireWords.LOAN_STATUSES);
        boolean off = loan.denies("on_balance_sheet")
                || (loan.text("on_balance_sheet").isEmpty()
                        && (status.equals("committed") || status.equals("cancellable")));
        if (status.equals("cancelled") || status.equals("closed")) {
            return none("the status is cancelled or closed");
        } else if (isGone(loan)) {
            return none("it was sold or securitised, or is serviced for others, and is not on the balance sheet");
        } else if (!isAsset(side) && !(off && side.equals("liability"))) {
            return none(NOT_ASSET);
        } else if (isNegative(loan, "balance")) {
            return none("a negative balance, as of a netting leg, is no exposure and offsets none");
        }
        return exposure(off ? "loan_commitment" : DEBT);
    }

    /** A sale takes a loan off the balance sheet unless the record says otherwise; a securitisation often does not. */
    private static boolean isGone(FireRecord loan) {
        return loan.text("on_balance_sheet").isEmpty()
                ? isSold(loan)
                : loan.denies("on_balance_sheet") && (isSold(loan) || isSecuritised(loan));
    }

    static boolean isSold(FireRecord loan) {
        return loan.word("accrual_status").equals("serviced_for_others")
                || (loan.word("movement").equals("sold")
                        && !loan.word("repurchase_status").equals("complete_repurchased"));
    }

    static boolean isSecuritised(FireRecord loan) {
        return loan.word("movement").equals("securitised")
                || loan.word("accrual_status").equals("securitised");
    }

    private static Use ofAccount(FireRecord account, String side) {
        String type = account.word("type");
        if (side.equals("pnl") || side.equals("oci")) {
            return none("the year's income and expenses are not summed; give a profit, a loss or other comprehensive"
                    + " income in the tables profit and capital");
        } else if (!CapitalAccounts.itemOf(account).isEmpty()) {
            return new Use("", Role.LEDGER, "");
        } else if (side.equals("equity") && isNegative(account, "balance")) {
            return none("its purpose names no item of own funds that is read, so its negative balance is NOT deducted");
        } else if (FireWords.PERHAPS_DEDUCTED.contains(account.word("purpose"))
                && account.text("customer_id").isEmpty()) {
            return none(
                    "its purpose may call for a deduction, which is NOT made; give it in the table holdings or capital");
        } else if (side.equals("equity") || !account.text("capital_tier").isEmpty()) {
            return none("its purpose names no item of own funds that is read");
        } else if (FireWords.LEDGER_ACCOUNTS.contains(type)) {
            return none("this line of the ledger is neither an exposure nor an item of own funds that is read");
        }
        return ofCustomerAccount(account, side);
    }

    private static Use ofCustomerAccount(FireRecord account, String side) {
        boolean overdrawn = isNegative(account, "balance");
        if (account.denies("on_balance_sheet")) {
            return side.equals("asset") || account.word("purpose").equals("commitments")
                    ? exposure("loan_commitment")
                    : none("it is off the balance sheet, and not marked as an asset or a commitment");
        } else if (side.equals("liability")) {
            return none(overdrawn ? "a negative balance is an overdraft only if it is marked as an asset" : NOT_ASSET);
        } else if (side.isEmpty() && !overdrawn) {
            return none("an account in credit is a deposit unless it is marked as an asset");
        }
        return overdrawn
                        || FireWords.CUSTOMER_ACCOUNTS.contains(account.word("type"))
                        || !account.text("customer_id").isEmpty()
                ? exposure(DEBT)
                : none("neither its type nor a customer_id shows a claim on a customer");
    }

    private static Use ofSecurity(FireRecord security, String side) {
        String type = security.word("type");
        String tier = security.word("capital_tier", FireWords.CAPITAL_TIERS);
        boolean issued = side.isEmpty()
                ? Set.of("issuance", "debt_issue").contains(security.word("movement"))
                        || security.word("purpose").equals("share_capital")
                : side.equals("liability") || side.equals("equity");
        if (!security.text("sft_type").isEmpty()) {
            return none("the legs of repos and of securities lending are not read");
        } else if (FireWords.HELD_FOR_OTHER_ENDS.contains(security.word("purpose"))) {
            return none("its purpose is collateral, margin, custody or reference");
        } else if (isOwn(security)) {
            return new Use("", Role.HOLDING, "");
        } else if (FireWords.ENDED_SECURITIES.contains(security.word("status"))) {
            return none("its status says that it was redeemed, repurchased, converted or replaced");
        } else if (FireWords.FINANCIAL_GUARANTEES.contains(type) || FireWords.OTHER_COMMITMENTS.contains(type)) {
            return ofGuarantee(security, side);
        } else if (!tier.isEmpty() && side.isEmpty() && !issued) {
            throw security.fault("asset_liability", "a capital security must say whether it is issued or held");
        } else if (issued) {
            return ofIssued(security, tier);
        }
        return isAsset(side) ? ofHeld(security, tier) : none(NOT_ASSET);
    }

    /**
     * Whether the institution holds its own shares, or has bought back another capital instrument and holds it. A debt
     * that it has issued and repurchased is simply gone.
     */
    static boolean isOwn(FireRecord security) {
        return !security.denies("on_balance_sheet") && isMarkedAsOwn(security);
    }

    private static boolean isMarkedAsOwn(FireRecord security) {
        String issuer = security.text("issuer_id");
        String side = security.word("asset_liability");
        String tier = security.word("capital_tier");
        boolean ours = !issuer.isEmpty() && issuer.equals(security.text("reporting_id"));
        boolean ordinary = tier.isEmpty()
                ? FireWords.ORDINARY_SHARES.contains(security.word("type"))
                : "cet1".equals(FireWords.TIERS.get(tier));
        if (!security.word("status").equals("repurchase")) {
            return ours
                    && ordinary
                    && tier.isEmpty()
                    && side.equals("asset")
                    && !isNegative(security, carryingField(security))
                    && !FireWords.ENDED_SECURITIES.contains(security.word("status"));
        } else if (side.equals("asset")) {
            return (ours || issuer.isEmpty() || security.text("reporting_id").isEmpty())
                    && (ordinary || FireWords.TIERS.containsKey(tier));
        }
        return ordinary;
    }

    private static Use ofGuarantee(FireRecord security, String side) {
        if (!side.isEmpty() && !side.equals("liability")) {
            return none("a guarantee that is no liability was received, and names no loan that it protects");
        }
        return exposure(
                FireWords.FINANCIAL_GUARANTEES.contains(security.word("type"))
                        ? "financial_guarantee"
                        : "other_commitment");
    }

    private static Use ofIssued(FireRecord security, String tier) {
        if (tier.isEmpty()) {
            return none("a security issued without a capital_tier is no own funds");
        } else if (!FireWords.TIERS.containsKey(tier)) {
            return none("its capital_tier is not CET1, AT1 or Tier 2");
        } else if (security.word("purpose").equals("non_controlling")) {
            return none("a non-controlling interest needs the table subsidiaries");
        } else if (security.word("status").equals("pending")) {
            return none("its issue is still pending");
        }
        return new Use("", Role.INSTRUMENT, "");
    }

    private static Use ofHeld(FireRecord security, String tier) {
        String type = security.word("type");
        boolean debt = FireWords.DEBT_SECURITIES.contains(type);
        if (type.equals("dividend")) {
            return none("a dividend is no exposure, and gives no amount for each instrument");
        } else if (security.denies("on_balance_sheet")) {
            return none("a security off the balance sheet is not held");
        } else if (isNegative(security, carryingField(security))) {
            return none("a short position is no exposure and offsets none");
        } else if (FireWords.TIERS.containsKey(tier)) {
            return new Use(debt ? DEBT : "", Role.HOLDING, "");
        } else if (FireWords.SHARES.contains(type)) {
            return none("a share is no debt, and is a holding of capital only with a capital_tier");
        }
        return debt ? exposure(DEBT) : none("its type is not that of a debt security, a share or a guarantee");
    }

    /** The field that gives the amount: the balance, or for a security without one its market value or notional. */
    static String carryingField(FireRecord entry) {
        return entry.type() != RecordType.SECURITY
                ? "balance"
                : Stream.of("balance", "mtm_dirty", "notional_amount")
                        .filter(field -> !entry.text(field).isEmpty())
                        .findFirst()
                        .orElse("balance");
    }

    private static boolean isAsset(String side) {
        return side.isEmpty() || side.equals("asset");
    }

    static boolean isNegative(FireRecord entry, String field) {
        BigDecimal amount = entry.signed(field);
        return amount != null && amount.signum() < 0;
    }

    private static Use exposure(String kind) {
        return new Use(kind, Role.NONE, "");
    }

    private static Use none(String why) {
        return new Use("", Role.NONE, why);
    }
}
