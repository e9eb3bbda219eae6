package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import java.util.List;

/**
 * One class beside another for a year, each with only the distributions for which both were in issue.
 *
 * @param otherInFull the other class with all its distributions for the year
 */
public record ClassPair(ShareClass share, ShareClass other, ShareClass otherInFull) implements OfShareClass {
    public static ClassPair of(ClassYear one, List<Distribution> own, ClassYear other, List<Distribution> others) {
        return new ClassPair(with(one.share(), own), with(other.share(), others), other.share());
    }

    private static ShareClass with(ShareClass share, List<Distribution> rows) {
        return new ShareClass(share.tested(), share.year(), share.today(), share.unit(), rows);
    }

    public int year() {
        return share.year();
    }

    public String otherId() {
        return other.instrumentId();
    }

    /** Whether it got more than the other for each instrument, or for each unit of a reference price. */
    public boolean paidMore() {
        return share.level().compareTo(other.level()) > 0;
    }

    /** Whether both got the same for each unit of their amounts. */
    public boolean sameYield() {
        return share.yieldsAs(other);
    }

    /** Whether it got less than the other for each unit of its amount. False where a count is missing. */
    public boolean lowerYield() {
        Long own = instrument().count();
        Long others = other.instrument().count();
        Money amount = instrument().amount();
        Money othersAmount = other.instrument().amount();
        if (own == null || others == null || !amount.isPositive() || !othersAmount.isPositive()) {
            return false;
        }
        Rate othersYield = other.paid().times(others).over(othersAmount);
        return share.paid().times(own).over(amount).compareTo(othersYield) < 0;
    }

    /** Whether both have a reference price, or neither has. */
    public boolean pricedAlike() {
        return (instrument().referencePrice() == null) == (other.instrument().referencePrice() == null);
    }

    /** The share of the other's dividend, which must be above zero, for which this class was not in issue. */
    public Rate missed() {
        return otherInFull.paid().minus(other.paid()).over(otherInFull.paid());
    }

    /** What it got, as a share of what the other got, which must be above zero. */
    public Rate ratio() {
        return share.level().over(other.level());
    }
}
