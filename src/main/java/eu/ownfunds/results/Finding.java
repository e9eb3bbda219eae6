package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Words;
import eu.ownfunds.json.Json;
import org.jspecify.annotations.Nullable;

/** Something that a person should know, in a sentence. */
@Json({"severity", "subject", "message", "trace"})
public final class Finding implements Traced {
    private final Severity severity;
    private final String subject;
    private final String message;
    private final @Nullable Object basis;
    private final Trace trace;
    private final Particulars particulars;

    private Finding(Severity severity, String subject, String message, @Nullable Object basis, Trace trace) {
        this(severity, subject, message, basis, trace, Particulars.NONE);
    }

    private Finding(
            Severity severity,
            String subject,
            String message,
            @Nullable Object basis,
            Trace trace,
            Particulars particulars) {
        this.particulars = particulars;
        this.basis = basis;
        this.severity = severity;
        this.subject = subject;
        this.message = message;
        this.trace = trace;
    }

    public static Finding breach(String message) {
        return new Finding(Severity.BREACH, "", message, null, Trace.NONE);
    }

    public static Finding warning(String message) {
        return new Finding(Severity.WARNING, "", message, null, Trace.NONE);
    }

    public static Finding unanswered(String message) {
        return new Finding(Severity.UNANSWERED, "", message, null, Trace.NONE);
    }

    public static Finding info(String message) {
        return new Finding(Severity.INFO, "", message, null, Trace.NONE);
    }

    /** The same finding about one subject; without this it is about the institution. */
    public Finding about(Subject about) {
        return new Finding(severity, about.subject(), message, basis, trace);
    }

    /** The same finding under the rule and paragraph that derived a matched fact, for a rule that speaks for many. */
    public Finding under(Object fact) {
        return new Finding(severity, subject, message, fact, trace);
    }

    /** The finding as the engine emits it. */
    @Internal
    public Finding emitted(Trace why, Particulars particulars) {
        Trace cited = why.because().stream()
                .filter(step -> step.fact() == basis)
                .flatMap(step -> step.rule().stream())
                .findFirst()
                .map(rule -> Trace.derived(why.fact(), rule, why.because()))
                .orElse(why);
        return new Finding(severity, subject, message, null, cited, particulars);
    }

    public Severity severity() {
        return severity;
    }

    @Override
    public String subject() {
        return subject;
    }

    public String message() {
        return message;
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
        return Words.of(severity) + ": " + message;
    }
}
