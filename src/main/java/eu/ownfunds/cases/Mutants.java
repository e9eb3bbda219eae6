package eu.ownfunds.cases;

import eu.ownfunds.engine.compile.LoadableFile;
import eu.ownfunds.engine.compile.LoadableRule;
import eu.ownfunds.engine.compile.RuleCompiler;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.DeclaredTypes;
import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.rules.check.Mistakes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a set of rules for each small change to a number or date in the rules. */
final class Mutants {
    /** A comment that starts so, on a line or above it, says why its numbers cannot alter a result. */
    private static final String EXEMPT = "// Any value here would do:";

    private static final Pattern VALUE =
            Pattern.compile("(Rate\\.of|Money\\.of|Dates\\.of|euros)\\(\"([^\"]+)\"\\)|(?<![\\w$.])(\\d+)(?![\\w.])");
    private static final Pattern DATED = Pattern.compile("@(from|until)\\(\"([^\"]+)\"\\)");
    private static final int COMPILED_AT_ONCE = 200;

    private final RuleSet original;
    private final List<Mutant> mutants = new ArrayList<>();
    private final List<RuleFile> variants = new ArrayList<>();
    private final Map<RuleFile, LoadableFile> compiled = new HashMap<>();

    private Mutants(RuleSet original) {
        this.original = original;
    }

    /** Every change to the files that pass the filter, by file and line. */
    static List<Mutant> of(RuleSet rules, Predicate<String> paths) {
        Mutants made = new Mutants(rules);
        for (RuleFile file : rules.folder().files()) {
            List<RuleSource> inFile = rules.rules().stream()
                    .filter(rule -> rule.file().equals(file.path()))
                    .toList();
            if (paths.test(file.path())) {
                made.changeValues(file, inFile);
                made.changeDates(file, inFile);
            }
        }
        made.mutants.sort(Comparator.comparing(Mutant::file).thenComparingInt(Mutant::line));
        return made.mutants;
    }

    private void changeValues(RuleFile file, List<RuleSource> rules) {
        List<String> lines = file.text().lines().toList();
        List<String> code = file.code().lines().toList();
        DeclaredTypes declared = RuleCompiler.plain(file, new Mistakes(file.path()))
                .orElseThrow()
                .declared();
        for (RuleSource rule : rules) {
            int last = IntStream.range(rule.line() - 1, code.size())
                    .filter(index -> code.get(index).matches("(.*\\W)?end\\s*"))
                    .findFirst()
                    .orElse(code.size() - 1);
            for (int index = rule.line() - 1; index <= last; index++) {
                if (isExempt(lines, index)) {
                    continue;
                }
                for (Matcher value = VALUE.matcher(lines.get(index)); value.find(); ) {
                    int group = value.group(2) != null ? 2 : 3;
                    for (String other : code.get(index).charAt(value.start()) == ' '
                            ? List.<String>of()
                            : neighbours(value.group(1), value.group(group))) {
                        // The variant holds this rule alone, on its own lines, so that it compiles quickly.
                        List<String> alone = new ArrayList<>(Collections.nCopies(rule.line() - 1, ""));
                        alone.addAll(lines.subList(rule.line() - 1, last + 1));
                        alone.set(
                                index,
                                new StringBuilder(lines.get(index))
                                        .replace(value.start(group), value.end(group), other)
                                        .toString());
                        addVariant(
                                RuleFile.of(file.path(), String.join("\n", alone), file.house())
                                        .declaring(declared),
                                rule,
                                index + 1,
                                value.group(group) + " to " + other);
                    }
                }
            }
        }
    }

    private static boolean isExempt(List<String> lines, int index) {
        return lines.get(index).contains(EXEMPT)
                || (index > 0 && lines.get(index - 1).strip().startsWith(EXEMPT));
    }

    /** A step down and a step up: a day, a percentage point, or one. */
    private static List<String> neighbours(@Nullable String kind, String value) {
        if ("Dates.of".equals(kind)) {
            return List.of(
                    LocalDate.parse(value).minusDays(1).toString(),
                    LocalDate.parse(value).plusDays(1).toString());
        }
        boolean rate = "Rate.of".equals(kind);
        BigDecimal number = rate ? Rate.of(value).toBigDecimal().movePointRight(2) : new BigDecimal(value);
        return Stream.of(number.subtract(BigDecimal.ONE), number.add(BigDecimal.ONE))
                .filter(other -> other.signum() >= 0)
                .map(other -> other.toPlainString() + (rate ? "%" : ""))
                .toList();
    }

    private void addVariant(RuleFile variant, RuleSource rule, int line, String change) {
        variants.add(variant);
        mutants.add(new Mutant(rule.file(), line, change, List.of(rule), Optional.empty(), () -> {
            List<LoadableRule> changed = compiled(variant).rules();
            return original.with(
                    each -> each.source().equals(rule) ? changed.get(each.info().feeder()) : each);
        }));
    }

    /** One build of many variants takes little longer than a build of one. */
    private synchronized LoadableFile compiled(RuleFile variant) {
        if (!compiled.containsKey(variant)) {
            List<RuleFile> batch = Stream.concat(Stream.of(variant), variants.stream())
                    .distinct()
                    .filter(each -> !compiled.containsKey(each))
                    .limit(COMPILED_AT_ONCE)
                    .toList();
            try {
                compiled.putAll(RuleSet.compile(batch));
            } catch (RulesException oneIsRefused) {
                compiled.putAll(RuleSet.compile(List.of(variant)));
            }
        }
        return Objects.requireNonNull(compiled.get(variant));
    }

    /** Takes a day off each period, for all the rules of a file that share it. */
    private void changeDates(RuleFile file, List<RuleSource> rules) {
        Set<String> seen = new HashSet<>();
        List<String> lines = file.text().lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            for (Matcher dated = DATED.matcher(lines.get(index).replaceFirst("//.*", "")); dated.find(); ) {
                boolean from = dated.group(1).equals("from");
                LocalDate day = LocalDate.parse(dated.group(2));
                List<RuleSource> touched = rules.stream()
                        .filter(rule -> from
                                ? rule.appliesFrom().equals(day)
                                : rule.appliesUntil().equals(Optional.of(day)))
                        .toList();
                if (seen.add(dated.group()) && !touched.isEmpty()) {
                    LocalDate other = day.plusDays(from ? 1 : -1);
                    mutants.add(new Mutant(
                            file.path(),
                            index + 1,
                            "@" + dated.group(1) + " " + day + " to " + other,
                            touched,
                            Optional.of(day),
                            () -> original.with(
                                    rule -> touched.contains(rule.source()) ? rule.redated(from, other) : rule)));
                }
            }
        }
    }
}
