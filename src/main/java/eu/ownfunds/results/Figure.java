package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Subject;
import eu.ownfunds.facts.Unique;
import eu.ownfunds.json.Json;
import java.time.LocalDate;
import java.util.Objects;

/** A named amount, ratio, count, day or word. Rules see an amount exactly; it is rounded to cents when emitted. */
@Json({"name", "subject", "value", "trace"})
public final class Figure implements Traced, Unique {
    private final String name;
    private final String subject;
    private final Object value;
    private final Trace trace;
    private final Particulars particulars;

    private Figure(String name, String subject, Object value, Trace trace) {
        this(name, subject, value, trace, Particulars.NONE);
    }

    private Figure(String name, String subject, Object value, Trace trace, Particulars particulars) {
        this.particulars = particulars;
        this.name = name;
        this.subject = subject;
        this.value = Objects.requireNonNull(value, "the figure has no value");
        this.trace = trace;
    }

    public static Figure of(String name, Money amount) {
        return new Figure(name, "", amount, Trace.NONE);
    }

    public static Figure of(String name, Rate rate) {
        return new Figure(name, "", rate, Trace.NONE);
    }

    public static Figure of(String name, long count) {
        return new Figure(name, "", count, Trace.NONE);
    }

    public static Figure of(String name, LocalDate day) {
        return new Figure(name, "", day, Trace.NONE);
    }

    public static Figure of(String name, String word) {
        return new Figure(name, "", word, Trace.NONE);
    }

    /** The same figure for one subject; without this it is the institution's. */
    public Figure about(Subject about) {
        return new Figure(name, about.subject(), value, trace);
    }

    /** The figure as the engine emits it. */
    @Internal
    public Figure emitted(Trace why, Particulars particulars) {
        return new Figure(name, subject, value instanceof Money amount ? amount.rounded() : value, why, particulars);
    }

    public String name() {
        return name;
    }

    @Override
    public String subject() {
        return subject;
    }

    /** A {@link Money}, {@link Rate}, {@link Long}, {@link LocalDate} or {@link String}. */
    public Object value() {
        return value;
    }

    /** The value of a figure that is an amount. */
    public Money amount() {
        return as(Money.class, "an amount");
    }

    /** The value of a figure that is a ratio. */
    public Rate rate() {
        return as(Rate.class, "a rate");
    }

    private <T> T as(Class<T> type, String wanted) {
        if (!type.isInstance(value)) {
            throw new IllegalStateException(key() + " is not " + wanted);
        }
        return type.cast(value);
    }

    /** The value as result files have it. */
    public String plain() {
        if (value instanceof Money amount) {
            return amount.plain();
        }
        return value instanceof Rate rate ? rate.plain() : value.toString();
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
    @Internal
    public String key() {
        return "the figure " + name + (subject.isEmpty() ? "" : " of " + subject);
    }

    @Override
    public String toString() {
        return name + (subject.isEmpty() ? "" : " of " + subject) + " = " + value;
    }
}
