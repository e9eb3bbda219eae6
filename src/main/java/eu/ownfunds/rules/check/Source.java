package eu.ownfunds.rules.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The text of a rule file, with its comments and quoted texts told apart from its code. All views keep positions. */
public final class Source {
    private final String text;
    private final String bare;
    private final String code;
    private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
    private final List<Span> blockComments = new ArrayList<>();
    private final List<Span> openQuotes = new ArrayList<>();

    /** A stretch of the text, from {@code start} up to but without {@code end}. */
    public record Span(int start, int end) {}

    public Source(String text) {
        this.text = text;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            lineStarts.add(at + 1);
        }
        char[] withTexts = text.toCharArray();
        char[] withoutTexts = text.toCharArray();
        int at = 0;
        while (at < text.length()) {
            char first = text.charAt(at);
            if (first == '"') {
                at = skipQuoted(at, withoutTexts);
            } else if (first == '\'' && text.startsWith("'", at + 2)) {
                withoutTexts[at + 1] = text.charAt(at + 1) == '\n' ? '\n' : ' ';
                at += "'x'".length();
            } else if (first == '/' && (text.startsWith("//", at) || text.startsWith("/*", at))) {
                Span comment = commentAt(at);
                blank(withTexts, comment);
                blank(withoutTexts, comment);
                at = comment.end();
            } else {
                at++;
            }
        }
        this.bare = new String(withTexts);
        this.code = new String(withoutTexts);
    }

    private Span commentAt(int start) {
        if (text.startsWith("//", start)) {
            return new Span(start, endOfLine(start));
        }
        int close = text.indexOf("*/", start + 2);
        Span comment = new Span(start, close < 0 ? text.length() : close + 2);
        blockComments.add(comment);
        return comment;
    }

    private int skipQuoted(int start, char[] masked) {
        int limit = endOfLine(start);
        int at = start + 1;
        while (at < limit && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        blank(masked, new Span(start + 1, Math.min(at, limit)));
        if (at >= limit) {
            openQuotes.add(new Span(start, limit));
            return limit;
        }
        return at + 1;
    }

    private static void blank(char[] letters, Span span) {
        for (int at = span.start(); at < span.end(); at++) {
            letters[at] = letters[at] == '\n' ? '\n' : ' ';
        }
    }

    public String text() {
        return text;
    }

    /** The text with spaces in place of its comments. */
    public String bare() {
        return bare;
    }

    /** The text with spaces in place of its comments and of whatever stands between quotes. */
    public String code() {
        return code;
    }

    /** The text without its comments and without these stretches. */
    public String without(List<Span> spans) {
        char[] letters = bare.toCharArray();
        spans.forEach(span -> blank(letters, span));
        return new String(letters);
    }

    /** The line, from 1, of a position. */
    public int line(int position) {
        int found = Collections.binarySearch(lineStarts, position);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The first line, from this one on, at which a piece of the file starts; this one where there is none. */
    public int lineOf(String piece, int fromLine) {
        int from = Math.min(Math.max(1, fromLine), lineStarts.size());
        int found = bare.indexOf(piece, lineStarts.get(from - 1));
        return found < 0 ? from : line(found);
    }

    int endOfLine(int position) {
        int end = text.indexOf('\n', position);
        return end < 0 ? text.length() : end;
    }

    /** The position of the bracket that closes the round one at this position; the end where none does. */
    int closing(int open) {
        int depth = 0;
        for (int at = open; at < code.length(); at++) {
            if (code.charAt(at) == '(') {
                depth++;
            } else if (code.charAt(at) == ')' && --depth == 0) {
                return at;
            }
        }
        return code.length();
    }

    /** What stands between the round bracket at this position and its partner, cut at its own commas. */
    public List<Span> arguments(int open) {
        List<Span> arguments = new ArrayList<>();
        int close = closing(open);
        int start = open + 1;
        int at = start;
        while (at < close) {
            if (code.charAt(at) == ',') {
                arguments.add(new Span(start, at));
                start = at + 1;
            }
            at = (code.charAt(at) == '(' ? closing(at) : at) + 1;
        }
        arguments.add(new Span(start, close));
        return arguments;
    }

    List<Span> blockComments() {
        return blockComments;
    }

    /** Each quoted text that its line does not close. */
    List<Span> openQuotes() {
        return openQuotes;
    }
}
