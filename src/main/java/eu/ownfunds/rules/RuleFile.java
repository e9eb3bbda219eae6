package eu.ownfunds.rules;

import eu.ownfunds.rules.check.Source;
import eu.ownfunds.support.Sha256;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The text of one DRL file.
 *
 * @param path its path within the rule folder, with forward slashes; a policy's files are under {@code policy/}
 * @param house whether it is a bank's own, from a policy folder
 * @param key a hash of those three
 * @param declared its own facts, once {@link Declarations} has taken them out of the text
 */
public record RuleFile(String path, String text, boolean house, String key, DeclaredTypes declared) {
    public static RuleFile of(String path, String text, boolean house) {
        return new RuleFile(
                path,
                text,
                house,
                Sha256.of(List.of(path, text, String.valueOf(house))).substring(0, 32),
                DeclaredTypes.NONE);
    }

    /** Each file has a package of its own, so that it compiles, and is cached, apart from the others. */
    public String packageName() {
        return "ownfunds_rules.r" + key;
    }

    /** The text with its package, and the imports of these functions and of its types, before it. Line numbers stay true. */
    public String drl(String functions) {
        String imports = Stream.concat(
                        Vocabulary.typesIn(text).stream()
                                .filter(type -> !declared.types().containsKey(DeclaredTypes.simpleName(type))),
                        declared.types().values().stream().map(Class::getName))
                .map(type -> "import " + type + "; ")
                .collect(Collectors.joining());
        return "package " + packageName() + "; " + functions + imports + text;
    }

    /** The same file with another text, whose lines are where they were. */
    public RuleFile reading(String other) {
        return new RuleFile(path, other, house, key, declared);
    }

    public RuleFile declaring(DeclaredTypes types) {
        return new RuleFile(path, text, house, key, types);
    }

    /** The file as it must be compiled, with each line where it was. */
    public RuleFile edited(List<ParsedRule> rules) {
        StringBuilder edited = new StringBuilder();
        int done = 0;
        for (ParsedRule.Edit edit :
                rules.stream().flatMap(rule -> rule.edit().stream()).toList()) {
            edited.append(text, done, edit.span().start())
                    .append(' ')
                    .append(edit.text())
                    .append(' ');
            done = edit.span().end();
            edited.append(text.substring(edit.span().start(), done).replaceAll("[^\n]", ""));
        }
        return reading(edited.append(text.substring(done)).toString());
    }

    /** The text with spaces in place of its comments and strings. */
    public String code() {
        return new Source(text).code().replace('"', ' ');
    }

    /** The lines, from 1, on which the code has this word. */
    List<Integer> linesWith(String word) {
        Pattern whole = Pattern.compile("(?<![$\\w])" + Pattern.quote(word) + "(?!\\w)");
        List<String> lines = code().lines().toList();
        return IntStream.rangeClosed(1, lines.size())
                .filter(line -> whole.matcher(lines.get(line - 1)).find())
                .boxed()
                .toList();
    }

    /** The first line with the first of these words that the code has at all; 0 where it has none. */
    public int firstLineWith(List<String> words) {
        return words.stream()
                .flatMap(word -> linesWith(word).stream())
                .findFirst()
                .orElse(0);
    }

    public String problem(int line, String message) {
        return path + ":" + Math.max(1, line) + ": " + message;
    }
}
