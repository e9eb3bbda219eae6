package eu.ownfunds.report;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.debt.FinalPeriod;
import eu.ownfunds.facts.instruments.Condition;
import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the rules said of one instrument: how much of it counts, why, and what is unanswered. */
final class Verdict {
    static final Comparator<Verdict> BY_RANK = Comparator.comparing((Verdict each) -> !each.breach)
            .thenComparing(each -> each.claimed, Comparator.reverseOrder())
            .thenComparing(Verdict::id);
    static final Comparator<Verdict> BY_TIER =
            Comparator.comparing((Verdict each) -> each.tier).thenComparing(Verdict::id);

    private static final int MOST_REASONS = 3;
    private static final int OPEN_BYTES = 900;

    private final String id;
    private final Tier tier;
    private final Money claimed;
    private final boolean breach;
    private final Map<Tier, Money> counted = new EnumMap<>(Tier.class);
    private final List<Why> findings = new ArrayList<>();
    private long moreFindings;
    private @Nullable Why amortisation;
    private @Nullable Open open;
    private @Nullable String countsUnder;

    record Shown(
            String id,
            String tier,
            String claimed,
            String counted,
            String verdict,
            String tone,
            List<Why> reasons,
            String more,
            @Nullable Open open) {}

    record Why(String sentence, String article) {}

    record Open(String conditions, String columns, String article) {}

    Verdict(Instrument instrument, boolean breach) {
        this.id = instrument.instrumentId();
        this.tier = instrument.tier();
        this.claimed = instrument.amount().plus(instrument.sharePremium()).rounded();
        this.breach = breach;
    }

    String id() {
        return id;
    }

    boolean isOutstanding() {
        return countsUnder != null;
    }

    void add(Finding finding) {
        String article = Text.id(finding.article());
        Set<String> columns = finding.particulars()
                .all(Condition.class)
                .filter(condition -> condition.met() == Answer.UNANSWERED)
                .map(Condition::column)
                .collect(Collectors.toCollection(TreeSet::new));
        if (finding.severity() == Severity.UNANSWERED && !columns.isEmpty() && open == null) {
            open = new Open(
                    Counts.of(columns.size(), "question", "questions"),
                    Text.clipped(String.join(", ", columns), OPEN_BYTES),
                    article);
        } else if (findings.size() < MOST_REASONS) {
            findings.add(new Why(Text.message(finding, Text.SENTENCE), article));
        } else {
            moreFindings++;
        }
    }

    /** {@code own} marks the one item that every outstanding instrument has, in the tier that it claims. */
    void add(Item item, boolean own, String article) {
        counted.merge(item.tier(), item.amount(), Money::plus);
        if (own) {
            countsUnder = Text.id(article);
        }
    }

    void amortises(FinalPeriod period, String article) {
        amortisation = new Why(
                "It is amortising, with " + Counts.of(period.daysLeft()) + " of the " + Counts.of(period.days())
                        + " days of its final period left.",
                Text.id(article));
    }

    Shown shown() {
        Money all = counted.values().stream().reduce(Money.ZERO, Money::plus);
        Money inTier = counted.getOrDefault(tier, Money.ZERO);
        boolean inFull = inTier.compareTo(claimed) >= 0 && !(all.isZero() && (breach || !isOutstanding()));
        String verdict = "Counts in part";
        String doubt = open == null ? "plain" : "open";
        String tone = breach ? "warn" : doubt;
        if (inFull) {
            verdict = open == null ? "Counts in full" : "Counts, with open questions";
            tone = tone.equals("plain") ? "good" : tone;
        } else if (all.isZero()) {
            verdict = "Does not count";
            tone = breach ? "bad" : "plain";
        } else if (inTier.isZero()) {
            verdict = "Counts in another tier";
        }
        return new Shown(
                Text.id(id),
                tier.label(),
                Text.amount(claimed),
                Text.amount(all),
                verdict,
                tone,
                reasons(inFull),
                moreFindings == 0 ? "" : Counts.of(moreFindings, "more finding is", "more findings are"),
                open);
    }

    private List<Why> reasons(boolean inFull) {
        List<Why> reasons = new ArrayList<>(findings);
        if (amortisation != null && !(breach && counted.values().stream().allMatch(Money::isZero))) {
            reasons.add(amortisation);
        }
        counted.forEach((into, amount) -> {
            if (into != tier && !amount.isZero()) {
                reasons.add(new Why(Text.amount(amount) + " of it counts as " + into.label() + ".", ""));
            }
        });
        if (reasons.isEmpty()) {
            String passes =
                    open == null ? "It meets every condition tested." : "It fails no condition that is answered.";
            reasons.add(new Why(
                    inFull ? passes : "No finding gives the reason; ownfunds explain shows the working.",
                    Objects.requireNonNullElse(countsUnder, "")));
        }
        return reasons;
    }
}
