package eu.ownfunds.facts.reductions;

/**
 * How long the two authorities have to answer each other.
 *
 * @deprecated {@code rts-241-2014/art-032i.drl} declares it, for its own use.
 */
@Deprecated
public record ConsultationTimes(PlannedReduction plan, int responseMonths, int proposalMonths, int agreementWeeks)
        implements OfReduction {}
