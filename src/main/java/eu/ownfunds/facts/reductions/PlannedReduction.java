package eu.ownfunds.facts.reductions;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Examined;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Needs;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Subject;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A reduction that needs a permission of this kind. Each complaint continues a sentence that starts with its id. */
@Needs({"PendingReduction", "Finding"})
public record PlannedReduction(ReductionTerms terms, PermissionKind kind)
        implements Subject, Examined<Reduction, OfReduction> {
    public Reduction row() {
        return terms.row();
    }

    public String reductionId() {
        return terms.reductionId();
    }

    public ReducedTier tier() {
        return terms.tier();
    }

    public LocalDate today() {
        return terms.today();
    }

    public boolean ownFunds() {
        return tier() != ReducedTier.ELIGIBLE_LIABILITIES;
    }

    /** Whether a day is given and has come. */
    public boolean reached(@Nullable LocalDate day) {
        return day != null && !day.isAfter(today());
    }

    /** Whether the application has gone to the authority. */
    public boolean applied() {
        return reached(row().applicationDate()) || reached(row().permissionDate());
    }

    /** Whether the application has gone, and no permission has come. */
    public boolean underReview() {
        return reached(row().applicationDate()) && !reached(row().permissionDate());
    }

    /** The day of the application; failing that, of the permission; failing that, today. */
    public LocalDate askedBy() {
        LocalDate sent = row().applicationDate();
        return sent != null ? sent : Objects.requireNonNullElse(row().permissionDate(), today());
    }

    /** Whether the action precedes its application, or has begun with no sign of one. */
    public boolean actsUnasked() {
        LocalDate action = row().actionDate();
        LocalDate sent = row().applicationDate();
        return sent == null ? begun() && row().permissionDate() == null : action != null && action.isBefore(sent);
    }

    /** Whether it covers instruments that are still to be issued. */
    public boolean coversUnissued() {
        return row().coversFutureIssues() || (terms.dateOfIssue() != null && !reached(terms.dateOfIssue()));
    }

    public boolean announced() {
        return reached(row().announcementDate());
    }

    public boolean begun() {
        return reached(row().actionDate());
    }

    public boolean expired() {
        LocalDate last = row().expiryDate();
        return last != null && last.isBefore(today());
    }

    /** The day on which the holders learn of it: that of the announcement, or of the action if that comes first. */
    public @Nullable LocalDate knownOn() {
        return Stream.of(row().announcementDate(), row().actionDate())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /**
     * How much of the amount is used up, net of new subscriptions.
     *
     * @deprecated the rules of CRR 77 derive a {@link ReductionUse}
     */
    @Deprecated
    public Money used() {
        Money done = row().carriedOut();
        if (done != null) {
            return done.above(row().newSubscriptions());
        }
        return row().permission() == PermissionKind.SINGLE && begun()
                ? row().amount()
                : row().heldAmount().atMost(row().amount());
    }

    /**
     * How much can still be carried out.
     *
     * @deprecated the rules of CRR 77 derive a {@link ReductionRest}
     */
    @Deprecated
    public Money remaining() {
        return expired() ? Money.ZERO : row().amount().above(used());
    }

    /** A key that the reductions of one listed instrument share. */
    public String lot() {
        return row().instrumentId() == null ? "reduction " + reductionId() : "instrument " + row().instrumentId();
    }

    /**
     * The size of the issue, given what has been taken from it, if the input says.
     *
     * @deprecated the rules of CRR 78 derive an {@link AskedOfIssue}
     */
    @Deprecated
    public @Nullable Money sizeOfIssue(Money taken) {
        Money listed = terms.listedAmount();
        return row().issueAmount() != null || listed == null ? row().issueAmount() : listed.plus(taken);
    }

    @Override
    @Internal
    public Reduction answers() {
        return row();
    }

    @Override
    @Internal
    public @Nullable OfReduction condition(String column, Answer met, String complaint) {
        return switch (met) {
            case YES -> null;
            case NO -> fails(complaint);
            case UNANSWERED -> leavesOpen(column);
        };
    }

    /** A duty that is broken where the reduction has begun, and otherwise would be. */
    @Override
    public ReductionFault fails(String complaint) {
        return fails(begun(), complaint);
    }

    /** A duty that is broken where the event has happened, and otherwise would be. */
    public ReductionFault fails(boolean happened, String complaint) {
        return new ReductionFault(this, happened, complaint);
    }

    @Override
    public ReductionQuestion leavesOpen(String column) {
        return new ReductionQuestion(this, column);
    }

    /** Something that the application must hold, and does where this column says yes. */
    public Enclosure encloses(String column, Answer answer, String content) {
        return new Enclosure(this, column, answer, content);
    }

    /** The application's projections must cover so many years. */
    public Enclosure projects(int years) {
        Integer given = row().projectionYears();
        Answer enough = given == null ? Answer.UNANSWERED : given >= years ? Answer.YES : Answer.NO;
        return encloses("projection_years", enough, "projections over " + years + " years");
    }

    /** The application is due so many months before a day, which the event names. */
    public ReductionNotice notice(int months, LocalDate day, String event) {
        return new ReductionNotice(this, months, day, event);
    }

    /** The amount asked may not exceed a share of a base, which the last words name. */
    public ReductionLimit limit(Money asked, Rate share, Money base, String baseName) {
        return new ReductionLimit(this, asked, base.times(share), share + " of " + baseName + " of " + base);
    }

    @Override
    public String subject() {
        return reductionId();
    }

    @Override
    public String toString() {
        return terms.toString();
    }
}
