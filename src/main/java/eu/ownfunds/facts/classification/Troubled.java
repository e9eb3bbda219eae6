package eu.ownfunds.facts.classification;

import eu.ownfunds.facts.InBook;

/**
 * A change granted while the exposure was non-performing, or would have been without it.
 *
 * @deprecated {@code crr/art-047b.drl} declares it, for its own use.
 */
@Deprecated
public record Troubled(Granted granted) implements InBook {}
