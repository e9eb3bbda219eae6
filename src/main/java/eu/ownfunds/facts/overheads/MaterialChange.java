package eu.ownfunds.facts.overheads;

/** A ground on which a change in a firm's business is material, in words that come before "is material". */
public record MaterialChange(String ground) {}
