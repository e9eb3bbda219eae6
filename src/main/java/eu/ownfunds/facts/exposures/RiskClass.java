package eu.ownfunds.facts.exposures;

/** The class of an off-balance-sheet item in Annex I to the CRR: four risk categories, and from 2025 five buckets. */
public enum RiskClass {
    FULL_RISK,
    MEDIUM_RISK,
    MEDIUM_LOW_RISK,
    LOW_RISK,
    BUCKET_1,
    BUCKET_2,
    BUCKET_3,
    BUCKET_4,
    BUCKET_5
}
