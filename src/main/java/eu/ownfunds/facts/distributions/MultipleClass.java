package eu.ownfunds.facts.distributions;

/** A class that has a dividend multiple. */
public record MultipleClass(NonVotingClass compared) implements OfShareClass {
    @Override
    public ShareClass share() {
        return compared.share();
    }
}
