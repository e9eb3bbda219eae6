package eu.ownfunds.engine;

import eu.ownfunds.support.Sha256;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The text of one DRL file.
 *
 * @param path its path within the rule folder, with forward slashes
 * @param key names the compiled form: a hash of the path, the text and the engine's version
 */
record RuleFile(String path, String text, String key) {
    static RuleFile of(String path, String text) {
        return new RuleFile(
                path,
                text,
                Sha256.of(List.of(Vocabulary.versionOf(Vocabulary.typesIn(text)), path, text))
                        .substring(0, 32));
    }

    /** Each file has a package of its own, so that it compiles, and is cached, apart from the others. */
    String packageName() {
        return "ownfunds_rules.r" + key;
    }

    /** The text with its package and imports before it. They add no line break, so that line numbers stay true. */
    String drl() {
        String imports = Vocabulary.typesIn(text).stream()
                .map(type -> "import " + type + "; ")
                .collect(Collectors.joining());
        return "package " + packageName() + "; " + Fold.IMPORTS + imports + text;
    }

    String problem(int line, String message) {
        return path + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
