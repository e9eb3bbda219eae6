package eu.ownfunds.facts.buffers;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;

/** The capital of one level beside the layers that it must fill. Each amount includes the layers below it. */
public record RequirementStack(
        CapitalLevel level,
        Money capital,
        Money base,
        Money minimum,
        Money withPillar2,
        Money withBuffers,
        Money withGuidance) {
    public Rate ratio() {
        return capital.over(base);
    }

    public Rate minimumRate() {
        return minimum.over(base);
    }

    /** What Pillar 2 adds to the minimum rate. */
    public Rate pillar2Rate() {
        return withPillar2.minus(minimum).over(base);
    }

    /** The capital above the minimum; negative where that is missed. */
    public Money surplus() {
        return capital.minus(minimum);
    }

    /** The capital above the minimum and Pillar 2. */
    public Money surplusAfterPillar2() {
        return capital.minus(withPillar2);
    }

    /** The capital above the minimum, Pillar 2 and the buffers. */
    public Money headroom() {
        return capital.minus(withBuffers);
    }
}
