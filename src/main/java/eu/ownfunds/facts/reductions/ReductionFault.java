package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Needs;

/** A duty that a reduction has broken or, where the event has not happened yet, is planned to break. */
@Needs("Finding")
public record ReductionFault(PlannedReduction plan, boolean happened, String complaint) implements OfReduction {}
