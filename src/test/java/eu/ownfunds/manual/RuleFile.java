package eu.ownfunds.manual;

import eu.ownfunds.Fixtures;
import eu.ownfunds.results.RuleSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A shipped rule file, for the pages that are made from its text. */
record RuleFile(String path, String text, List<Rule> rules) {
    /** A rule, with its text from {@code when} to {@code end}. */
    record Rule(RuleSource source, String body) {
        /** Its title without the paragraph that it starts with, as a link to its file. */
        String link() {
            return "[" + source.name().replaceFirst("^(RTS |CRD )?\\d[^ :]*: ", "") + "](../../rules/" + source.file()
                    + ")";
        }
    }

    /** Every file, in the order of the law. */
    static List<RuleFile> all() throws IOException {
        List<RuleSource> sources = Fixtures.ENGINE.rules();
        List<RuleFile> all = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Fixtures.RULES)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".drl")).toList()) {
                String path = Fixtures.RULES.relativize(file).toString().replace('\\', '/');
                String text = Files.readString(file);
                List<Rule> rules = sources.stream()
                        .filter(source -> source.file().equals(path))
                        .sorted(Comparator.comparingInt(RuleSource::line))
                        .map(source -> new Rule(source, bodyOf(source, text)))
                        .toList();
                all.add(new RuleFile(path, text, rules));
            }
        }
        all.sort(Comparator.comparing(file -> file.path().replace(".drl", "")));
        return all;
    }

    private static String bodyOf(RuleSource rule, String text) {
        int start = text.indexOf("\nwhen", text.indexOf("rule \"" + rule.name() + "\""));
        return text.substring(start, text.indexOf("\nend", start));
    }
}
