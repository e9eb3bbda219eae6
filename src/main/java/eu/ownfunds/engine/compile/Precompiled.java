package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.ModelBuild;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.rules.RuleFolder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shipped rules as the build compiled and checked them, so that a first run need do neither. An index gives the
 * engine's version for each file, the platform, and the hash of the whole folder.
 */
public final class Precompiled {
    private static final String FOLDER = "eu/ownfunds/compiled";
    private static final String INDEX = "index";
    private static final String PLATFORM = "platform";
    private static final String CHECKED = "checked";
    private static final @Nullable URL INDEX_URL = Precompiled.class.getResource("/" + FOLDER + "/" + INDEX);
    private static final Properties BUILT = readIndex();

    private Precompiled() {}

    private static Properties readIndex() {
        Properties index = new Properties();
        if (INDEX_URL != null) {
            try (InputStream in = INDEX_URL.openStream()) {
                index.load(in);
            } catch (IOException unreadable) {
                index.clear();
            }
        }
        return platform().equals(index.getProperty(PLATFORM)) ? index : new Properties();
    }

    private static String platform() {
        return ModelBuild.droolsVersion() + "/" + Runtime.version().feature();
    }

    /** A jar's classes are those of its build. In a folder, an IDE may have compiled others since. */
    private static boolean inJar() {
        return INDEX_URL != null && INDEX_URL.getProtocol().equals("jar");
    }

    /** The compiled form of a file whose text, and whose engine, are exactly those of the build. */
    static Optional<LoadableFile> get(RuleFile file) {
        String version = BUILT.getProperty(file.key());
        if (version == null || !(inJar() || version.equals(CompiledVersion.keyOf(file)))) {
            return Optional.empty();
        }
        try {
            return Optional.of(new LoadableFile(Objects.requireNonNull(
                    Precompiled.class.getResource("/" + FOLDER + "/" + file.key()))::openStream));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Whether these very rules passed, in the build, the checks that need every file at once. */
    static boolean hasChecked(RuleFolder folder) {
        return inJar() && folder.sha256().equals(BUILT.getProperty(CHECKED));
    }

    /** The build's step: takes the folders of the classes and of the rules, and brings the compiled rules up to date. */
    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.ROOT);
        Path target = Files.createDirectories(Path.of(arguments[0], FOLDER));
        Map<String, String> index = new TreeMap<>(Map.of(PLATFORM, platform()));
        Files.deleteIfExists(target.resolve(INDEX)); // so that a killed build leaves no entry that looks whole
        try {
            compile(RuleFolder.at(Path.of(arguments[1])), target, index);
        } catch (RulesException e) {
            // The jar must still build, since it is what explains the mistake.
            System.err.println(
                    "Not all rules are compiled into the jar: " + e.problems().get(0));
        }
        try (Stream<Path> entries = Files.list(target)) {
            for (Path entry : entries.filter(each -> !index.containsKey(String.valueOf(each.getFileName())))
                    .toList()) {
                Files.delete(entry);
            }
        }
        Files.write(
                target.resolve(INDEX),
                index.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .toList());
    }

    private static void compile(RuleFolder folder, Path target, Map<String, String> index) throws IOException {
        Map<RuleFile, String> stale = new LinkedHashMap<>();
        Map<RuleFile, LoadableFile> files = new HashMap<>();
        for (RuleFile file : folder.files()) {
            String version = CompiledVersion.keyOf(file);
            if (version.equals(BUILT.getProperty(file.key())) && Files.exists(target.resolve(file.key()))) {
                files.put(file, new LoadableFile(Files.readAllBytes(target.resolve(file.key()))));
                index.put(file.key(), version);
            } else {
                stale.put(file, version);
            }
        }
        if (!stale.isEmpty()) {
            files.putAll(RuleSet.compile(List.copyOf(stale.keySet())));
        }
        for (RuleFile file : stale.keySet()) {
            Files.write(
                    target.resolve(file.key()),
                    Objects.requireNonNull(files.get(file)).bytes());
            index.put(file.key(), Objects.requireNonNull(stale.get(file)));
        }
        SetChecks.check(
                files.values().stream().flatMap(file -> file.rules().stream()).toList(), folder);
        index.put(CHECKED, folder.sha256());
    }
}
