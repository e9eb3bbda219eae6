package eu.ownfunds.rules;

import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.ParsedRule.Edit;
import eu.ownfunds.rules.check.Citations;
import eu.ownfunds.rules.check.Consequence;
import eu.ownfunds.rules.check.Hints;
import eu.ownfunds.rules.check.Layout;
import eu.ownfunds.rules.check.Literals;
import eu.ownfunds.rules.check.Mistakes;
import eu.ownfunds.rules.check.Scope;
import eu.ownfunds.rules.check.Source;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.drools.drl.ast.descr.AnnotationDescr;
import org.drools.drl.ast.descr.RuleDescr;

/** Checks one file before Drools builds it, and reads what each rule says about itself: citation, dates and stage. */
public final class RuleReader {
    private static final Set<String> ANNOTATIONS = Set.of("cites", "from", "until", "stage");

    private static final Pattern MADE = Pattern.compile("\\bnew\\s+(\\w+)\\s*\\(");

    private final RuleFile file;
    private final Source source;
    private final Scope.Types types;
    private final Mistakes mistakes;
    private final Map<String, Integer> names = new HashMap<>();
    private final Set<String> madeInBook = new TreeSet<>();
    private int feeders;

    private RuleReader(RuleFile file) {
        this.file = file;
        this.source = new Source(file.text());
        Set<String> known = new TreeSet<>(Vocabulary.names());
        known.addAll(file.declared().types().keySet());
        this.types = new Scope.Types(source, known, file.declared()::find);
        this.mistakes = new Mistakes(file.path());
    }

    /** The file's rules. What is wrong with it goes to {@code problems}. */
    public static List<ParsedRule> read(RuleFile file, List<String> problems) {
        RuleReader reader = new RuleReader(file);
        List<ParsedRule> rules = reader.rules();
        problems.addAll(reader.mistakes.problems());
        return rules;
    }

    /** The names of the file's own facts that its rules about exposures make. */
    static Set<String> madeInBook(RuleFile file) {
        RuleReader reader = new RuleReader(file);
        reader.rules();
        return reader.madeInBook;
    }

    private List<ParsedRule> rules() {
        RuleParser parser = new RuleParser(source, mistakes);
        List<ParsedRule> rules = new ArrayList<>();
        for (Layout.Rule place : new Layout(source, mistakes).sound()) {
            try {
                parser.parse(place).ifPresent(rule -> rules.addAll(describe(rule, place)));
            } catch (StackOverflowError tooDeep) {
                mistakes.add(
                        source.line(place.whole().start()), "this rule is too involved to read; cut it into several");
            }
        }
        return rules;
    }

    private List<ParsedRule> describe(RuleDescr rule, Layout.Rule place) {
        int before = mistakes.count();
        checkHead(rule);
        String article = annotation(rule, "cites").orElse("");
        Citations.fault(article, file.house())
                .ifPresent(fault -> refuse(rule, article.isEmpty() ? "rule" : "@cites", fault));
        if (annotation(rule, "from").isEmpty()) {
            refuse(rule, "needs the day from which it applies, such as @from(\"2019-04-26\")");
        }
        Optional<LocalDate> from = day(rule, "from");
        Optional<LocalDate> until = day(rule, "until");
        if (from.isPresent() && until.isPresent() && until.get().isBefore(from.get())) {
            refuse(rule, "@until", "never applies: its @until comes before its @from");
        }
        String stage = annotation(rule, "stage").orElse("");
        Scope scope = new Scope(types);
        Conditions conditions = new Conditions(source, place.conditions(), scope, mistakes, !stage.isEmpty());
        conditions.check(rule.getLhs());
        Consequence.check(source, place.consequence(), scope, mistakes);
        if (mistakes.count() > before) {
            return List.of();
        }
        RuleSource described = new RuleSource.Builder()
                .name(rule.getName())
                .article(article)
                .file(file.path())
                .line(rule.getLine())
                .house(file.house())
                .appliesFrom(from.orElseThrow())
                .appliesUntil(until)
                .build();
        return placed(rule, described, stage, place);
    }

    private void checkHead(RuleDescr rule) {
        Integer twin = names.putIfAbsent(rule.getName(), rule.getLine());
        if (twin != null) {
            refuse(rule, sameName(file.path(), twin));
        }
        if (rule.getName().isBlank()) {
            refuse(rule, "needs a name");
        }
        if (rule.getParentName() != null) {
            refuse(rule, "extends another; write its conditions out in full");
        }
        rule.getAnnotationNames().stream()
                .filter(name -> !ANNOTATIONS.contains(name))
                .sorted()
                .forEach(name -> refuse(
                        rule,
                        "@" + name,
                        "has @" + name + Hints.of(name, ANNOTATIONS).replace(" `", " `@")));
        rule.getAnnotations().stream()
                .filter(AnnotationDescr::isDuplicated)
                .forEach(twice -> refuse(rule, "@" + twice.getName(), "has @" + twice.getName() + " twice"));
        rule.getAttributes()
                .values()
                .forEach(attribute -> refuse(
                        rule,
                        attribute.getName(),
                        "sets " + attribute.getName() + "; use @stage for order, and @from and @until for dates"));
    }

    /** The rule as it will be compiled, and then its feeders. */
    private List<ParsedRule> placed(RuleDescr rule, RuleSource described, String stage, Layout.Rule place) {
        Clause written = Clause.of(rule.getLhs(), file.declared());
        Placement placement = new Placement(
                written,
                () -> file.path().replaceAll("[\"\\\\\\p{Cntrl}]", "_") + ":" + rule.getLine() + " #" + ++feeders,
                (line, message) ->
                        mistakes.add(Math.max(line, rule.getLine()), "the rule \"" + rule.getName() + "\" " + message));
        if (placement.inBook()) {
            MADE.matcher(source.code())
                    .region(place.whole().start(), place.whole().end())
                    .results()
                    .forEach(made -> checkMadeInBook(made, written));
        }
        Clause conditions = placement.conditions();
        Traffic traffic = Traffic.of(
                conditions,
                source.bare()
                        .substring(
                                place.consequence().start(), place.consequence().end()));
        // Drools' own forall goes wrong where its first pattern joins another, so the two nots are always compiled.
        boolean hasForall = source.code()
                .substring(place.conditions().start(), place.conditions().end())
                .contains("forall");
        List<ParsedRule> rules = new ArrayList<>(List.of(new ParsedRule(
                new RuleInfo(described, stage, placement.inBook(), 0, traffic),
                conditions,
                Optional.of(new Edit(place.conditions(), conditions.drl()))
                        .filter(edit -> hasForall || !conditions.equals(written)))));
        Source.Span end = new Source.Span(place.whole().end(), place.whole().end());
        for (Feeder feeder : placement.feeders()) {
            RuleInfo info = new RuleInfo(
                    described,
                    placement.inBook() ? "" : stage,
                    true,
                    rules.size(),
                    Traffic.of(feeder.conditions(), ""));
            String text = "rule \"" + info.compiledName().replaceAll("[\"\\\\]", "\\\\$0") + "\" when "
                    + feeder.conditions().drl() + " then " + feeder.consequence() + " end";
            rules.add(new ParsedRule(info, feeder.conditions(), Optional.of(new Edit(end, text))));
        }
        return rules;
    }

    /** A join on {@code exposureId} stays within one obligor only if that field holds the id of the rule's exposure. */
    private void checkMadeInBook(MatchResult made, Clause conditions) {
        Class<?> type = file.declared().types().get(made.group(1));
        if (type == null) {
            return;
        }
        madeInBook.add(made.group(1));
        List<Source.Span> values = source.arguments(made.end() - 1);
        RecordComponent[] fields = type.getRecordComponents();
        for (int at = 0; at < Math.min(fields.length, values.size()); at++) {
            String value = source.bare()
                    .substring(values.get(at).start(), values.get(at).end())
                    .strip();
            if (fields[at].getName().equals(Ties.EXPOSURE_ID) && !Ties.isExposureId(value, conditions)) {
                mistakes.add(
                        source.line(made.start()),
                        "`exposureId` keeps obligors apart, so it takes the id of an exposure that this rule matches,"
                                + " as in `$e.exposureId()`, and not `" + value + "`; for any other text, give the"
                                + " field another name");
            }
        }
    }

    private Optional<LocalDate> day(RuleDescr rule, String name) {
        Optional<String> text = annotation(rule, name);
        Optional<LocalDate> day = text.flatMap(Literals::day);
        if (text.isPresent() && day.isEmpty()) {
            refuse(
                    rule,
                    "@" + name,
                    "has @" + name + "(\"" + text.get() + "\"), which is no day; write it like \"2019-04-26\"");
        }
        return day;
    }

    private static Optional<String> annotation(RuleDescr rule, String name) {
        return Optional.ofNullable(rule.getAnnotation(name))
                .map(found -> AnnotationDescr.unquote(
                        Objects.toString(found.getSingleValue(), "").strip()));
    }

    private void refuse(RuleDescr rule, String message) {
        refuse(rule, "rule", message);
    }

    /** Reports on the line of a word in the rule's head. */
    private void refuse(RuleDescr rule, String word, String message) {
        mistakes.add(source.lineOf(word, rule.getLine()), "the rule \"" + rule.getName() + "\" " + message);
    }

    public static String sameName(String file, int line) {
        return "has the name of the rule at " + file + ":" + line + "; give each rule a name of its own";
    }
}
