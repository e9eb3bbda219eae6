package eu.ownfunds.spark;

import eu.ownfunds.Editing;
import eu.ownfunds.OwnFunds;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The driver's rules as text, which each JVM compiles or loads once. */
final class ShippedRules implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_KEPT = 4;
    private static final Logger LOG = LoggerFactory.getLogger(ShippedRules.class);
    private static final Map<List<Map<String, String>>, OwnFunds> COMPILED = new HashMap<>();

    private final Map<String, String> law;
    private final Map<String, String> all;

    /** Takes the texts of the law alone, and of the law with any policy on top. */
    ShippedRules(Map<String, String> law, Map<String, String> all) {
        this.law = Map.copyOf(law);
        this.all = Map.copyOf(all);
    }

    OwnFunds compiled() {
        List<Map<String, String>> texts = List.of(law, all);
        synchronized (COMPILED) {
            if (!COMPILED.containsKey(texts) && COMPILED.size() >= MOST_KEPT) {
                COMPILED.clear();
            }
            return COMPILED.computeIfAbsent(texts, unused -> {
                LOG.info("Loading the rules of {} files", all.size());
                return load();
            });
        }
    }

    /** Lays the texts out in a zip file, whose names do not depend on the machine's locale. */
    private OwnFunds load() {
        Map<String, String> policy = new HashMap<>(all);
        policy.keySet().removeAll(law.keySet());
        try (Scratch scratch = new Scratch();
                FileSystem zip =
                        FileSystems.newFileSystem(scratch.folder().resolve("rules.zip"), Map.of("create", "true"))) {
            OwnFunds.Builder engine = OwnFunds.builder().progress(LOG::info).rules(write(law, zip.getPath("/law")));
            if (!policy.isEmpty()) {
                engine.policy(write(policy, zip.getPath("/own")).resolve(Editing.POLICY));
            }
            if (!engine.texts().equals(all)) {
                throw new IllegalStateException("the rules have changed on their way from the driver");
            }
            return engine.build();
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
