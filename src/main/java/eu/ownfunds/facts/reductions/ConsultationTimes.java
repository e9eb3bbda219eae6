package eu.ownfunds.facts.reductions;

/** How long the two authorities have to answer each other. */
public record ConsultationTimes(PlannedReduction plan, int responseMonths, int proposalMonths, int agreementWeeks)
        implements OfReduction {}
