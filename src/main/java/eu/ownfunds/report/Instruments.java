package eu.ownfunds.report;

import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.debt.FinalPeriod;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Particulars;
import eu.ownfunds.results.Severity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts on the institution's instruments. Of very many it keeps those with a breach, then the largest. An
 * instrument's rank is settled when it is first seen, because breaches arrive before anything else about it; so one that
 * loses its place never returns with half of its story.
 */
final class Instruments {
    static final int SHOWN = 150;

    private final Map<String, Verdict> byId = new HashMap<>();
    private final Best<Verdict> kept = new Best<>(SHOWN, Verdict.BY_RANK);
    private long outstanding;
    private boolean overflowed;

    record View(List<Verdict.Shown> rows, boolean cut, String others) {}

    void add(Finding finding) {
        Verdict verdict = about(instrumentOf(finding.particulars()), finding.severity() == Severity.BREACH);
        if (verdict != null) {
            verdict.add(finding);
        }
    }

    void add(Item item, Figure figure) {
        Instrument instrument = instrumentOf(figure.particulars());
        if (instrument == null) {
            return;
        }
        boolean own = item.name().equals("counts_as_" + Words.of(instrument.tier()));
        outstanding += own ? 1 : 0;
        Verdict verdict = about(instrument, false);
        if (verdict != null) {
            verdict.add(item, own, figure.article());
        }
    }

    void add(Figure figure) {
        if (figure.name().equals("amortisation_days_left")) {
            Verdict verdict = about(instrumentOf(figure.particulars()), false);
            if (verdict != null) {
                figure.particulars()
                        .first(FinalPeriod.class)
                        .ifPresent(period -> verdict.amortises(period, figure.article()));
            }
        }
    }

    private static @Nullable Instrument instrumentOf(Particulars result) {
        return result.first(Instrument.class)
                .or(() -> result.first(OfInstrument.class).map(OfInstrument::instrument))
                .orElse(null);
    }

    private @Nullable Verdict about(@Nullable Instrument instrument, boolean breach) {
        if (instrument == null) {
            return null;
        }
        if (!byId.containsKey(instrument.instrumentId())) {
            Verdict verdict = new Verdict(instrument, breach);
            byId.put(verdict.id(), verdict);
            Verdict dropped = kept.add(verdict);
            if (dropped != null) {
                byId.remove(dropped.id());
                overflowed = true;
            }
        }
        return byId.get(instrument.instrumentId());
    }

    @Nullable
    View view() {
        List<Verdict> verdicts = kept.kept();
        if (verdicts.isEmpty()) {
            return null;
        }
        long others =
                outstanding - verdicts.stream().filter(Verdict::isOutstanding).count();
        return new View(
                verdicts.stream().sorted(Verdict.BY_TIER).map(Verdict::shown).toList(),
                overflowed,
                others == 0
                        ? ""
                        : Counts.of(others, "more outstanding instrument is", "more outstanding instruments are"));
    }
}
