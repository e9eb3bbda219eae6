package eu.ownfunds.facts.holdings;

/**
 * One ground on which the investment in an issuer is significant; {@code derived} unless a row just says so.
 *
 * @deprecated {@code crr/art-043.drl} declares it, for its own use.
 */
@Deprecated
public record SignificantIssuer(String entityId, boolean derived) {
    @Override
    public String toString() {
        return "the significant investment in " + entityId;
    }
}
