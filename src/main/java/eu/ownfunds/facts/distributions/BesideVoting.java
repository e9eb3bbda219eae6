package eu.ownfunds.facts.distributions;

/** A pair whose other class is a voting one, with distributions that the input gives. */
public record BesideVoting(ClassPair pair) implements OfShareClass {
    @Override
    public ShareClass share() {
        return pair.share();
    }

    public int year() {
        return pair.year();
    }
}
