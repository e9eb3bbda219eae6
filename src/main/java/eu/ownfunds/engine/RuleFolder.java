package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.support.OwnResources;
import eu.ownfunds.support.Sha256;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The texts of a set of rules: its DRL files and its stages. */
public final class RuleFolder {
    private static final String BUNDLED = "eu/ownfunds/rules";

    private final List<RuleFile> files = new ArrayList<>();
    private final Stages stages;
    private final String sha256;

    private RuleFolder(String name, SortedMap<String, byte[]> contents) {
        SortedMap<String, String> texts = new TreeMap<>();
        contents.forEach((path, bytes) -> texts.put(path, decode(path, bytes)));
        // A folder with no stages of its own runs in the shipped ones.
        stages = Stages.parse(texts.computeIfAbsent(
                Stages.FILE,
                path -> decode(
                        path, Objects.requireNonNull(OwnResources.under(BUNDLED).get(path)))));
        List<String> hashed = new ArrayList<>();
        texts.forEach((path, text) -> {
            if (isRuleFile(path)) {
                files.add(RuleFile.of(path, text));
            }
            hashed.add(path);
            hashed.add(text);
        });
        if (files.isEmpty()) {
            throw new RulesException(name + ": the folder holds no .drl file");
        }
        sha256 = Sha256.of(hashed);
    }

    /** The rules inside the jar. */
    public static RuleFolder bundled() {
        return new RuleFolder("the shipped rules", OwnResources.under(BUNDLED));
    }

    /** The rules in a folder, as they stand now. Hidden files, such as an editor's lock files, are passed over. */
    public static RuleFolder at(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new RulesException(folder + ": there is no such folder of rules");
        }
        SortedMap<String, byte[]> contents = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : walk.filter(path -> !Files.isDirectory(path)).toList()) {
                String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if ((isRuleFile(path) || path.equals(Stages.FILE)) && !("/" + path).contains("/.")) {
                    contents.put(path, Files.readAllBytes(file));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new RulesException(folder + ": cannot read the rules: " + e.getMessage());
        }
        return new RuleFolder(folder.toString(), contents);
    }

    private static boolean isRuleFile(String path) {
        return path.toLowerCase(Locale.ROOT).endsWith(".drl");
    }

    private static String decode(String path, byte[] bytes) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return (text.startsWith("\uFEFF") ? text.substring(1) : text).replace("\r\n", "\n");
        } catch (CharacterCodingException e) {
            throw new RulesException(path + ": the file is not UTF-8; save it in that encoding");
        }
    }

    /** Whether any rule has this word in double quotes, as the name of a figure is. */
    public boolean quotes(String word) {
        return files.stream().anyMatch(file -> file.text().contains('"' + word + '"'));
    }

    public String sha256() {
        return sha256;
    }

    List<RuleFile> files() {
        return files;
    }

    Stages stages() {
        return stages;
    }
}
