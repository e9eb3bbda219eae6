package eu.ownfunds.facts.checks;

import eu.ownfunds.facts.Money;

/** A file or a sheet that has a header and no row. */
public record HeaderOnly(String table) implements Suspect {
    @Override
    public String subject() {
        return table;
    }

    @Override
    public String column() {
        return "";
    }

    @Override
    public Money atStake() {
        return Money.ZERO;
    }
}
