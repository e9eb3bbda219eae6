package eu.ownfunds.spark;

import eu.ownfunds.engine.RuleFolder;
import eu.ownfunds.engine.RuleSet;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The driver's rules as text, which each JVM compiles or loads once. */
final class ShippedRules implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_KEPT = 4;
    private static final Logger LOG = LoggerFactory.getLogger(ShippedRules.class);
    private static final Map<String, RuleSet> COMPILED = new HashMap<>();

    private final Map<String, String> law;
    private final Map<String, String> policy;
    private final String sha256;

    /** Takes the law alone, and the law with any policy on top. */
    ShippedRules(RuleFolder law, RuleFolder all) {
        this.law = law.texts();
        this.policy = all.texts();
        this.policy.keySet().removeAll(this.law.keySet());
        this.sha256 = all.sha256();
    }

    RuleSet compiled() {
        synchronized (COMPILED) {
            if (!COMPILED.containsKey(sha256) && COMPILED.size() >= MOST_KEPT) {
                COMPILED.clear();
            }
            return COMPILED.computeIfAbsent(sha256, unused -> {
                LOG.info("Loading the rules {}", sha256);
                return RuleSet.load(folder(), LOG::info);
            });
        }
    }

    /** Lays the texts out in a zip file, whose names do not depend on the machine's locale. */
    private RuleFolder folder() {
        try (Scratch scratch = new Scratch();
                FileSystem zip =
                        FileSystems.newFileSystem(scratch.folder().resolve("rules.zip"), Map.of("create", "true"))) {
            RuleFolder folder = RuleFolder.at(write(law, zip.getPath("/law")));
            if (!policy.isEmpty()) {
                folder = folder.withPolicy(write(policy, zip.getPath("/own")).resolve(RuleFolder.POLICY));
            }
            if (!folder.sha256().equals(sha256)) {
                throw new IllegalStateException("the rules have changed on their way from the driver");
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path write(Map<String, String> texts, Path folder) throws IOException {
        for (Map.Entry<String, String> text : texts.entrySet()) {
            Path file = folder.resolve(text.getKey());
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            // The reader takes off one byte order mark, and one carriage return before each line feed.
            Files.writeString(file, "\uFEFF" + text.getValue().replace("\n", "\r\n"));
        }
        return folder;
    }
}
