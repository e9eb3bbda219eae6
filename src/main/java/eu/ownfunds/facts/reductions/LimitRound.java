package eu.ownfunds.facts.reductions;

/** Which permissions in advance are added up against a limit. Each round looks further ahead than the one before. */
public enum LimitRound {
    IN_FORCE,
    APPLIED_FOR,
    PLANNED
}
