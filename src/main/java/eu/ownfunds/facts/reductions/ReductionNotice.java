package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Answer;
import java.time.LocalDate;

/** The months by which an application must precede an event. */
public record ReductionNotice(PlannedReduction plan, int months, LocalDate day, String event) implements OfReduction {
    public LocalDate due() {
        return day.minusMonths(months);
    }

    /**
     * Whether the application is dated after it was due.
     *
     * @deprecated the rules compare the day of the application with {@link #due}
     */
    @Deprecated
    public boolean late() {
        LocalDate sent = plan.row().applicationDate();
        return sent != null && sent.isAfter(due());
    }

    public boolean awaitsAnswer() {
        return plan.underReview();
    }

    /**
     * The end of these months, counted from an application that has been sent; under shorter notice, the event.
     *
     * @deprecated the rules of RTS 31 and 32g give the figure {@code decision_due}
     */
    @Deprecated
    public LocalDate answerDue() {
        return late() && plan.row().shorterNotice() == Answer.YES
                ? day
                : plan.askedBy().plusMonths(months);
    }

    /** The duty, as the end of a sentence. */
    public String duty() {
        return "due by " + due() + ", " + months + " months before " + event + " on " + day;
    }
}
