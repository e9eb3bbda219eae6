package eu.ownfunds.rules.check;

import eu.ownfunds.rules.check.Source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns each text that has values in braces, or that goes on in the next line, into a sum of texts and values. */
final class Templates {
    private static final Pattern PART =
            Pattern.compile("(?<![\\w$.@])(?:when|then|end(?=\\s*;?\\s*(?:\\n|\\z|rule\\b)))\\b");
    private static final Pattern TEXTS = Pattern.compile("\" *+\"(?:[ \\t]*+\\n\\s*+\" *+\")*+");
    private static final Pattern TEXT = Pattern.compile("\" *+\"");
    private static final Pattern VALUE = Pattern.compile("\\{([$a-z]\\w*)((?:\\.[a-zA-Z]\\w*)*+)}");
    private static final Pattern NAMED = Pattern.compile("(?<![$\\w])([$\\w]++)\\s*+(?:=(?!=)|:|->)");

    private final Source source;
    private final Mistakes mistakes;
    private final StringBuilder plain = new StringBuilder();
    private int done;

    private Templates(Source source, Mistakes mistakes) {
        this.source = source;
        this.mistakes = mistakes;
    }

    static String expand(String text, Mistakes mistakes) {
        Templates file = new Templates(new Source(text), mistakes);
        List<MatchResult> words = PART.matcher(file.source.code()).results().toList();
        for (int at = 0; at + 2 < words.size(); at++) {
            if (words.get(at).group().equals("when")
                    && words.get(at + 1).group().equals("then")) {
                file.rule(
                        words.get(at).end(),
                        words.get(at + 1).start(),
                        words.get(at + 2).start());
            }
        }
        return file.plain.append(text, file.done, text.length()).toString();
    }

    private void rule(int when, int then, int end) {
        for (MatchResult texts : find(TEXTS, source.code(), when, end)) {
            List<MatchResult> lines = find(TEXT, source.code(), texts.start(), texts.end());
            boolean inCondition = texts.start() < then;
            List<MatchResult> values = values(lines, new Span(when, end), inCondition);
            lines.forEach(line -> checkBraces(line, values));
            if (!values.isEmpty() || (lines.size() > 1 && !inCondition)) {
                write(lines, values, inCondition || !standsAlone(texts));
            }
        }
    }

    /** A word in braces is plain text where nothing suggests that a value is meant, or where the rule replaces it. */
    private List<MatchResult> values(List<MatchResult> lines, Span rule, boolean inCondition) {
        List<MatchResult> found = lines.stream()
                .flatMap(line -> find(VALUE, source.bare(), line.start(), line.end()).stream())
                .filter(value -> !inCondition || value.group(1).startsWith("$"))
                .filter(value -> !source.bare()
                        .substring(rule.start(), rule.end())
                        .contains("replace(\"" + value.group() + "\""))
                .toList();
        if (found.isEmpty() || found.stream().anyMatch(value -> value.group(1).startsWith("$"))) {
            return found;
        }
        Set<String> names = find(NAMED, source.code(), rule.start(), rule.end()).stream()
                .map(name -> name.group(1).replace("$", ""))
                .collect(Collectors.toSet());
        boolean meant = found.stream()
                .map(value -> value.group(1))
                .anyMatch(name ->
                        names.contains(name) || Hints.nearest(name, names).isPresent());
        return meant ? found : List.of();
    }

    private void checkBraces(MatchResult line, List<MatchResult> values) {
        String text = source.bare().substring(line.start(), line.end());
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
            int position = line.start() + at;
            boolean meant = text.substring(at + 1).matches(" *\\$[a-zA-Z].*|[a-z]\\w*\\.\\w+\\(.*");
            if (meant && values.stream().noneMatch(value -> value.start() == position)) {
                mistakes.add(
                        source.line(position),
                        "between `{` and `}` a text takes a name and its fields, as in `{$e.grossAmount}`, with no"
                                + " brackets, spaces or sums; work any other value out first, and give it a name");
            }
        }
    }

    /** Whether a sum can take the text's place with no brackets around it. */
    private boolean standsAlone(MatchResult texts) {
        int before = texts.start() - 1;
        int after = texts.end();
        while (Character.isWhitespace(source.code().charAt(before))) {
            before--;
        }
        while (Character.isWhitespace(source.code().charAt(after))) {
            after++;
        }
        return "(,=".indexOf(source.code().charAt(before)) >= 0 && source.code().charAt(after) != '.';
    }

    private void write(List<MatchResult> lines, List<MatchResult> values, boolean bracketed) {
        for (int index = 0; index < lines.size(); index++) {
            MatchResult line = lines.get(index);
            if (index > 0
                    && source.text().charAt(done - 2) != ' '
                    && source.text().charAt(line.start() + 1) != ' ') {
                mistakes.add(
                        source.line(done - 1),
                        "this text goes on in the next line with no space between; end it with a space, or with a"
                                + " comma after the quote if they are two texts");
            }
            plain.append(source.text(), done, line.start())
                    .append(index > 0 ? "+ " : bracketed ? "(" : "")
                    .append(String.join(" + ", terms(line, values)));
            done = line.end();
        }
        plain.append(bracketed ? ")" : "");
    }

    /** A text is among the first two terms, so that no two numbers are added up. */
    private List<String> terms(MatchResult line, List<MatchResult> values) {
        List<String> terms = new ArrayList<>();
        int from = line.start() + 1;
        for (MatchResult value : values) {
            if (value.start() >= from && value.end() < line.end()) {
                addText(terms, from, value.start());
                terms.add(value.group(1) + value.group(2).replaceAll("\\.\\w+", "$0()"));
                from = value.end();
            }
        }
        addText(terms, from, line.end() - 1);
        return terms.isEmpty() ? List.of("\"\"") : terms;
    }

    private void addText(List<String> terms, int from, int to) {
        if (from < to || (terms.size() == 1 && !terms.get(0).startsWith("\""))) {
            terms.add('"' + source.text().substring(from, to) + '"');
        }
    }

    private static List<MatchResult> find(Pattern pattern, String text, int start, int end) {
        Matcher matcher = pattern.matcher(text).region(start, end);
        return matcher.results().toList();
    }
}
