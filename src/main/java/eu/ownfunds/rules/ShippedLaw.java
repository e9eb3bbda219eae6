package eu.ownfunds.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The record of the law as it was shipped: a hash of the whole, then a hash and a name for each rule. It is kept in the
 * repository and not made by the build, since a build from a checkout takes in whatever has been edited there.
 */
public final class ShippedLaw {
    static final String RECORD = "eu/ownfunds/shipped-law.txt";

    private ShippedLaw() {}

    /** The names of the rules that a folder's law changes, adds or removes, in order; and its stages, if they differ. */
    public static List<String> editedIn(RuleFolder folder) {
        List<String> shipped = read();
        if (shipped.get(0).equals(wholeOf(folder))) {
            return List.of();
        }
        Set<String> before = Set.copyOf(shipped.subList(1, shipped.size()));
        Set<String> now = Set.copyOf(linesOf(folder));
        Set<String> names = new TreeSet<>();
        Stream.concat(before.stream(), now.stream())
                .filter(line -> !(before.contains(line) && now.contains(line)))
                .forEach(line -> names.add(line.substring(line.indexOf(' ') + 1)));
        return List.copyOf(names);
    }

    /** The text that records a folder's law as the shipped one. */
    static String recordOf(RuleFolder folder) {
        return wholeOf(folder) + "\n" + String.join("\n", linesOf(folder)) + "\n";
    }

    private static String wholeOf(RuleFolder folder) {
        return Fingerprints.hash(Stream.concat(lawOf(folder).stream().map(RuleFile::key), Stream.of(stagesOf(folder)))
                .toList());
    }

    private static List<String> linesOf(RuleFolder folder) {
        List<String> lines = new ArrayList<>(List.of(stagesOf(folder) + " " + Stages.FILE));
        for (Map.Entry<String, String> rule : Fingerprints.of(lawOf(folder)).entrySet()) {
            lines.add(rule.getValue() + " " + rule.getKey());
        }
        return lines;
    }

    private static String stagesOf(RuleFolder folder) {
        List<String> stages = new ArrayList<>(folder.stages().names());
        stages.add(folder.stages().firstPass(), "");
        return Fingerprints.hash(stages);
    }

    private static List<RuleFile> lawOf(RuleFolder folder) {
        return folder.files().stream().filter(file -> !file.house()).toList();
    }

    private static List<String> read() {
        try (InputStream in = Objects.requireNonNull(ShippedLaw.class.getResourceAsStream("/" + RECORD), RECORD)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
