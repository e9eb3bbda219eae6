package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Rate;

/** The Pillar 2 requirement, as the rates to be met with CET1, with Tier 1 and with all own funds. */
public record Pillar2(Rate cet1, Rate tier1, Rate total) {
    /** The share of the requirement that must be CET1; nothing where there is no requirement. */
    public Rate cet1Share() {
        return shareOf(cet1);
    }

    /** The share of the requirement that must be Tier 1; nothing where there is no requirement. */
    public Rate tier1Share() {
        return shareOf(tier1);
    }

    private Rate shareOf(Rate part) {
        return total.isPositive() ? part.over(total) : Rate.ZERO;
    }
}
