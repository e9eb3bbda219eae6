package eu.ownfunds.facts.holdings;

/** Why a long position is not deducted. */
public enum SparingGround {
    UNDERWRITING,
    CONGLOMERATE,
    GROUP,
    PROTECTION_SCHEME,
    WAIVER
}
