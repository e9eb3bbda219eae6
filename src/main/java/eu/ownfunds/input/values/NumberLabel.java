package eu.ownfunds.input.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** What the text in a number format, such as {@code "TUSD"}, says of the number that is stored under it. */
public final class NumberLabel {
    private final List<CurrencyNames.Named> currencies;
    private final BigDecimal unit;

    private NumberLabel(List<CurrencyNames.Named> currencies, BigDecimal unit) {
        this.currencies = currencies;
        this.unit = unit;
    }

    /**
     * Empty where the text names no currency and no scale.
     *
     * @param zeros how many the format itself takes off a number to show it
     */
    public static Optional<NumberLabel> of(String text, int zeros) {
        if (text.chars().noneMatch(each -> Character.isLetter(each) || each == '0' || isSign(each))) {
            return Optional.empty();
        }
        List<CurrencyNames.Named> currencies = CurrencyNames.inName(text);
        BigDecimal unit = Scales.in(text)
                .map(shown -> shown.movePointLeft(zeros))
                .filter(stored -> zeros == 0 || stored.compareTo(BigDecimal.ONE) > 0)
                .orElse(BigDecimal.ONE)
                .stripTrailingZeros();
        return currencies.isEmpty() && unit.compareTo(BigDecimal.ONE) == 0
                ? Optional.empty()
                : Optional.of(new NumberLabel(currencies, unit));
    }

    private static boolean isSign(int character) {
        return Character.getType(character) == Character.CURRENCY_SYMBOL;
    }

    /** Refuses an amount that would be read in another currency or unit than its cell shows. */
    void check(String cell, String currency, boolean unitGiven) throws BadCell {
        if (CurrencyNames.contradict(currencies, currency)) {
            throw BadCell.ofColumn("the cell " + cell + " is formatted as " + currencies.get(0) + ", but its row is in "
                    + currency + "; give the row a column currency and the input a table rates, set"
                    + " institution.currency, or else change the format");
        } else if (!unitGiven && unit.compareTo(BigDecimal.ONE) != 0) {
            throw BadCell.ofColumn("the format of the cell " + cell + " " + Scales.notWhole(unit));
        }
    }
}
