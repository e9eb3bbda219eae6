package eu.ownfunds.rules.check;

import eu.ownfunds.rules.check.Source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a file into its rules, and checks that each has its when, then and end, and brackets that pair. */
public final class Layout {
    private static final Pattern RULE =
            Pattern.compile("(?<![\\w$.@])(?:(?i:rule)\\s*(?=[\"\u201C\u201D\u201E'])|(?<![^\\n])rule[ \\t]+(?=\\w))");
    private static final Pattern NAME = Pattern.compile("\"((?:\\\\.|[^\"\\\\\\n])*+)\"|\\w+");
    private static final Pattern STAGE = Pattern.compile("@stage\\s*\\(\\s*\"([^\"\\n]*)\"\\s*\\)");
    private static final Pattern WHEN = Pattern.compile("(?<![\\w$.@])when(?!\\w)");
    private static final Pattern THEN = Pattern.compile("(?<![\\w$.@])then(?!\\w)");
    private static final Pattern END = Pattern.compile("(?<![\\w$.@])end(?=[ \\t]*;?[ \\t]*(?:\\n|\\z|rule\\b)) *;?");
    private static final Pattern FIRST_CONDITION = Pattern.compile("(?<![@\\w])[A-Z]\\w*\\s*\\(|\\$\\w+");
    private static final Pattern FIRST_ACTION = Pattern.compile("\\b(?:insert|if|for)\\s*\\(|\\w+ +[$\\w]+ *=[^=]");
    private static final Pattern LONE_WORD = Pattern.compile("(?m)^[ \\t]*([A-Za-z]+)[ \\t]*$");
    private static final Pattern IMPORT = Pattern.compile("import\\s+(?:static\\s+)?[\\w.]+\\*?[ \\t]*(?:;|\\n|\\z)");
    private static final Pattern DECLARATION =
            Pattern.compile("(?s)declare\\s(?:(?!\\sdeclare\\s|\\send(?!\\w| *:)).)*+\\s?end(?!\\w| *:)");
    private static final Pattern WORD = Pattern.compile("[\\w-]+|\\S");
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    private final Source source;
    private final Mistakes mistakes;
    private final List<Rule> sound = new ArrayList<>();
    private final List<Span> declarations = new ArrayList<>();

    /** A rule's place: the whole of it, what stands between when and then, and what between then and end. */
    public record Rule(Span whole, Span conditions, Span consequence) {}

    /** What the first lines of a rule say, read even where the rest of its file cannot be. */
    public record Head(int line, String name, String stage) {}

    public Layout(Source source, Mistakes mistakes) {
        this.source = source;
        this.mistakes = mistakes;
        List<Integer> starts = new ArrayList<>(
                RULE.matcher(source.code()).results().map(MatchResult::start).toList());
        starts.add(source.code().length());
        Spelling.checkComments(source, mistakes);
        outside(new Span(0, starts.get(0)));
        for (int index = 0; index + 1 < starts.size(); index++) {
            rule(new Span(starts.get(index), starts.get(index + 1)));
        }
    }

    public static List<Head> heads(Source source) {
        List<Head> heads = new ArrayList<>();
        for (Matcher rule = RULE.matcher(source.code()); rule.find(); ) {
            Matcher name =
                    NAME.matcher(source.bare()).region(rule.end(), source.bare().length());
            Matcher when = WHEN.matcher(source.code());
            if (name.lookingAt()) {
                Matcher stage = STAGE.matcher(source.bare())
                        .region(name.end(), when.find(name.end()) ? when.start() : name.end());
                heads.add(new Head(
                        source.line(rule.start()),
                        name.group(1) == null ? name.group() : name.group(1).replaceAll("\\\\(.)", "$1"),
                        stage.find() ? stage.group(1) : ""));
            }
        }
        return heads;
    }

    /** The rules that can be read further. */
    public List<Rule> sound() {
        return sound;
    }

    /** Each stretch from a {@code declare} to its {@code end}. */
    List<Span> declarations() {
        return declarations;
    }

    private void rule(Span span) {
        Optional<MatchResult> when = find(WHEN, span.start(), span.end());
        Optional<MatchResult> then = find(THEN, when.map(MatchResult::end).orElse(span.start()), span.end());
        Optional<MatchResult> end = find(END, then.map(MatchResult::end).orElse(span.start()), span.end());
        Span whole = new Span(span.start(), end.map(MatchResult::end).orElse(span.end()));
        outside(new Span(whole.end(), span.end()));
        int before = mistakes.count();
        if (!Spelling.checkLetters(source, whole, mistakes)) {
            return;
        }
        if (!source.code().startsWith("rule", span.start())) {
            add(span.start(), "write `rule` in small letters");
        } else if (when.isEmpty()) {
            missing("when", "before its conditions", whole, first(FIRST_CONDITION, whole));
        } else if (then.isEmpty()) {
            Span rest = new Span(when.get().end(), whole.end());
            missing("then", "between its conditions and what it inserts", rest, first(FIRST_ACTION, rest));
        } else if (end.isEmpty()) {
            int last = source.code().substring(0, span.end()).stripTrailing().length() - 1;
            missing("end", "after its last line", new Span(then.get().end(), span.end()), last);
        } else {
            Rule rule = new Rule(whole, between(when.get(), then.get()), between(then.get(), end.get()));
            brackets(new Span(span.start(), when.get().start()));
            brackets(rule.conditions());
            brackets(rule.consequence());
            Spelling.checkRule(source, rule, mistakes);
            if (mistakes.count() == before) {
                sound.add(rule);
            }
        }
    }

    private static Span between(MatchResult before, MatchResult after) {
        return new Span(/* start= */ before.end(), /* end= */ after.start());
    }

    private int first(Pattern pattern, Span span) {
        return find(pattern, span.start(), span.end()).map(MatchResult::start).orElse(span.start());
    }

    private void missing(String word, String where, Span span, int position) {
        LONE_WORD
                .matcher(source.code())
                .region(span.start(), span.end())
                .results()
                .filter(lone -> !List.of("when", "then", "end").contains(lone.group(1)))
                .filter(lone -> Hints.nearest(lone.group(1), List.of(word)).isPresent())
                .findFirst()
                .ifPresentOrElse(
                        lone -> add(
                                lone.start(1),
                                "`" + lone.group(1) + "` means nothing here; did you mean `" + word + "`?"),
                        () -> add(position, "this rule has no `" + word + "`; put it on a line of its own " + where));
    }

    private void brackets(Span span) {
        String code = source.code();
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = span.start(); at < span.end(); at++) {
            int kind = CLOSING.indexOf(code.charAt(at));
            if (OPENING.indexOf(code.charAt(at)) >= 0) {
                open.push(at);
            } else if (kind >= 0 && !open.isEmpty() && code.charAt(open.element()) == OPENING.charAt(kind)) {
                open.pop();
            } else if (kind >= 0 && (open.isEmpty() || code.charAt(open.element()) == '{')) {
                add(
                        at,
                        "this line has a `" + code.charAt(at) + "` that closes nothing; take it out, or add the `"
                                + OPENING.charAt(kind) + "` that is missing");
                return;
            } else if (kind >= 0) {
                break;
            }
        }
        if (!open.isEmpty()) {
            char bracket = code.charAt(open.element());
            add(
                    open.element(),
                    "a `" + bracket + "` on this line is never closed; add the `"
                            + CLOSING.charAt(OPENING.indexOf(bracket)) + "` that is missing");
        }
    }

    /** Between rules there may be imports and declarations, and nothing else. */
    private void outside(Span span) {
        int at = span.start();
        for (Optional<MatchResult> word = find(WORD, at, span.end());
                word.isPresent();
                word = find(WORD, at, span.end())) {
            int start = word.get().start();
            Matcher imported = IMPORT.matcher(source.code()).region(start, span.end());
            Matcher declared = DECLARATION.matcher(source.code()).region(start, span.end());
            if (imported.lookingAt()) {
                at = imported.end();
            } else if (declared.lookingAt()) {
                at = declared.end();
                declarations.add(new Span(start, at));
            } else {
                add(start, stray(word.get().group()));
                return;
            }
        }
    }

    private static String stray(String word) {
        return switch (word) {
            case "package", "unit" -> "a rule file has no `" + word + "`; take this line out";
            case "global" -> "a rule file has no `global`; insert a Figure in one rule, and match it in the others";
            case "function" ->
                "a rule file has no `function`; work the value out in a rule, and pass it on as a Figure";
            case "query" -> "a rule file has no `query`; write a rule that inserts a Figure or a Finding";
            case "declare" -> "this `declare` has no `end`; put it on a line of its own after the last field";
            case "import" ->
                "this `import` is not allowed; facts need none, and an accumulate has total, count, earliest,"
                        + " latest and collectList";
            case "dialect",
                    "salience",
                    "no-loop",
                    "agenda-group",
                    "activation-group",
                    "ruleflow-group",
                    "auto-focus",
                    "lock-on-active",
                    "enabled",
                    "date-effective",
                    "date-expires",
                    "duration",
                    "timer",
                    "calendars" ->
                "a rule file cannot set `" + word
                        + "`; give each rule @stage for order, and @from and @until for dates";
            case "@", "when" ->
                "this belongs to no rule; the line `rule \"its name\"` above it is missing, or is part of a comment";
            case "end" -> "this `end` closes no rule; take it out";
            default ->
                "`" + word + "` stands outside any rule; a rule starts with `rule \"its name\"`, and a comment with //";
        };
    }

    private Optional<MatchResult> find(Pattern pattern, int start, int end) {
        return pattern.matcher(source.code()).region(start, end).results().findFirst();
    }

    private void add(int position, String message) {
        mistakes.add(source.line(position), message);
    }
}
