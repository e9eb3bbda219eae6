package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Origin;
import eu.ownfunds.facts.Row;
import eu.ownfunds.json.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Why a fact holds: the rule that derived it and the facts that the rule matched, each with a trace of its own.
 *
 * <p>As JSON it is one step deep, and lists the first twenty facts.
 */
@Json({"rule", "because=writtenGrounds", "more=unwrittenGrounds"})
public final class Trace {
    static final Trace NONE = given("not derived yet");

    private static final int GROUNDS_WRITTEN = 20;
    private static final int LONGEST_WRITTEN = 200;

    private final Object fact;
    private final @Nullable RuleSource rule;
    private final List<Trace> because;

    private Trace(Object fact, @Nullable RuleSource rule, List<Trace> because) {
        this.fact = fact;
        this.rule = rule;
        this.because = because;
    }

    /** The trace of a fact that no rule derived: a row of the input, the date, or a total over the loan book. */
    @Internal
    public static Trace given(Object fact) {
        return new Trace(fact, null, List.of());
    }

    @Internal
    public static Trace derived(Object fact, RuleSource rule, List<Trace> because) {
        return new Trace(fact, rule, List.copyOf(because));
    }

    /** One step that stands for the many facts of a total. It has no rule, and its fact is a text that counts them. */
    @Internal
    public static Trace group(List<Trace> members) {
        return new Trace(members.size() + " facts", null, List.copyOf(members));
    }

    /** Whether this step only stands for the facts behind it. */
    public boolean isGroup() {
        return rule == null && !because.isEmpty();
    }

    public Object fact() {
        return fact;
    }

    /** The rule that derived the fact; empty for a given one. */
    public Optional<RuleSource> rule() {
        return Optional.ofNullable(rule);
    }

    /** The facts that the rule matched, those behind its totals included. */
    public List<Trace> because() {
        return because;
    }

    /** This step and every step behind it, each once, nearest first. */
    public List<Trace> steps() {
        Set<Trace> seen = new HashSet<>(List.of(this));
        List<Trace> steps = new ArrayList<>(seen);
        for (int next = 0; next < steps.size(); next++) {
            steps.get(next).because.stream().filter(seen::add).forEach(steps::add);
        }
        return steps;
    }

    /** The rows of the input on which the fact rests. */
    public List<Row> rows() {
        return steps().stream()
                .map(Trace::fact)
                .filter(Row.class::isInstance)
                .map(Row.class::cast)
                .toList();
    }

    /** A matched fact as JSON has it: a row by its origin, any other by its paragraph. */
    private record Ground(String fact, Optional<String> article, Optional<Origin> origin) {}

    @SuppressWarnings("UnusedMethod") // named in @Json
    private List<Ground> writtenGrounds() {
        return because.stream().limit(GROUNDS_WRITTEN).map(Trace::asGround).toList();
    }

    @SuppressWarnings("UnusedMethod") // named in @Json
    private int unwrittenGrounds() {
        return Math.max(0, because.size() - GROUNDS_WRITTEN);
    }

    private Ground asGround() {
        String text = fact.toString();
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_WRITTEN;
        return new Ground(
                cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_WRITTEN)) + "..." : text,
                rule().map(RuleSource::article),
                fact instanceof Row row ? Optional.of(row.origin()) : Optional.empty());
    }

    @Override
    public String toString() {
        return rule == null ? fact.toString() : fact + " [" + rule.article() + "]";
    }
}
