package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;
import java.util.Comparator;
import java.util.List;

/** Words for the rates that a rule has collected. */
public final class Rates {
    private Rates() {}

    public static Rate sum(List<Rate> rates) {
        return rates.stream().reduce(Rate.ZERO, Rate::plus);
    }

    /** The highest of them; zero where there are none. */
    public static Rate highest(List<Rate> rates) {
        return rates.stream().max(Comparator.naturalOrder()).orElse(Rate.ZERO);
    }
}
