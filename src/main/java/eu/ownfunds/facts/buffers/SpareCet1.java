package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Money;

/** The CET1 that is left once all three capital ratios are filled to the top of a layer; negative where one is not. */
public record SpareCet1(Money afterMinimums, Money afterPillar2, Money afterBuffers) {}
