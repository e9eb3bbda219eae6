package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Rate;

/** The conservation buffer rate of a year before 2019, which is also the highest countercyclical rate. */
public record PhasedInRate(Rate rate) {}
