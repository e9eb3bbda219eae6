package eu.ownfunds.facts;

/** An amount that a small session adds to the {@link BookTotal} of that name. */
public record Tally(String name, Money amount) implements InBook {}
