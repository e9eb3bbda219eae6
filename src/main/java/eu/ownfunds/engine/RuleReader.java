package eu.ownfunds.engine;

import eu.ownfunds.facts.InBook;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Shared;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.RuleSource;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.drools.drl.ast.descr.AccumulateDescr;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.BaseDescr;
import org.drools.drl.ast.descr.CollectDescr;
import org.drools.drl.ast.descr.ConditionalElementDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.PatternDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.jspecify.annotations.Nullable;

/** Parses one file and reads what each rule says about itself: citation, dates and stage. */
final class RuleReader {
    private static final Set<String> ANNOTATIONS = Set.of("cites", "from", "until", "stage");
    private static final Pattern CITATION = Pattern.compile("\\S+ \\S.*");

    private final RuleFile file;
    private final List<String> problems;

    private RuleReader(RuleFile file, List<String> problems) {
        this.file = file;
        this.problems = problems;
    }

    /** The file's rules. What is wrong with it goes to {@code problems}. */
    static List<RuleInfo> read(RuleFile file, List<String> problems) {
        return new RuleReader(file, problems).rules();
    }

    private List<RuleInfo> rules() {
        DrlParser parser = new DrlParser();
        PackageDescr parsed;
        try {
            parsed = parser.parse(false, file.drl());
        } catch (DroolsParserException e) {
            problems.add(file.problem(0, "this is not DRL: " + e.getMessage()));
            return List.of();
        }
        if (parser.hasErrors()) {
            // Later errors follow from the first.
            var error = parser.getErrors().get(0);
            int line = error.getLines().length > 0 ? error.getLines()[0] : 0;
            problems.add(file.problem(line, error.getMessage().replaceFirst("^\\[ERR \\d+] Line -?\\d+:-?\\d+ ", "")));
            return List.of();
        }
        return parsed.getRules().stream()
                .flatMap(rule -> describe(rule).stream())
                .toList();
    }

    private Optional<RuleInfo> describe(RuleDescr rule) {
        int before = problems.size();
        rule.getAnnotationNames().stream()
                .filter(name -> !ANNOTATIONS.contains(name))
                .sorted()
                .forEach(name -> refuse(rule, "has @" + name + "; a rule takes @cites, @from, @until and @stage"));
        rule.getAnnotations().stream()
                .filter(AnnotationDescr::isDuplicated)
                .forEach(twice -> refuse(rule, "has @" + twice.getName() + " twice"));
        rule.getAttributes().keySet().stream()
                .sorted()
                .forEach(name ->
                        refuse(rule, "sets " + name + "; use @stage for order, and @from and @until for dates"));
        String article = annotation(rule, "cites").orElse("");
        if (!CITATION.matcher(article).matches()) {
            refuse(rule, "needs a citation, such as @cites(\"CRR 47c(2)(a)\")");
        }
        if (annotation(rule, "from").isEmpty()) {
            refuse(rule, "needs the day from which it applies, such as @from(\"2019-04-26\")");
        }
        Optional<LocalDate> from = day(rule, "from");
        Optional<LocalDate> until = day(rule, "until");
        if (from.isPresent() && until.isPresent() && until.get().isBefore(from.get())) {
            refuse(rule, "never applies: its @until comes before its @from");
        }
        boolean inBook = isInBook(rule);
        if (problems.size() > before) {
            return Optional.empty();
        }
        RuleSource source = new RuleSource.Builder()
                .name(rule.getName())
                .article(article)
                .file(file.path())
                .line(rule.getLine())
                .house(file.house())
                .appliesFrom(from.orElseThrow())
                .appliesUntil(until)
                .build();
        return Optional.of(new RuleInfo(source, annotation(rule, "stage").orElse(""), inBook));
    }

    private boolean isInBook(RuleDescr rule) {
        List<Class<?>> types = new ArrayList<>();
        collectTypes(rule.getLhs(), types);
        boolean inBook = types.stream().anyMatch(InBook.class::isAssignableFrom);
        if (inBook) {
            types.stream()
                    .filter(RuleReader::staysWithInstitution)
                    .distinct()
                    .forEach(type -> refuse(rule, "is about exposures, and so never sees a " + type.getSimpleName()));
        }
        return inBook;
    }

    private static boolean staysWithInstitution(Class<?> type) {
        return type.getPackageName().startsWith(Money.class.getPackageName() + ".")
                && !InBook.class.isAssignableFrom(type)
                && !Shared.class.isAssignableFrom(type)
                && type != Institution.class;
    }

    private static void collectTypes(@Nullable BaseDescr condition, List<Class<?>> types) {
        if (condition instanceof PatternDescr pattern) {
            if (pattern.getSource() == null) {
                Vocabulary.type(pattern.getObjectType()).ifPresent(types::add);
            }
            collectTypes(pattern.getSource(), types);
        } else if (condition instanceof AccumulateDescr accumulate) {
            collectTypes(accumulate.getInput(), types);
        } else if (condition instanceof CollectDescr collect) {
            collectTypes(collect.getInputPattern(), types);
        } else if (condition instanceof ConditionalElementDescr group) {
            group.getDescrs().forEach(child -> collectTypes(child, types));
        }
    }

    private Optional<LocalDate> day(RuleDescr rule, String name) {
        Optional<String> text = annotation(rule, name);
        try {
            return text.map(LocalDate::parse);
        } catch (DateTimeParseException e) {
            refuse(
                    rule,
                    "has @" + name + "(\"" + text.orElse("") + "\"), which is no day; write it like \"2019-04-26\"");
            return Optional.empty();
        }
    }

    private static Optional<String> annotation(RuleDescr rule, String name) {
        return Optional.ofNullable(rule.getAnnotation(name))
                .map(found -> AnnotationDescr.unquote(
                        Objects.toString(found.getSingleValue(), "").strip()));
    }

    private void refuse(RuleDescr rule, String message) {
        problems.add(file.problem(rule.getLine(), "the rule \"" + rule.getName() + "\" " + message));
    }
}
