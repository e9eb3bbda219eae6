package eu.ownfunds.cli;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.capital.Reason;
import eu.ownfunds.facts.checks.Suspect;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.Counts;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Departures;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.InputWarnings;
import eu.ownfunds.results.OwnFundsTotals;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Severity;
import eu.ownfunds.results.Summary;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** The summary that {@code run} prints: one screen, however large the input. */
final class Glance implements ResultListener {
    private static final int DEDUCTIONS_SHOWN = 5;
    private static final int FINDINGS_SHOWN = 5;
    private static final int WIDTH = 100;

    private final Map<Heading, Money> deductions = new LinkedHashMap<>();
    private final Map<Severity, List<String>> findings = new EnumMap<>(Severity.class);
    private final InputWarnings inputWarnings = new InputWarnings();

    private record Heading(Tier tier, Reason reason, String article) {}

    @Override
    public void onDeduction(Deduction deduction) {
        if (deduction.reason() != Reason.PASSED_UP) {
            deductions.merge(
                    new Heading(deduction.tier(), deduction.reason(), deduction.article()),
                    deduction.amount(),
                    Money::plus);
        }
    }

    @Override
    public void onFinding(Finding finding) {
        inputWarnings.onFinding(finding);
        List<String> kept = findings.computeIfAbsent(finding.severity(), unused -> new ArrayList<>());
        if (kept.size() < FINDINGS_SHOWN && !InputWarnings.covers(finding)) {
            kept.add(Words.of(finding.severity()) + ", " + finding.article() + ": " + finding.message());
        }
    }

    void print(Institution institution, Summary summary, @Nullable Path written, PrintWriter out) {
        String name = institution.name() == null ? "" : Terminal.safe(institution.name()) + ", ";
        out.println(name + summary.reportingDate() + ", amounts in " + institution.currency());
        Departures.edits(summary).ifPresent(line -> out.println(Terminal.safe(line)));
        if (!summary.houseRules().isEmpty()) {
            out.println("With the bank's own rules: " + summary.houseRules().size());
        }
        summary.switchedOff().forEach(rule -> out.println("Switched off: " + Terminal.safe(rule.name())));
        summary.ownFunds().ifPresent(funds -> printOwnFunds(funds, out));
        printBackstop(summary, out);
        printDeductions(out);
        printFindings(summary, out);
        out.println();
        out.println(
                written == null
                        ? "Add --out DIR for every figure and finding."
                        : "Results are in " + Terminal.safe(written.toString()));
        if (written != null && !summary.corep().isEmpty()) {
            out.println("Its COREP templates are not a whole filing; read corep/README.txt before you use them.");
        }
    }

    private static void printOwnFunds(OwnFundsTotals funds, PrintWriter out) {
        out.println("\nOwn funds");
        line("Common Equity Tier 1", funds.cet1(), percent(funds.cet1Ratio()), out);
        line("Additional Tier 1", funds.at1(), "", out);
        line(
                "Tier 1",
                funds.tier1(),
                percent(funds.tier1Ratio())
                        + funds.leverageRatio()
                                .map(ratio -> "  (leverage "
                                        + percent(Optional.of(ratio)).strip() + ")")
                                .orElse(""),
                out);
        line("Tier 2", funds.t2(), "", out);
        line("Total", funds.total(), percent(funds.totalRatio()), out);
        funds.unanswered().ifPresent(amount -> line("Capital resting on unanswered conditions", amount, "", out));
    }

    private static void printBackstop(Summary summary, PrintWriter out) {
        if (summary.exposures().values().stream().anyMatch(count -> count > 0)) {
            out.println("\nExposures: " + counted(summary.exposures()).replace("non performing", "non-performing"));
        }
        summary.npe().ifPresent(npe -> {
            line("Minimum coverage", npe.minimumCoverage(), "", out);
            line("Shortfall, deducted from CET1", npe.shortfall(), "", out);
        });
    }

    private void printDeductions(PrintWriter out) {
        if (!deductions.isEmpty()) {
            out.println("\nLargest deductions");
        }
        deductions.entrySet().stream()
                .sorted(Map.Entry.<Heading, Money>comparingByValue().reversed())
                .limit(DEDUCTIONS_SHOWN)
                .forEach(entry -> {
                    Heading heading = entry.getKey();
                    line(
                            heading.tier().label() + ": " + heading.reason().label(),
                            entry.getValue(),
                            Terminal.safe(heading.article()),
                            out);
                });
    }

    private void printFindings(Summary summary, PrintWriter out) {
        long all =
                summary.findings().values().stream().mapToLong(Long::longValue).sum();
        out.println("\nFindings: " + (all == 0 ? "none" : counted(summary.findings())));
        // Each kind is one line, however long, and no other finding crowds it out.
        inputWarnings
                .lines()
                .forEach(line -> out.println("  warning, " + Suspect.CITATION + ": " + Terminal.safe(line)));
        findings.values().stream()
                .flatMap(List::stream)
                .limit(FINDINGS_SHOWN)
                .forEach(finding ->
                        out.println("  " + WordUtils.wrap(Terminal.safe(finding), WIDTH - 4, "\n    ", false)));
        long hidden = all - inputWarnings.count() - FINDINGS_SHOWN;
        if (hidden > 0) {
            out.println("  ... and " + Counts.of(hidden) + " more");
        }
    }

    private static String counted(Map<? extends Enum<?>, Long> counts) {
        return counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> Counts.of(count.getValue()) + " "
                        + Words.of(count.getKey()).replace('_', ' '))
                .collect(Collectors.joining(", "));
    }

    private static String percent(Optional<Rate> ratio) {
        return ratio.map(rate -> String.format(
                        Locale.ROOT, "%6.2f%%", rate.toBigDecimal().movePointRight(2)))
                .orElse("");
    }

    private static void line(String label, Money amount, String note, PrintWriter out) {
        out.println(String.format(Locale.ROOT, "  %-44s %22s  %s", label, amount, note)
                .stripTrailing());
    }
}
