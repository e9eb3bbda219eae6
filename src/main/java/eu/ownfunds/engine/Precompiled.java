package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shipped rules as the build compiled them into the jar, so that a first run need compile nothing. */
public final class Precompiled {
    private static final String FOLDER = "eu/ownfunds/compiled";

    private Precompiled() {}

    /** The compiled form of a file whose text, and whose engine, are exactly those of the build. */
    static Optional<LoadableFile> get(RuleFile file) {
        try {
            URL entry = Precompiled.class.getResource("/" + FOLDER + "/" + file.key());
            return entry == null ? Optional.empty() : Optional.of(new LoadableFile(entry::openStream));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** The build's step: takes the folders of the classes and of the rules, and brings the compiled rules up to date. */
    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.ROOT);
        Path folder = Files.createDirectories(Path.of(arguments[0], FOLDER));
        try {
            Map<String, RuleFile> wanted = RuleFolder.at(Path.of(arguments[1])).files().stream()
                    .collect(Collectors.toMap(RuleFile::key, file -> file));
            try (Stream<Path> entries = Files.list(folder)) {
                for (Path entry : entries.toList()) {
                    if (wanted.remove(String.valueOf(entry.getFileName())) == null) {
                        Files.delete(entry);
                    }
                }
            }
            for (Map.Entry<RuleFile, LoadableFile> each : wanted.isEmpty()
                    ? Set.<Map.Entry<RuleFile, LoadableFile>>of()
                    : RuleSet.compile(List.copyOf(wanted.values())).entrySet()) {
                Path aside = Files.write(
                        folder.resolve("incomplete"), each.getValue().bytes());
                Files.move(aside, folder.resolve(each.getKey().key()), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (RulesException e) {
            // The jar must still build, since it is what explains the mistake.
            System.err.println("The rules have a mistake, so not all were compiled into the jar: "
                    + e.problems().get(0));
        }
    }
}
