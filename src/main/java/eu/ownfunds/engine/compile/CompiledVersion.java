package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.ModelBuild;
import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.rules.Vocabulary;
import eu.ownfunds.support.OwnResources;
import eu.ownfunds.support.Sha256;
import eu.ownfunds.support.VocabularyClasses;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Names the compiled form of a file by all that it depends on, so that a stale one is never loaded. */
final class CompiledVersion {
    private static final String ROOT = "eu/ownfunds/";
    private static final Map<String, OwnClass> CLASSES = new HashMap<>();
    private static final String ENGINE =
            ModelBuild.droolsVersion() + " " + Runtime.version().feature() + " " + checksumUnder("engine", "rules");

    /** One of our class files, and the others that it mentions. */
    private record OwnClass(long checksum, Set<String> mentions) {}

    static {
        VocabularyClasses.files()
                .forEach((name, file) -> CLASSES.put(
                        name,
                        new OwnClass(checksum(List.of(file.getBytes(StandardCharsets.ISO_8859_1))), mentionsIn(file))));
    }

    private CompiledVersion() {}

    /** A hash of the file and of the engine's version. */
    static String keyOf(RuleFile file) {
        return Sha256.of(List.of(of(Vocabulary.typesIn(file.text())), file.key()))
                .substring(0, 32);
    }

    private static long checksumUnder(String... packages) {
        return checksum(Stream.of(packages)
                .flatMap(name -> OwnResources.under(ROOT + name).values().stream())
                .toList());
    }

    private static long checksum(Collection<byte[]> files) {
        CRC32 checksum = new CRC32();
        files.forEach(checksum::update);
        return checksum.getValue();
    }

    private static Set<String> mentionsIn(String text) {
        Set<String> names = new HashSet<>();
        for (int start = text.indexOf(ROOT); start >= 0; start = text.indexOf(ROOT, start + 1)) {
            int end = start;
            while (end < text.length()
                    && (Character.isLetterOrDigit(text.charAt(end)) || "/$".indexOf(text.charAt(end)) >= 0)) {
                end++;
            }
            names.add(text.substring(start, end));
        }
        return names;
    }

    /** Changes with Drools, with Java, with the engine, and with any class that can be reached from these types. */
    private static String of(Set<String> types) {
        NavigableMap<String, Long> reached = new TreeMap<>();
        Deque<String> waiting = new ArrayDeque<>();
        types.forEach(type -> waiting.add(type.replace('.', '/')));
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            OwnClass own = CLASSES.get(name);
            if (own != null && reached.put(name, own.checksum()) == null) {
                waiting.addAll(own.mentions());
            }
        }
        return ENGINE + reached.values();
    }
}
