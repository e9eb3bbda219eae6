package eu.ownfunds.facts.distributions;

/** What keeps the votes of a single holder down. */
public enum VoteLimit {
    ONE_VOTE_EACH,
    VOTES_CAPPED,
    HOLDING_CAPPED,
    UNLIMITED
}
