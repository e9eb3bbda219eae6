package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.ModelBuild;
import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.rules.check.Layout;
import eu.ownfunds.rules.check.Mistakes;
import eu.ownfunds.rules.check.Source;
import eu.ownfunds.rules.check.Source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the line to which Drools alone objects. Its own messages name generated code and no line, so parts of the file
 * are left out until it is content.
 */
final class CompileErrors {
    private static final Pattern NAMED = Pattern.compile(
            "(?:symbol:\\s+\\w+|field|[Mm]ethod|variable|constructor|class|name|found for|declaration) '?([$\\w]+)");
    private static final Pattern CODE = Pattern.compile("\\S");

    private final RuleFile file;
    private final Source source;
    private final Mistakes mistakes;
    private final List<Layout.Rule> rules;

    private CompileErrors(RuleFile file) {
        this.file = file;
        this.source = new Source(file.text());
        this.mistakes = new Mistakes(file.path());
        this.rules = new Layout(source, mistakes).sound();
    }

    /** The problems of a file whose build has failed; never none. */
    static List<String> explain(RuleFile file, ModelBuild failed) {
        CompileErrors errors = new CompileErrors(file);
        String outside = errors.source.without(errors.others(List.of()));
        Matcher code = CODE.matcher(outside);
        if (code.find()) {
            ModelBuild bare = errors.build(errors.others(List.of()));
            if (bare.failed()) {
                errors.report(new Span(code.start(), outside.length()), bare, "an import or a function of this file");
                return errors.mistakes.problems();
            }
        }
        errors.search(errors.rules, failed);
        if (errors.mistakes.count() == 0) {
            errors.mistakes.add(
                    1, "these rules work apart but not in one file; look for two names that differ only in signs");
        }
        return errors.mistakes.problems();
    }

    private void search(List<Layout.Rule> suspects, ModelBuild failed) {
        if (suspects.size() == 1) {
            blame(suspects.get(0), failed);
        } else if (!suspects.isEmpty()) {
            int middle = suspects.size() / 2;
            for (List<Layout.Rule> half :
                    List.of(suspects.subList(0, middle), suspects.subList(middle, suspects.size()))) {
                ModelBuild build = build(others(half));
                if (build.failed()) {
                    search(half, build);
                }
            }
        }
    }

    private void blame(Layout.Rule rule, ModelBuild failed) {
        Span end = rule.consequence();
        ModelBuild conditions = buildUpTo(rule, end, end);
        if (conditions.failed()) {
            report(firstFailing(rule, rule.conditions(), end), conditions, "this condition");
        } else {
            report(firstFailing(rule, end, new Span(0, 0)), failed, "this step");
        }
    }

    /** Takes a part of a rule one whole condition or step at a time, and gives the first with which it fails. */
    private Span firstFailing(Layout.Rule rule, Span part, Span leftOut) {
        String code = source.code();
        int start = part.start();
        int depth = 0;
        for (int at = part.start(); at < part.end(); at++) {
            char letter = code.charAt(at);
            depth += "({".indexOf(letter) >= 0 ? 1 : ")}".indexOf(letter) >= 0 ? -1 : 0;
            String sofar =
                    letter == '\n' && depth == 0 ? code.substring(start, at).strip() : "";
            boolean whole =
                    part.equals(rule.conditions()) ? sofar.endsWith(")") : sofar.endsWith(";") || sofar.endsWith("}");
            if (whole && !code.substring(at, part.end()).isBlank()) {
                if (buildUpTo(rule, new Span(at, part.end()), leftOut).failed()) {
                    return new Span(start, at);
                }
                start = at;
            }
        }
        return new Span(start, part.end());
    }

    private ModelBuild buildUpTo(Layout.Rule rule, Span rest, Span leftOut) {
        List<Span> spans = new ArrayList<>(others(List.of(rule)));
        spans.add(rest);
        spans.add(leftOut);
        return build(spans);
    }

    private void report(Span span, ModelBuild failed, String what) {
        String objection = failed.objections().stream()
                .filter(text -> !text.startsWith("Java source of"))
                .findFirst()
                .orElse("");
        Optional<MatchResult> named = NAMED.matcher(objection)
                .results()
                .flatMap(name ->
                        find(Pattern.compile("(?<![$\\w])" + Pattern.quote(name.group(1)) + "(?!\\w)"), span).stream())
                .findFirst();
        int position = named.or(() -> find(CODE, span)).map(MatchResult::start).orElse(span.start());
        String name = named.map(found -> "`" + found.group() + "`").orElse("a name");
        mistakes.add(source.line(position), what + " cannot be used as it stands: " + cause(objection, name));
    }

    private static String cause(String objection, String name) {
        if (objection.matches("(?s).*(already defined|Duplicate).*")) {
            return name + " is given twice; choose another for one of them";
        } else if (objection.matches("(?s).*(not have been initialized).*")) {
            return name + " is used before it has a value";
        } else if (objection.matches(
                "(?s).*(cannot find symbol|cannot be resolved|does not exist|undefined|Unknown).*")) {
            return name + " is not known at this place; check its spelling, and that it is named before it is used";
        } else if (objection.matches(
                "(?s).*(incompatible|bad operand|mismatch|not applicable|no suitable|[Ii]ncomparable).*")) {
            return "a value is not of the kind needed; check where an amount, a rate, a date or text is wanted";
        } else if (objection.contains("too large")) {
            return "a number is too large to stand bare; write it like `Money.of(\"5000000000\")`";
        }
        return "write it in simpler parts, as a rule that works does";
    }

    private Optional<MatchResult> find(Pattern pattern, Span span) {
        return pattern.matcher(source.code())
                .region(span.start(), span.end())
                .results()
                .findFirst();
    }

    private List<Span> others(List<Layout.Rule> kept) {
        return rules.stream()
                .filter(rule -> !kept.contains(rule))
                .map(Layout.Rule::whole)
                .toList();
    }

    private ModelBuild build(List<Span> leftOut) {
        return ModelBuild.of(List.of(file.reading(source.without(leftOut))));
    }
}
