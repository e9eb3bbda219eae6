package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;

/** How many instruments of a class a year's dividend was paid on; one that got only a part of it counts in part. */
public record InstrumentsPaid(String instrumentId, int year, Rate number) {}
