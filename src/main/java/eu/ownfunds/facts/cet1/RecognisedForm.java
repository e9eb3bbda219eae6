package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.institution.LegalForm;

/**
 * The kind of institution that the rules take this one for. There is exactly one after the stage {@code facts}.
 *
 * @param mutualSector whether CRR 27 covers it, as it does every kind but joint stock, and some subsidiaries too
 */
public record RecognisedForm(LegalForm legalForm, boolean mutualSector) implements Unique {
    @Override
    @Internal
    public String key() {
        return "the kind of institution";
    }
}
