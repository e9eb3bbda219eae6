package eu.ownfunds.facts.holdings;

import eu.ownfunds.facts.Words;

/**
 * Holdings in an issuer are not deducted, on this ground.
 *
 * @deprecated {@code crr/art-049.drl} declares it, for its own use.
 */
@Deprecated
public record ExemptIssuer(String entityId, SparingGround ground) {
    @Override
    public String toString() {
        return entityId + " is exempt: " + Words.of(ground);
    }
}
