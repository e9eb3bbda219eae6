package eu.ownfunds.facts.cet1;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;
import java.util.Objects;

/** Funding that has been granted, with the amount that the instrument loses if the funding is of a forbidden kind. */
public record NetFunding(InstrumentFunding row, Money amount) implements Subject {
    /** The funding with this amount, or with the investor's holding if that is less. */
    public static NetFunding upToHolding(InstrumentFunding row, Money amount) {
        return new NetFunding(row, amount.atMost(Objects.requireNonNullElse(row.holding(), amount)));
    }

    public String fundingId() {
        return row.fundingId();
    }

    public String instrumentId() {
        return row.instrumentId();
    }

    @Override
    public String subject() {
        return fundingId();
    }

    @Override
    public String toString() {
        return "the funding " + fundingId();
    }
}
