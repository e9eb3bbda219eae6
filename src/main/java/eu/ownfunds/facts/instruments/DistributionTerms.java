package eu.ownfunds.facts.instruments;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The columns of {@link Instrument} on how one class of CET1 is paid beside the others. */
public interface DistributionTerms {
    @Column("For CET1 with a multiple: is what it receives a fixed amount, set in advance, instead of a true multiple?")
    default Answer dividendFixed() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1 with a multiple: is the multiple written into its contract or the institution's statutes?")
    default Answer multipleInTerms() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1 with a multiple: can the multiple be changed?")
    default Answer multipleRevisable() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1 whose distribution is stated as a share of its price at issue: that price, for one instrument.")
    @Nullable
    Money referencePrice();

    @Column("For non-voting CET1: can only holders of voting instruments subscribe and hold it?")
    default Answer heldByVotersOnly() {
        return Answer.UNANSWERED;
    }

    @Column("For CET1: must its distribution be paid before that of another class of CET1?")
    default Answer mustBePaidFirst() {
        return Answer.UNANSWERED;
    }

    /** Reports each way in which these columns contradict each other. */
    @Internal
    default void distributionContradictions(BiConsumer<String, String> report) {
        Money price = referencePrice();
        if (price != null && price.isZero()) {
            report.accept("reference_price", "expected a price above zero, or an empty cell");
        }
    }
}
