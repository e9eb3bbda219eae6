package eu.ownfunds.report;

import eu.ownfunds.facts.checks.Suspect;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.InputWarnings;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The findings by severity. Where they are many, the rules take turns, so that a million findings of one rule do not
 * crowd out the only one of another.
 */
final class Findings {
    static final int SHOWN = 40;
    private static final int ARTICLES_COUNTED = 10;
    private static final int LONGEST_SUMMARY = 1200;

    private final Map<Severity, Pile> piles = new EnumMap<>(Severity.class);
    private final InputWarnings ofTheInput = new InputWarnings();

    record View(List<Group> groups) {}

    record Group(
            String title, String meaning, String tone, String count, List<Entry> rows, String others, String whose) {}

    /**
     * @param rule the place of its rule among those that have spoken
     * @param turn how many findings that rule had made before
     */
    record Entry(String id, String message, String article, boolean house, int rule, long turn) {}

    private static final class Speaker {
        private final int place;
        private long findings;

        Speaker(int place) {
            this.place = place;
        }
    }

    private static final class Pile {
        private final Map<RuleSource, Speaker> rules = new HashMap<>();
        private final Best<Entry> kept = new Best<>(
                SHOWN,
                Comparator.comparingLong(Entry::turn)
                        .thenComparing(entry -> !entry.id().isEmpty()));

        void add(Finding finding) {
            RuleSource rule = finding.rule();
            Speaker speaker = rules.computeIfAbsent(rule, unused -> new Speaker(rules.size()));
            long turn = speaker.findings++;
            Entry last = kept.last();
            if (last == null || turn <= last.turn()) {
                kept.add(new Entry(
                        Text.id(finding.subject()),
                        Text.message(finding, Text.PARAGRAPH),
                        Text.id(rule.article()),
                        rule.house(),
                        speaker.place,
                        turn));
            }
        }

        /** The articles with the most findings that are not shown. */
        String whose() {
            Map<String, Long> hidden = new TreeMap<>();
            rules.forEach((rule, speaker) -> hidden.merge(Text.id(rule.article()), speaker.findings, Long::sum));
            kept.kept().forEach(entry -> hidden.merge(entry.article(), -1L, Long::sum));
            return hidden.entrySet().stream()
                    .filter(article -> article.getValue() > 0)
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .limit(ARTICLES_COUNTED)
                    .map(article -> Counts.of(article.getValue()) + " under " + article.getKey())
                    .collect(Collectors.joining("; "));
        }
    }

    void add(Finding finding) {
        if (InputWarnings.covers(finding)) {
            ofTheInput.onFinding(finding);
        } else {
            piles.computeIfAbsent(finding.severity(), unused -> new Pile()).add(finding);
        }
    }

    View view(Summary summary) {
        List<Group> groups = new ArrayList<>();
        if (ofTheInput.count() > 0) {
            groups.add(inputGroup());
        }
        for (Severity severity : Severity.values()) {
            long count = summary.findings().getOrDefault(severity, 0L)
                    - (severity == Severity.WARNING ? ofTheInput.count() : 0);
            if (count > 0) {
                groups.add(group(severity, count, piles.getOrDefault(severity, new Pile())));
            }
        }
        return new View(groups);
    }

    /** The checks of the input come first, since every figure rests on it. */
    private Group inputGroup() {
        List<Entry> rows = ofTheInput.lines().stream()
                .map(line -> new Entry("The input", Text.clipped(line, LONGEST_SUMMARY), Suspect.CITATION, false, 0, 0))
                .toList();
        return new Group(
                "Warnings about the input",
                "It cannot be what was meant, and the figures take it as it is.",
                wording(Severity.WARNING).tone(),
                Counts.of(ofTheInput.count()),
                rows,
                "",
                "");
    }

    private static Group group(Severity severity, long count, Pile pile) {
        List<Entry> rows = pile.kept.kept().stream()
                .sorted(Comparator.comparing((Entry entry) -> !entry.id().isEmpty())
                        .thenComparingInt(Entry::rule)
                        .thenComparingLong(Entry::turn))
                .toList();
        long hidden = count - rows.size();
        Wording words = wording(severity);
        return new Group(
                Text.capitalised(words.many()),
                words.meaning(),
                words.tone(),
                Counts.of(count),
                rows,
                hidden <= 0 ? "" : Counts.of(hidden, "more is", "more are"),
                hidden <= 0 ? "" : pile.whose());
    }

    /** Such as "2 breaches, 1 warning". */
    static String counted(Summary summary) {
        StringJoiner counts = new StringJoiner(", ").setEmptyValue("none");
        for (Severity severity : Severity.values()) {
            long count = summary.findings().getOrDefault(severity, 0L);
            if (count > 0) {
                counts.add(Counts.of(
                        count, wording(severity).one(), wording(severity).many()));
            }
        }
        return counts.toString();
    }

    private record Wording(String one, String many, String meaning, String tone) {}

    private static Wording wording(Severity severity) {
        return switch (severity) {
            case BREACH -> new Wording("breach", "breaches", "A requirement is not met.", "bad");
            case WARNING ->
                new Wording("warning", "warnings", "The result stands, but someone should look at it.", "warn");
            case UNANSWERED ->
                new Wording("unanswered", "unanswered", "The input leaves a legal condition open.", "open");
            case INFO -> new Wording("for information", "for information", "Context for the figures.", "plain");
        };
    }
}
