package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.Balance;
import eu.ownfunds.facts.backstop.Cover;
import eu.ownfunds.facts.backstop.Factor;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.facts.classification.NonPerforming;
import eu.ownfunds.json.Json;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one exposure came out. Amounts are in whole cents. */
@Json({
    "subject",
    "status",
    "nonPerformingSince",
    "year",
    "exposureValue",
    "minimumCoverage",
    "availableCoverage",
    "shortfall",
    "factors=writtenFactors",
    "paragraphs",
    "trace"
})
public final class ExposureResult implements Traced {
    private final Trace trace;
    private final Particulars particulars;
    private final List<String> paragraphs;

    // What every listener reads is kept at hand, since another thread has made the outcome.
    private final String subject;
    private final Status status;
    private final @Nullable Money value;
    private final @Nullable NonPerforming npe;
    private final @Nullable Balance balance;
    private final Money shortfall;

    private ExposureResult(Outcome outcome, Trace trace, Particulars particulars, List<String> paragraphs) {
        this.subject = outcome.exposureId();
        this.status = outcome.status();
        this.value = outcome.value();
        this.npe = outcome.npe();
        this.balance = outcome.balance();
        this.shortfall = outcome.shortfall();
        this.trace = trace;
        this.particulars = particulars;
        this.paragraphs = List.copyOf(paragraphs);
    }

    /** The result that the engine emits for an outcome. */
    @Internal
    public static ExposureResult emitted(Outcome outcome, Trace why, Particulars particulars, List<String> paragraphs) {
        return new ExposureResult(outcome, why, particulars, paragraphs);
    }

    /** The exposure's id. */
    @Override
    public String subject() {
        return subject;
    }

    public Status status() {
        return status;
    }

    /** The day from which it is non-performing, exempt or not. */
    public Optional<LocalDate> nonPerformingSince() {
        return npe == null ? Optional.empty() : Optional.of(npe.since());
    }

    /** The year after that day in which the reporting date falls. */
    public Optional<Integer> year() {
        return npe == null ? Optional.empty() : Optional.of(npe.year());
    }

    /** Empty for an exposure that is out of scope. */
    public Optional<Money> exposureValue() {
        return value == null ? Optional.empty() : Optional.of(value.rounded());
    }

    /** Present only where the status is non-performing, as are the available coverage and the shortfall. */
    public Optional<Money> minimumCoverage() {
        return balance == null
                ? Optional.empty()
                : Optional.of(balance.minimum().rounded());
    }

    public Optional<Money> availableCoverage() {
        return balance == null
                ? Optional.empty()
                : Optional.of(balance.available().rounded());
    }

    public Optional<Money> shortfall() {
        return balance == null ? Optional.empty() : Optional.of(shortfall);
    }

    /** Each part of a non-performing exposure with its factor, the unsecured part first. */
    public List<Factor> factors() {
        if (particulars.equals(Particulars.NONE)) {
            return List.of(); // nearly all of a book
        }
        return particulars
                .all(Factor.class)
                .sorted(Comparator.comparing(factor -> factor.part().cover()))
                .toList();
    }

    /** A factor as JSON has it. */
    private record WrittenFactor(Cover cover, Money amount, int year, Rate rate) {}

    @SuppressWarnings("UnusedMethod") // named in @Json
    private List<WrittenFactor> writtenFactors() {
        return factors().stream()
                .map(factor -> new WrittenFactor(
                        factor.part().cover(),
                        factor.part().amount(),
                        factor.part().year(),
                        factor.rate()))
                .toList();
    }

    /** The paragraphs that set the factors or waived the shortfall; where none did, the one that set the status. */
    public List<String> paragraphs() {
        return paragraphs.isEmpty() ? List.of(article()) : paragraphs;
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
        return subject() + " is " + Words.of(status())
                + shortfall().map(amount -> ", short by " + amount).orElse("");
    }
}
