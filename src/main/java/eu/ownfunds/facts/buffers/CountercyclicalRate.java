package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Rate;

/** The countercyclical rate that enters the combined buffer. */
public record CountercyclicalRate(Rate rate) {}
