package eu.ownfunds.results;

import eu.ownfunds.results.Explanation.Omission;
import eu.ownfunds.results.Explanation.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lays an explanation out as lines for a terminal. The caller makes them safe to print. */
final class ExplanationText {
    private static final int LINE = 120;
    private static final int NARROWEST = 70;
    private static final Pattern PLAIN_ID = Pattern.compile("[\\p{L}\\p{N}_./:@+-]+");

    private final String command;
    private final List<String> lines = new ArrayList<>();

    private ExplanationText(List<String> arguments) {
        this.command =
                arguments.stream().map(ExplanationText::quoted).collect(Collectors.joining(" ", "explain ", " "));
    }

    /** The lines; {@code arguments} are the input and the options that the commands that go further need. */
    static List<String> lines(Explanation explanation, List<String> arguments) {
        ExplanationText text = new ExplanationText(arguments);
        text.lines.add(explanation.id() + " at " + explanation.date());
        for (Step step : explanation.steps()) {
            text.lines.add("");
            text.write(step, "", "");
        }
        if (!explanation.omissions().isEmpty()) {
            text.lines.add("");
            explanation.omissions().forEach(omission -> text.wrap("", "", text.omission(omission)));
        }
        return List.copyOf(text.lines);
    }

    private void write(Step step, String branch, String indent) {
        String inside = indent + (step.because().isEmpty() && step.omissions().isEmpty() ? "   " : "│  ");
        wrap(
                branch,
                inside,
                "[" + step.number() + "] " + (step.origin() == null ? "" : step.origin() + ": ") + step.text());
        step.arithmetic().forEach(line -> wrap(inside, inside + "  ", line));
        if (step.rule() != null) {
            lines.add(inside + Phrases.rule(step.rule()));
        }
        if (!step.seeAlso().isEmpty()) {
            wrap(
                    inside,
                    inside,
                    step.seeAlso().stream()
                            .map(number -> "[" + number + "]")
                            .collect(Collectors.joining(" ", step.because().isEmpty() ? "from " : "also from ", "")));
        }
        int left = step.because().size() + step.omissions().size();
        for (Step ground : step.because()) {
            boolean last = --left == 0;
            write(ground, indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "));
        }
        for (Omission omission : step.omissions()) {
            boolean last = --left == 0;
            lines.add(indent + (last ? "└─ " : "├─ ") + omission(omission));
        }
    }

    private String omission(Omission omission) {
        return switch (omission.remedy()) {
            case NONE -> omission.text();
            case EXPLAIN -> "for " + omission.text() + ": " + command + quoted(omission.id());
            case DEEPER -> "for " + omission.text() + ", give a greater --depth";
            case WIDER -> "and " + omission.text() + "; a greater --width shows more";
        };
    }

    /** A word as a shell must be given it. */
    private static String quoted(String word) {
        return PLAIN_ID.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Breaks a long text after a comma where it can, and else at a space. */
    private void wrap(String first, String following, String text) {
        int room = Math.max(NARROWEST, LINE - first.length());
        String start = first;
        String rest = text;
        while (rest.length() > room) {
            int comma = rest.lastIndexOf(", ", room - 1) + 1;
            int end = comma > room / 2 ? comma : rest.lastIndexOf(' ', room);
            if (end <= 0) {
                break;
            }
            lines.add(start + rest.substring(0, end));
            start = following;
            rest = rest.substring(end + 1);
        }
        lines.add(start + rest);
    }
}
