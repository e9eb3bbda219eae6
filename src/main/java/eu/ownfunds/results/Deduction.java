package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.json.Json;

/** An amount taken off a tier, in whole cents. It is negative where a filter adds a loss back. */
@Json({"tier", "reason", "subject", "amount", "trace"})
public final class Deduction implements Traced {
    private final Tier tier;
    private final Reason reason;
    private final String subject;
    private final Money amount;
    private final Trace trace;
    private final Particulars particulars;

    private Deduction(Tier tier, Reason reason, String subject, Money amount, Trace trace) {
        this(tier, reason, subject, amount, trace, Particulars.NONE);
    }

    private Deduction(Tier tier, Reason reason, String subject, Money amount, Trace trace, Particulars particulars) {
        this.particulars = particulars;
        this.tier = tier;
        this.reason = reason;
        this.subject = subject;
        this.amount = amount;
        this.trace = trace;
    }

    public static Deduction of(Tier tier, Reason reason, Money amount) {
        return new Deduction(tier, reason, "", amount.rounded(), Trace.NONE);
    }

    /** The same deduction for one subject; without this it is the institution's. */
    public Deduction about(Subject about) {
        return new Deduction(tier, reason, about.subject(), amount, trace);
    }

    /** The deduction as the engine emits it. */
    @Internal
    public Deduction emitted(Trace why, Particulars particulars) {
        return new Deduction(tier, reason, subject, amount, why, particulars);
    }

    public Tier tier() {
        return tier;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String subject() {
        return subject;
    }

    public Money amount() {
        return amount;
    }

    @Internal
    public Particulars particulars() {
        return particulars;
    }

    @Override
    public Trace trace() {
        return trace;
    }

    @Override
    public String toString() {
        return amount + " off " + tier.label() + " for " + (subject.isEmpty() ? Words.of(reason) : subject);
    }
}
