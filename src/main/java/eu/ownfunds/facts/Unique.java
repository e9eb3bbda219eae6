package eu.ownfunds.facts;

/** A fact that the rules may settle once. A second one of the same type and key stops the run. */
@Internal
public interface Unique {
    /** What the fact settles, in words that fit "two rules settle …". */
    @Internal
    String key();
}
