package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Rate;

/** The Pillar 2 requirement, as the rates to be met with CET1, with Tier 1 and with all own funds. */
public record Pillar2(Rate cet1, Rate tier1, Rate total) {}
