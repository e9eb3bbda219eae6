package eu.ownfunds.facts.holdings;

import java.util.List;
import java.util.TreeSet;

/** The netting keys of all allowed shorts, each once. */
public record HedgedInstruments(List<String> keys) {
    public static HedgedInstruments of(List<String> keys) {
        return new HedgedInstruments(List.copyOf(new TreeSet<>(keys)));
    }

    @Override
    public String toString() {
        return "the instruments that have shorts";
    }
}
