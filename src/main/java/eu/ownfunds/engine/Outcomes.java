package eu.ownfunds.engine;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.backstop.Factor;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Trace;
import eu.ownfunds.rules.RuleInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Pairs the exposures of a session with their outcomes. Each has one, whose parts add up to its value. */
final class Outcomes {
    private final List<Trace> exposures = new ArrayList<>();
    private final Map<String, Integer> places;
    private final @Nullable ExposureResult[] results;

    private final Set<String> problems;
    private final List<ExposureResult> covered = new ArrayList<>();

    /** Adds to the problems where an exposure has no outcome, or two. */
    Outcomes(List<Trace> given, Set<String> problems) {
        this.problems = problems;
        this.places = new HashMap<>(given.size());
        for (Trace trace : given) {
            if (trace.fact() instanceof Exposure exposure) {
                places.put(exposure.exposureId(), exposures.size());
                exposures.add(trace);
            }
        }
        this.results = new ExposureResult[exposures.size()];
    }

    /** Once every outcome is in. */
    void check() {
        for (int place = 0; place < results.length; place++) {
            if (results[place] == null) {
                problems.add("no rule of this date gives a status to " + Gaps.describe(exposures.get(place)));
            }
        }
        if (problems.isEmpty()) { // otherwise parts are missing for a reason that is already named
            covered.forEach(this::checkParts);
        }
    }

    void add(ExposureResult result) {
        int place = placeOf(result.subject());
        if (place == results.length) {
            problems.add(RuleInfo.problem(
                    result.rule(), "gives a status to " + result.subject() + ", which is not among its exposures"));
            return;
        }
        ExposureResult twin = results[place];
        results[place] = result;
        if (twin != null) {
            problems.add(Gaps.twice("the status of " + result.subject(), twin.trace(), result.trace()));
        } else if (result.minimumCoverage().isPresent()) {
            covered.add(result);
        }
    }

    private void checkParts(ExposureResult result) {
        Money parts = Money.ZERO;
        for (Factor factor : result.factors()) {
            parts = parts.plus(factor.part().amount());
        }
        Money value = result.exposureValue().orElse(Money.ZERO);
        if (!parts.rounded().equals(value)) {
            problems.add(RuleInfo.problem(
                    result.rule(),
                    "settles " + result.subject() + " from parts that add up to " + parts.rounded()
                            + ", but its exposure value is " + value));
        }
    }

    /** Where an exposure stands among those given; after them all for any other subject. */
    int placeOf(String subject) {
        Integer place = places.get(subject);
        return place == null ? results.length : place;
    }

    /** A result for each exposure, in the order given. */
    List<ExposureResult> results() {
        return Arrays.asList(results);
    }
}
