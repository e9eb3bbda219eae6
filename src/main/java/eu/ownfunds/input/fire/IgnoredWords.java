package eu.ownfunds.input.fire;

import java.util.Set;

/** Notes each word of a used record that may bear on a figure, although the record is read as if it did not. */
final class IgnoredWords {
    private IgnoredWords() {}

    static void note(FireRecord entry, Use use, Notes notes) {
        switch (entry.type()) {
            case LOAN -> ofLoan(entry, notes);
            case ACCOUNT -> ofAccount(entry, use, notes);
            default -> ofSecurity(entry, use, notes);
        }
    }

    private static void ofLoan(FireRecord loan, Notes notes) {
        if (Use.isSold(loan)) {
            notes.caveat(loan, "it was sold or is serviced for others, but counts since on_balance_sheet is true");
        } else if (Use.isSecuritised(loan) && loan.text("on_balance_sheet").isEmpty()) {
            notes.caveat(loan, "it was securitised, but counts since on_balance_sheet is not false");
        }
        if (loan.word("status").equals("frozen")) {
            notes.caveat(loan, "a status of frozen is not taken as a default");
        }
        if (isOther(loan, "movement", FireWords.MOVEMENTS)
                || isOther(loan, "accrual_status", FireWords.ACCRUAL_STATUSES)) {
            notes.caveat(loan, "the movement or the accrual_status is none of the standard's, and is not used");
        }
    }

    private static void ofAccount(FireRecord account, Use use, Notes notes) {
        if (isOther(account, "status", FireWords.PLAIN_ACCOUNT_STATUSES)) {
            notes.caveat(account, "the balance counts, although the status is not that of an active account");
        }
        if (use.capital() != Use.Role.LEDGER) {
            return;
        }
        if (account.denies("on_balance_sheet")) {
            notes.caveat(account, "the balance counts, although on_balance_sheet is false");
        }
        if (CapitalAccounts.isUnconfirmed(account)) {
            notes.caveat(
                    account, "unaudited earnings are the year's result, and a profit needs permission under CRR 26(2)");
        } else if (account.word("status").equals("unaudited")
                && account.word("asset_liability").equals("equity")) {
            notes.caveat(account, "an unaudited reserve counts, since it is not taken to hold the year's profit");
        }
        if (account.word("purpose").equals("computer_software")) {
            notes.caveat(
                    account, "software is deducted in full; for its prudential amortisation, give a table software");
        }
    }

    private static void ofSecurity(FireRecord security, Use use, Notes notes) {
        if (isOther(security, "status", FireWords.PLAIN_SECURITY_STATUSES)) {
            notes.caveat(security, "it counts as settled whatever its status, and no free delivery is deducted");
        }
        if (use.capital() == Use.Role.NONE && !security.text("capital_tier").isEmpty()) {
            notes.caveat(security, "its capital_tier is not CET1, AT1 or Tier 2, so it is NOT deducted as a holding");
        } else if (use.capital() == Use.Role.HOLDING && Use.isOwn(security)) {
            notes.caveat(security, "it is taken as the institution's own, and as still within the capital issued");
        }
    }

    private static boolean isOther(FireRecord entry, String field, Set<String> words) {
        return !entry.word(field).isEmpty() && !words.contains(entry.word(field));
    }
}
