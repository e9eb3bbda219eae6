package eu.ownfunds.explain;

/**
 * Something that an explanation leaves out.
 *
 * @param id what to explain next, where the remedy is {@link Remedy#EXPLAIN}; otherwise empty
 */
public record Omission(String text, Remedy remedy, String id) {
    /** How to see what was left out. */
    public enum Remedy {
        /** The text says all there is. */
        NONE,
        EXPLAIN,
        DEEPER,
        WIDER
    }

    static Omission of(String text, Remedy remedy) {
        return new Omission(text, remedy, "");
    }
}
