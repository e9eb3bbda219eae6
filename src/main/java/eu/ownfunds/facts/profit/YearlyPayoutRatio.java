package eu.ownfunds.facts.profit;

import eu.ownfunds.facts.Rate;
import java.util.List;

/** The share of one past year's profit that was paid out. */
public record YearlyPayoutRatio(int year, Rate ratio) {
    /** The plain mean of some ratios, of which there is at least one. */
    public static Rate mean(List<Rate> ratios) {
        return ratios.stream().reduce(Rate.ZERO, Rate::plus).times(Rate.fraction(1, ratios.size()));
    }
}
