package eu.ownfunds.rules.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the conditions that wait for a figure which no rule gives, and so would never hold. */
public final class FigureNames {
    private static final Pattern GIVES = Pattern.compile("Figure\\s*\\.\\s*of\\s*\\(\\s*(?:\"([^\"\\n]*)\"\\s*(,)?)?");
    private static final Pattern READS = Pattern.compile("Figure\\s*\\(");
    private static final Pattern BY_NAME = Pattern.compile(
            "(?<![\\w$.])name\\s*(?:[=!]=\\s*\"[^\"\\n]*\"(?!\\s*[+.])|(?:not\\s+)?in\\s*\\([^()+]*\\))");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"\\n]*)\"");

    private final Set<String> given = new HashSet<>();
    private final Set<String> beginnings = new HashSet<>();
    private final List<Use> uses = new ArrayList<>();

    private record Use(String place, String name) {}

    private FigureNames() {}

    /** The problems of a whole folder, given as each file's text by its path. */
    public static List<String> problems(Map<String, String> texts) {
        FigureNames names = new FigureNames();
        texts.forEach((path, text) -> {
            if (text.contains("Figure")) {
                names.read(path, new Source(text));
            }
        });
        return names.uses.stream()
                .filter(use -> !names.given.contains(use.name()))
                .filter(use -> names.beginnings.stream().noneMatch(use.name()::startsWith))
                .map(use -> use.place() + ": no rule gives a figure named \"" + use.name() + "\""
                        + Hints.nearest(use.name(), names.given)
                                .map(near -> "; did you mean \"" + near + "\"?")
                                .orElse("; a rule gives one with `insert(Figure.of(\"name\", value))`"))
                .toList();
    }

    private void read(String path, Source source) {
        String code = source.code();
        for (int at = code.indexOf("Figure"); at >= 0; at = code.indexOf("Figure", at + 1)) {
            if (at > 0 && Character.isJavaIdentifierPart(code.charAt(at - 1))) {
                continue;
            }
            Matcher gives = GIVES.matcher(source.bare()).region(at, code.length());
            Matcher reads = READS.matcher(code).region(at, code.length());
            if (gives.lookingAt()) {
                note(gives, source);
            } else if (reads.lookingAt()) {
                BY_NAME.matcher(source.bare())
                        .region(reads.end(), source.closing(reads.end() - 1))
                        .results()
                        .flatMap(test -> QUOTED.matcher(source.bare())
                                .region(test.start(), test.end())
                                .results())
                        .forEach(name -> uses.add(new Use(path + ":" + source.line(name.start()), name.group(1))));
            }
        }
    }

    /** Where a name is put together as the rule runs, every name that it could be counts as given. */
    private void note(MatchResult gives, Source source) {
        if (gives.group(2) != null) {
            given.add(gives.group(1));
        } else if (gives.group(1) != null) {
            beginnings.add(gives.group(1));
        } else {
            beginnings.addAll(textsOfRuleAt(gives.start(), source));
        }
    }

    private static List<String> textsOfRuleAt(int position, Source source) {
        int start = Math.max(0, source.code().lastIndexOf("when", position));
        List<String> texts = QUOTED.matcher(source.bare())
                .region(start, source.closing(source.code().indexOf('(', position)))
                .results()
                .map(text -> text.group(1))
                .filter(text -> !text.isEmpty())
                .toList();
        return texts.isEmpty() ? List.of("") : texts;
    }
}
