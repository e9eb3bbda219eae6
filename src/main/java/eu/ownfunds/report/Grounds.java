package eu.ownfunds.report;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import eu.ownfunds.results.Trace;
import eu.ownfunds.results.Traced;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what a rule matched, while its result goes by. */
final class Grounds {
    private Grounds() {}

    /** The steps that the rule itself matched, each once, with every large total opened up. */
    static Stream<Trace> of(Trace trace) {
        return trace.because().stream()
                .flatMap(step -> step.isGroup() ? of(step) : Stream.of(step))
                .distinct();
    }

    static <T> Stream<T> facts(Trace trace, Class<T> type) {
        return of(trace).map(Trace::fact).filter(type::isInstance).map(type::cast);
    }

    /** The instrument that a result is about. An equal id is not enough, since a loan may have it too. */
    static @Nullable Instrument instrument(Traced result) {
        for (Trace step : result.trace().because()) {
            Object fact = step.fact() instanceof OfInstrument derived ? derived.instrument() : step.fact();
            if (fact instanceof Instrument instrument && instrument.subject().equals(result.subject())) {
                return instrument;
            }
        }
        return null;
    }
}
