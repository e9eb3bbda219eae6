package eu.ownfunds.engine.drools;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stops a rule whose own code goes round and round. It counts steps, not time, so its verdict never varies. A turn
 * that handles a long number or text counts for as many steps as it costs.
 */
public final class Watchdog {
    private static final long MOST_STEPS = 20_000_000;
    private static final int LONGEST_TEXT = 10_000_000;
    private static final int USUAL_LENGTH = 200;
    private static final int LETTERS_IN_A_STEP = 100;

    /** From about this many digits, arithmetic costs more than in proportion to them. */
    private static final int COSTLY_DIGITS = 1_000;

    private static final ThreadLocal<Watchdog> OF_THREAD = ThreadLocal.withInitial(Watchdog::new);

    private long steps;
    private long costOfTurn;
    private long bulk;

    private Watchdog() {}

    /** Called by compiled rules at each turn of a loop and each call of a function. */
    public static void tick() {
        Watchdog watchdog = OF_THREAD.get();
        watchdog.steps += 1 + watchdog.costOfTurn;
        watchdog.costOfTurn = 0;
        if (watchdog.steps > MOST_STEPS) {
            throw new IllegalStateException("its loop does not end");
        }
    }

    /** Called by compiled rules with each value of a {@linkplain #weighs weighed} type that a call gives them. */
    public static void weigh(@Nullable Money amount) {
        if (amount != null) {
            weighDigits(amount.digits());
        }
    }

    public static void weigh(@Nullable BigDecimal number) {
        if (number != null) {
            weighDigits(number.precision() + Math.abs((long) number.scale()));
        }
    }

    public static void weigh(@Nullable Rate rate) {
        if (rate != null) {
            weighDigits(rate.digits());
        }
    }

    public static void weigh(@Nullable String text) {
        if (text != null && text.length() > USUAL_LENGTH) {
            checkLength(text);
            OF_THREAD.get().note(text.length() / LETTERS_IN_A_STEP, text.length());
        }
    }

    /** Adding to a builder costs the same however long it is. */
    public static void weigh(@Nullable StringBuilder text) {
        if (text != null) {
            checkLength(text);
        }
    }

    /** Whether there is a {@code weigh} for the type of this name. */
    public static boolean weighs(String className) {
        return Stream.of(Money.class, BigDecimal.class, Rate.class, String.class, StringBuilder.class)
                .anyMatch(type -> type.getName().equals(className));
    }

    private static void checkLength(CharSequence text) {
        if (text.length() > LONGEST_TEXT) {
            throw new IllegalStateException("it makes a text that grows without end");
        }
    }

    private static void weighDigits(long digits) {
        if (digits > USUAL_LENGTH) {
            long cost = digits + digits * (digits / COSTLY_DIGITS);
            OF_THREAD.get().note(cost, cost);
        }
    }

    private void note(long cost, long size) {
        costOfTurn = Math.max(costOfTurn, cost);
        bulk = Math.max(bulk, size);
    }

    static Watchdog ofThisThread() {
        return OF_THREAD.get();
    }

    /** The weight of the largest unusual value since the rule started to fire. */
    long bulk() {
        return bulk;
    }

    /** A rule starts to fire. */
    void reset() {
        steps = 0;
        costOfTurn = 0;
        bulk = 0;
    }
}
