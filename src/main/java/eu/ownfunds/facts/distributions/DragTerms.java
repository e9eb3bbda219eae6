package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;

/**
 * The terms of the formula that limits a year's total distributions.
 *
 * @param multiple l over k
 * @param plain X, the number of instruments without a multiple
 * @param multiples Y, the number with one
 * @param instruments the same, with one that was issued during the year counted as a whole
 * @param withMultiple the year's distributions, over k
 * @param withoutMultiple what equal treatment would have cost, over k
 */
public record DragTerms(
        int year,
        Rate multiple,
        Rate plain,
        Rate multiples,
        Rate instruments,
        Rate withMultiple,
        Rate withoutMultiple) {
    /** How many instruments make up this much of Y. */
    public Rate inInstruments(Rate number) {
        return number.times(instruments).over(multiples);
    }

    /** What the year's distributions are, as a share of what equal treatment would have cost; needs instruments. */
    public Rate cost() {
        return withMultiple.over(withoutMultiple);
    }
}
