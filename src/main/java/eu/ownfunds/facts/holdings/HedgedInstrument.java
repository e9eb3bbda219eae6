package eu.ownfunds.facts.holdings;

/**
 * One instrument in one book that has an allowed short.
 *
 * @deprecated {@code crr/art-045.drl} declares it, for its own use.
 */
@Deprecated
public record HedgedInstrument(String nettingKey) {
    @Override
    public String toString() {
        return "an instrument that has shorts";
    }
}
