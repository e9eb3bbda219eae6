package eu.ownfunds.engine.compile;

import eu.ownfunds.facts.Words;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.Particulars;
import eu.ownfunds.results.Trace;
import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.support.Names;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Warns where a rule reads a column of the bank's own that no row has: a misspelt one would only ever be empty. */
public final class ExtraColumns {
    private static final Pattern READ = Pattern.compile("\\bextra(?:\\(\\))?\\s*\\.\\s*\\w+\\(\\s*\"([^\"]+)\"");

    private ExtraColumns() {}

    static boolean areReadIn(RuleFile file) {
        return file.text().contains("extra") && READ.matcher(file.text()).find();
    }

    public static List<Finding> missing(RuleSet rules, LocalDate date, Set<String> given) {
        Set<String> folded = given.stream().map(Words::fold).collect(Collectors.toSet());
        Map<String, Finding> findings = new LinkedHashMap<>();
        for (RuleFile file : rules.readingExtras()) {
            String code = file.code();
            READ.matcher(file.text())
                    .results()
                    .filter(read -> code.charAt(read.start()) != ' ' && !folded.contains(Words.fold(read.group(1))))
                    .forEach(read -> {
                        long line = file.text()
                                .substring(0, read.start() + 1)
                                .lines()
                                .count();
                        String message = "The input has no column " + read.group(1) + ", which " + file.path()
                                + " reads, so it is empty in every row" + Names.hint(read.group(1), given);
                        Finding finding = Finding.warning(message.endsWith("?") ? message : message + ".");
                        rules.rules().stream()
                                .filter(rule -> rule.file().equals(file.path()) && rule.line() <= line)
                                .reduce((earlier, later) -> later)
                                .filter(rule -> !date.isBefore(rule.appliesFrom())
                                        && !date.isAfter(rule.appliesUntil().orElse(date)))
                                .ifPresent(rule -> findings.putIfAbsent(
                                        message,
                                        finding.emitted(Trace.derived(finding, rule, List.of()), Particulars.NONE)));
                    });
        }
        return List.copyOf(findings.values());
    }
}
