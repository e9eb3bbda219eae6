package eu.ownfunds.manual;

import eu.ownfunds.Fixtures;
import eu.ownfunds.cases.GoldenData;
import eu.ownfunds.results.RuleSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the table of articles from the rules and the cases. */
final class ArticlesPage {
    private static final Map<String, String> ACTS = new TreeMap<>(Map.of(
            "crd",
            "Directive 2013/36/EU (CRD)",
            "crr",
            "Regulation (EU) No 575/2013 (CRR)",
            "rts-241-2014",
            "Delegated Regulation (EU) No 241/2014 (RTS)"));

    private ArticlesPage() {}

    static String text(List<RuleSource> rules) throws IOException {
        StringBuilder page = new StringBuilder("""
                # Articles

                Generated from the rules. Each file's header says what it leaves out, and why. The dates are those on which one of the file's rules starts to apply or has ceased to.
                """);
        for (Map.Entry<String, String> act : ACTS.entrySet()) {
            page.append("\n## ")
                    .append(act.getValue())
                    .append(
                            "\n\n| Article | Subject | Paragraphs cited | Dates | Rules | Cases |\n|---|---|---|---|---|---|\n");
            try (Stream<Path> files = Files.list(Fixtures.RULES.resolve(act.getKey()))) {
                for (Path file : files.sorted(Comparator.comparing(
                                each -> each.getFileName().toString().replace(".drl", "")))
                        .toList()) {
                    String path = act.getKey() + "/" + file.getFileName();
                    page.append(row(
                            path,
                            rules.stream()
                                    .filter(rule -> rule.file().equals(path))
                                    .toList()));
                }
            }
        }
        return page.toString();
    }

    private static String row(String path, List<RuleSource> rules) throws IOException {
        String number = path.replaceAll(".*art-0*|\\.drl", "");
        String heading = Files.readAllLines(Fixtures.RULES.resolve(path)).get(0);
        String subject = heading.replaceFirst("^[^:]*: ", "").replaceFirst("\\.( .*)?$", "");
        String cases = path.replace(".drl", ".yaml");
        Stream<String> paragraphs = rules.stream()
                .map(rule -> rule.article().replaceFirst("^\\w+ " + number + "(?=\\(|$)", ""))
                .map(cited -> cited.isEmpty() ? "whole" : cited);
        Stream<LocalDate> dates = rules.stream()
                .flatMap(rule -> Stream.concat(
                        Stream.of(rule.appliesFrom()), rule.appliesUntil().map(last -> last.plusDays(1)).stream()));
        return "| "
                + String.join(
                        " | ",
                        "[" + number + "](../../rules/" + path + ")",
                        subject,
                        paragraphs.distinct().collect(Collectors.joining(", ")),
                        dates.distinct().sorted().map(LocalDate::toString).collect(Collectors.joining(", ")),
                        String.valueOf(rules.size()),
                        "["
                                + GoldenData.find(List.of(Path.of("testdata", cases)))
                                        .size() + "](../../testdata/" + cases + ")")
                + " |\n";
    }
}
