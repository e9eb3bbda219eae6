package eu.ownfunds.facts.holdings;

/** One instrument in one book that has an allowed short. */
public record HedgedInstrument(String nettingKey) {
    @Override
    public String toString() {
        return "an instrument that has shorts";
    }
}
