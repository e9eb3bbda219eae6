package eu.ownfunds.engine.drools;

import eu.ownfunds.facts.Money;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.AccumulateFunction;

/**
 * The functions that rules use in {@code accumulate}. Drools' own {@code sum} is a double, and its {@code min} and
 * {@code max} lose the type.
 *
 * @param <T> the type of the values and of the result
 */
public abstract class Fold<T> implements AccumulateFunction<Fold.State> {
    /** The import of each function, under the name that rules use. */
    static final String IMPORTS = Stream.of(Total.class, Earliest.class, Latest.class, Headcount.class)
            .map(type -> "import accumulate " + type.getCanonicalName() + " "
                    + type.getSimpleName().toLowerCase(Locale.ROOT) + "; ")
            .collect(Collectors.joining());

    private final Class<T> type;
    private final transient @Nullable T start;
    private final transient java.util.function.BinaryOperator<T> step;

    /** The result so far. */
    public static final class State implements Serializable {
        private static final long serialVersionUID = 1;

        private transient @Nullable Object value;
    }

    /** The exact sum of amounts; zero for none. */
    public static final class Total extends Fold<Money> {
        public Total() {
            super(Money.class, Money.ZERO, Money::plus);
        }
    }

    /** The sum of counts, which a {@code Feeder} puts in place of {@code count}. */
    public static final class Headcount extends Fold<Long> {
        public Headcount() {
            super(Long.class, 0L, Long::sum);
        }
    }

    /** The earliest of some days. With none, the condition does not hold. */
    public static final class Earliest extends Fold<LocalDate> {
        public Earliest() {
            super(LocalDate.class, null, (one, other) -> one.isBefore(other) ? one : other);
        }
    }

    /** The latest of some days. With none, the condition does not hold. */
    public static final class Latest extends Fold<LocalDate> {
        public Latest() {
            super(LocalDate.class, null, (one, other) -> one.isAfter(other) ? one : other);
        }
    }

    private Fold(Class<T> type, @Nullable T start, java.util.function.BinaryOperator<T> step) {
        this.type = type;
        this.start = start;
        this.step = step;
    }

    @Override
    public State createContext() {
        return new State();
    }

    @Override
    public void init(State state) {
        state.value = start;
    }

    @Override
    public void accumulate(State state, Object value) {
        T next = type.cast(Objects.requireNonNull(value, "an accumulate met an empty value"));
        state.value = state.value == null ? next : step.apply(type.cast(state.value), next);
    }

    @Override
    public boolean supportsReverse() {
        return false;
    }

    @Override
    public void reverse(State state, Object value) {
        throw new UnsupportedOperationException("Drools starts over instead");
    }

    @Override
    public @Nullable Object getResult(State state) {
        return state.value;
    }

    @Override
    public Class<?> getResultType() {
        return type;
    }

    @Override
    public void writeExternal(ObjectOutput out) {
        // A function has no state of its own.
    }

    @Override
    public void readExternal(ObjectInput in) {
        // A function has no state of its own.
    }
}
