package eu.ownfunds.facts.capital;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.facts.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A deduction shared among subjects in proportion to their amounts, in whole cents that add up to it. */
public final class Apportionment implements Unique {
    private final Tier tier;
    private final Reason reason;
    private final Money total;
    private final Map<String, Money> shares = new HashMap<>();

    private record Quota(String subject, BigDecimal cents, BigDecimal remainder) {}

    private Apportionment(Tier tier, Reason reason, Money total) {
        this.tier = tier;
        this.reason = reason;
        this.total = total;
    }

    /** Shares out a total that is not negative. Cents left over go to the largest remainders, then by id. */
    public static Apportionment of(Tier tier, Reason reason, Money total, List<? extends Weighted> among) {
        Apportionment result = new Apportionment(tier, reason, total.rounded());
        Map<String, Money> weights = new HashMap<>();
        among.forEach(each -> weights.merge(each.subject(), each.amount(), Money::plus));
        BigDecimal whole =
                weights.values().stream().reduce(Money.ZERO, Money::plus).toBigDecimal();
        BigDecimal cents = result.total.toBigDecimal().movePointRight(2);
        if (cents.signum() == 0) {
            return result;
        }
        List<Quota> quotas = new ArrayList<>();
        BigDecimal left = cents;
        for (Map.Entry<String, Money> weight : weights.entrySet()) {
            BigDecimal scaled = cents.multiply(weight.getValue().toBigDecimal());
            BigDecimal floor = scaled.divide(whole, 0, RoundingMode.FLOOR);
            quotas.add(new Quota(weight.getKey(), floor, scaled.subtract(floor.multiply(whole))));
            left = left.subtract(floor);
        }
        quotas.sort(Comparator.comparing(Quota::remainder).reversed().thenComparing(Quota::subject));
        long spare = left.longValueExact();
        for (Quota quota : quotas) {
            BigDecimal share = spare-- > 0 ? quota.cents().add(BigDecimal.ONE) : quota.cents();
            result.shares.put(quota.subject(), Money.of(share.movePointLeft(2)));
        }
        return result;
    }

    public Tier tier() {
        return tier;
    }

    public Reason reason() {
        return reason;
    }

    public Money total() {
        return total;
    }

    public Money shareOf(Subject subject) {
        return shares.getOrDefault(subject.subject(), Money.ZERO);
    }

    @Override
    @Internal
    public String key() {
        return "the deduction from " + tier.label() + " for " + Words.of(reason);
    }

    @Override
    public String toString() {
        return key() + ", " + total;
    }
}
