package eu.ownfunds.facts.institution;

/** The kinds of institution that the law on capital instruments tells apart. */
public enum LegalForm {
    JOINT_STOCK,
    COOPERATIVE,
    SAVINGS,
    MUTUAL,
    SIMILAR
}
