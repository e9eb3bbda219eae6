package eu.ownfunds.rules.check;

import eu.ownfunds.rules.check.Source.Span;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The mistakes that show in the letters and signs alone. */
final class Spelling {
    private static final String CURLY = "\u201C\u201D\u201E\u2018\u2019\u00AB\u00BB";
    private static final String STRAIGHTEN =
            "this line has a curly quote, as a word processor writes it; type a straight \" instead";
    private static final String NUMBER = "(?<![\\w$.])";
    private static final Pattern RULE_IN_COMMENT = Pattern.compile("(?m)^\\s*rule\\s+\"");
    private static final Pattern RULES_SET_ASIDE = Pattern.compile("(?s)/\\*\\s*rule\\s.*\\bend\\s*\\*/");

    private record Slip(Pattern pattern, Function<MatchResult, String> message) {
        Slip(String pattern, Function<MatchResult, String> message) {
            this(Pattern.compile(pattern), message);
        }
    }

    private static final List<Slip> LETTERS = List.of(
            new Slip("[" + CURLY + "]", found -> STRAIGHTEN),
            new Slip("'(?! ')(?<!' ')", found -> "text goes between double quotes, as in \"text\""),
            new Slip("#", found -> "a comment starts with //, not with #"),
            new Slip("[\u2264\u2265\u2260]", found -> "a rule cannot read `" + found.group() + "`; write <=, >= or !="),
            new Slip(
                    "[^\\p{L}\\p{Print}\\t\\n]",
                    found -> String.format(
                            Locale.ROOT,
                            "a rule cannot read the sign `%s` (U+%04X), which may have been pasted in; take it out, or type it again",
                            found.group(),
                            found.group().codePointAt(0))));

    private static final List<Slip> NUMBERS = List.of(
            new Slip(
                    NUMBER + "\\d{4}-\\d\\d?-\\d\\d?",
                    found -> "`" + found.group() + "` would be read as a subtraction; write `Dates.of(\""
                            + found.group() + "\")`"),
            new Slip(
                    NUMBER + "\\d\\d?([./-])\\d\\d?\\1\\d{4}",
                    found -> "`" + found.group() + "` is not read as a day; write it like `Dates.of(\"2019-04-26\")`"),
            new Slip(
                    NUMBER + "(\\d+(?:[.,]\\d+)?) ?%(?! *[\\w$(])",
                    found -> "`" + found.group() + "` cannot stand bare; write `Rate.of(\""
                            + found.group(1).replace(',', '.') + "%\")`"),
            new Slip(
                    "[*/%]",
                    found -> "`" + found.group() + "` can give a wrong figure without a word; write"
                            + " `amount.times(Rate.of(\"35%\"))`, `amount.times(Rate.fraction(2, 3))` or `part.over(whole)`"),
            new Slip(
                    NUMBER + "(\\d{0,30}\\.\\d{1,30}|\\d{1,30}(?=[eE][+-]?\\d|[BIdDfF]\\b|\\.(?!\\w)))\\w*",
                    Spelling::decimal),
            new Slip(
                    NUMBER + "\\d{1,3}(?:,\\d{3})*,0\\d\\d\\b",
                    found -> "a number has no thousands separator; write `"
                            + found.group().replace(",", "") + "`"),
            new Slip(
                    NUMBER + "0+(\\d{2,}|[89])",
                    found -> "a number with a zero in front is not read in tens; write `" + found.group(1) + "`"));

    private static final List<Slip> IN_CONDITIONS = List.of(
            new Slip(
                    "=>|=<",
                    found -> "`" + found.group() + "` is back to front; write `"
                            + found.group().charAt(1) + "=`"),
            new Slip("<>|!==", found -> "`" + found.group() + "` means nothing here; write `!=` for \"is not\""),
            new Slip("={3,}|(?<![=!<>:])=(?!=)", found -> "`" + found.group() + "` does not compare; write `==`"),
            new Slip(":=", found -> "`:=` is not for rules; write `$name : field`, and compare with `==`"),
            new Slip(
                    "(?<![\\w$.])(?:AND|OR|NOT)\\b",
                    found -> "`" + found.group()
                            + "` means nothing here; inside brackets write a comma for \"and\", `||` for"
                            + " \"or\" and `!=` for \"is not\""));

    private static final List<Slip> IN_CONSEQUENCE = List.of(
            new Slip(
                    "(?<![\\w$.])(?:drools|kcontext)\\b",
                    found -> "a rule may only insert facts, so `" + found.group()
                            + "` is refused; write `insert(...);`"),
            new Slip(
                    "(?<![\\w$.])(modify|update|delete|retract|insertLogical)\\s*\\(",
                    found -> "a rule may only insert facts, so `" + found.group(1)
                            + "` is refused; `insert` a new fact, or" + " change the rule that gives this one"),
            new Slip(
                    "(?<![\\w$.])catch\\s*\\(",
                    found -> "a rule cannot `catch` a failure; test for the case with `if`"));

    private Spelling() {}

    private static String decimal(MatchResult found) {
        String percent = new BigDecimal(found.group(1))
                .movePointRight(2)
                .stripTrailingZeros()
                .toPlainString();
        return "the bare number `" + found.group() + "` is not exact in a rule; write `Rate.of(\"" + percent
                + "%\")` for a rate, or `Money.of(\"" + found.group(1) + "\")` for an amount";
    }

    static void checkComments(Source source, Mistakes mistakes) {
        if (source.text().contains("\r")) {
            mistakes.add(
                    source.line(source.text().indexOf('\r')),
                    "this line ends in a way that rules cannot read; save the"
                            + " file with Windows or Unix line endings");
        }
        for (Span span : source.blockComments()) {
            String comment = source.text().substring(span.start(), span.end());
            boolean setAside = RULES_SET_ASIDE.matcher(comment).matches() && comment.indexOf("/*", 2) < 0;
            if (!comment.substring(2).endsWith("*/")) {
                mistakes.add(
                        source.line(span.start()),
                        "this comment is never closed, and swallows the rest of the file;"
                                + " close it with */, or start each of its lines with //");
            } else if (!setAside && RULE_IN_COMMENT.matcher(comment).find()) {
                mistakes.add(
                        source.line(span.start()),
                        "this comment runs to line " + source.line(span.end() - 1)
                                + ", and swallows a rule; close it with */ before the rule, or start each of its lines with //");
            }
        }
    }

    /** Whether the quotes and signs are such that the rest can be read. */
    static boolean checkLetters(Source source, Span span, Mistakes mistakes) {
        Set<Integer> lines = new HashSet<>();
        for (Span open : source.openQuotes()) {
            if (open.start() >= span.start() && open.start() < span.end()) {
                int line = source.line(open.start());
                int start = source.text().lastIndexOf('\n', open.start()) + 1;
                boolean curly =
                        source.text().substring(start, open.end()).chars().anyMatch(each -> CURLY.indexOf(each) >= 0);
                lines.add(line);
                mistakes.add(
                        line,
                        curly
                                ? STRAIGHTEN
                                : "a quote is missing on this line; text starts and ends with \" on one line");
            }
        }
        report(LETTERS, source, span, lines, mistakes);
        return lines.isEmpty();
    }

    static void checkRule(Source source, Layout.Rule rule, Mistakes mistakes) {
        checkNumbers(
                source, new Span(rule.conditions().start(), rule.consequence().end()), mistakes);
        report(IN_CONDITIONS, source, rule.conditions(), new HashSet<>(), mistakes);
        report(IN_CONSEQUENCE, source, rule.consequence(), new HashSet<>(), mistakes);
    }

    private static void checkNumbers(Source source, Span span, Mistakes mistakes) {
        report(NUMBERS, source, span, new HashSet<>(), mistakes);
    }

    /** Reports one slip to a line, the first in the list that it has. */
    private static void report(List<Slip> slips, Source source, Span span, Set<Integer> lines, Mistakes mistakes) {
        for (Slip slip : slips) {
            slip.pattern()
                    .matcher(source.code())
                    .region(span.start(), span.end())
                    .results()
                    .forEach(found -> {
                        if (lines.add(source.line(found.start()))) {
                            mistakes.add(
                                    source.line(found.start()), slip.message().apply(found));
                        }
                    });
        }
    }
}
