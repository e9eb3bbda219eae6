package eu.ownfunds.facts;

/** A tier of own funds. */
public enum Tier {
    CET1("CET1"),
    AT1("AT1"),
    T2("Tier 2");

    private final String label;

    Tier(String label) {
        this.label = label;
    }

    /** The tier's name in a sentence. */
    public String label() {
        return label;
    }
}
