package eu.ownfunds.results;

import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.checks.Suspect;
import eu.ownfunds.facts.exposures.Exposure;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Sums up the warnings of the checks of the input: one line for each rule and column, however many rows. */
@Internal
public final class InputWarnings implements ResultListener {
    private static final int IDS_NAMED = 10;

    private final Map<Kind, Pile> piles = new LinkedHashMap<>();
    private long count;

    private record Kind(String rule, String column) {}

    private static final class Pile {
        private final String first;
        private final Set<String> ids = new LinkedHashSet<>();
        private boolean moreIds;
        private long warnings;
        private Money atStake = Money.ZERO;

        Pile(String first) {
            this.first = first;
        }

        void add(String id, Money amount) {
            if (ids.size() < IDS_NAMED && !id.isEmpty()) {
                ids.add(id);
            }
            moreIds |= !id.isEmpty() && !ids.contains(id);
            warnings++;
            atStake = atStake.plus(amount);
        }

        String line() {
            if (warnings == 1) {
                return first;
            }
            return String.format(
                    Locale.ROOT,
                    "%s of one kind%s%s%s. The first: %s",
                    Counts.of(warnings),
                    atStake.isZero() ? "" : ", with " + atStake + " at stake",
                    ids.isEmpty() ? "" : ": " + String.join(", ", ids),
                    moreIds ? " and more" : "",
                    first);
        }
    }

    /** Whether a finding is one of those that this sums up. */
    public static boolean covers(Finding finding) {
        return finding.severity() == Severity.WARNING && finding.article().equals(Suspect.CITATION);
    }

    @Override
    public void onFinding(Finding finding) {
        if (!covers(finding)) {
            return;
        }
        Optional<Suspect> suspect = finding.particulars().first(Suspect.class);
        String column = suspect.map(Suspect::column).orElse("");
        Money amount = suspect.map(Suspect::atStake)
                .or(() -> finding.particulars().first(Exposure.class).map(Exposure::grossAmount))
                .orElse(Money.ZERO);
        piles.computeIfAbsent(new Kind(finding.rule().name(), column), unused -> new Pile(finding.message()))
                .add(finding.subject(), amount);
        count++;
    }

    /** How many warnings the lines stand for. */
    public long count() {
        return count;
    }

    public List<String> lines() {
        return piles.values().stream().map(Pile::line).toList();
    }
}
