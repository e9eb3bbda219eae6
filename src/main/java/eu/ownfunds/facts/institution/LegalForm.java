package eu.ownfunds.facts.institution;

/** The kinds of institution that the law on capital instruments tells apart. */
public enum LegalForm {
    JOINT_STOCK("joint-stock company"),
    COOPERATIVE("cooperative"),
    SAVINGS("savings institution"),
    MUTUAL("mutual"),
    SIMILAR("similar institution");

    private final String label;

    LegalForm(String label) {
        this.label = label;
    }

    /** The kind's name in a sentence. */
    public String label() {
        return label;
    }
}
