package eu.ownfunds.rules;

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
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The texts of a set of rules: the law's DRL files and stages, and any policy on top of them. Immutable. */
public final class RuleFolder {
    /** What the paths of a policy's files start with. */
    public static final String POLICY = "policy/";

    /** The file of a policy that names the rules to switch off. */
    public static final String SWITCHED_OFF = POLICY + "switched-off.txt";

    /** The file, of a policy or of the law, that names the rules whose impossible results the bank means. */
    public static final String INTENDED = "intended.txt";

    private static final String BUNDLED = "eu/ownfunds/shipped/rules";

    private final NavigableMap<String, String> law;
    private final NavigableMap<String, String> policy;
    private final List<RuleFile> files = new ArrayList<>();
    private final Stages stages;
    private final FormerNames formerNames;
    private final String sha256;

    private RuleFolder(NavigableMap<String, String> law, NavigableMap<String, String> policy) {
        this.law = law;
        this.policy = policy;
        this.stages = Stages.parse(Objects.requireNonNull(law.get(Stages.FILE)));
        this.formerNames = new FormerNames(law.getOrDefault(FormerNames.FILE, ""));
        List<String> hashed = new ArrayList<>();
        for (NavigableMap<String, String> texts : List.of(law, policy)) {
            texts.forEach((path, text) -> {
                if (isRuleFile(path)) {
                    RuleFile file = RuleFile.of(path, text, policy.containsKey(path));
                    files.add(file);
                    hashed.add(file.key());
                } else {
                    hashed.addAll(List.of(path, text));
                }
            });
        }
        this.sha256 = Sha256.of(hashed);
    }

    /** The rules inside the jar. */
    public static RuleFolder bundled() {
        return new RuleFolder(bundledTexts(), new TreeMap<>());
    }

    private static NavigableMap<String, String> bundledTexts() {
        NavigableMap<String, String> texts = new TreeMap<>();
        OwnResources.under(BUNDLED).forEach((path, bytes) -> texts.put(path, decode(path, bytes)));
        return texts;
    }

    /** The rules in a folder, as they stand now. One with no stages of its own runs in the shipped ones. */
    public static RuleFolder at(Path folder) {
        NavigableMap<String, String> texts = read(folder, "", List.of(Stages.FILE, FormerNames.FILE, INTENDED));
        if (texts.keySet().stream().noneMatch(RuleFolder::isRuleFile)) {
            throw new RulesException(folder + ": the folder holds no .drl file");
        }
        texts.computeIfAbsent(Stages.FILE, bundledTexts -> bundledTexts().get(Stages.FILE));
        return new RuleFolder(texts, new TreeMap<>());
    }

    /** The same law with a bank's own rules on top. */
    public RuleFolder withPolicy(Path folder) {
        NavigableMap<String, String> texts = read(folder, POLICY, List.of(SWITCHED_OFF, POLICY + INTENDED));
        if (texts.isEmpty()) {
            throw new RulesException(folder + ": the policy folder holds neither a .drl file nor "
                    + SWITCHED_OFF.substring(POLICY.length()));
        }
        if (texts.keySet().stream().anyMatch(law::containsKey)) {
            throw new RulesException(folder + ": the rule folder has a policy/ of its own; keep a policy outside it");
        }
        return new RuleFolder(law, texts);
    }

    /** Whether a folder is a policy: it has rules of its own, or switches some off. */
    public static boolean isPolicy(Path folder) {
        String[] names = folder.toFile().list();
        return names != null
                && Arrays.stream(names).anyMatch(name -> isRuleFile(name) || SWITCHED_OFF.equals(POLICY + name));
    }

    /** The same rules with another text for one of the files. */
    public RuleFolder withText(String path, String text) {
        NavigableMap<String, String> edited = new TreeMap<>(policy.containsKey(path) ? policy : law);
        edited.put(path, text);
        return policy.containsKey(path) ? new RuleFolder(law, edited) : new RuleFolder(edited, policy);
    }

    /** Hidden files, such as an editor's lock files, are passed over. */
    private static NavigableMap<String, String> read(Path folder, String prefix, List<String> listFiles) {
        if (!Files.isDirectory(folder)) {
            throw new RulesException(folder + ": there is no such folder of rules");
        }
        NavigableMap<String, String> texts = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : walk.filter(path -> !Files.isDirectory(path)).toList()) {
                String path = prefix + folder.relativize(file).toString().replace(File.separatorChar, '/');
                boolean hidden = ("/" + path).contains("/.");
                if (!hidden && (isRuleFile(path) || listFiles.contains(path))) {
                    texts.put(path, decode(path, Files.readAllBytes(file)));
                } else if (!hidden && path.toLowerCase(Locale.ROOT).endsWith(".drl.txt")) {
                    throw new RulesException(path
                            + ": the editor has added .txt to the name, so these rules would not run; take it off");
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new RulesException(folder + ": cannot read the rules: " + e.getMessage());
        }
        return texts;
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

    /** Every file's text, by its path. */
    public NavigableMap<String, String> texts() {
        NavigableMap<String, String> texts = new TreeMap<>(law);
        texts.putAll(policy);
        return texts;
    }

    /** Whether any rule has this word in double quotes, as the name of a figure is. */
    public boolean quotes(String word) {
        return files.stream().anyMatch(file -> file.text().contains('"' + word + '"'));
    }

    public String sha256() {
        return sha256;
    }

    /** The names of the rules that the policy switches off, each with its line. */
    public Map<String, Integer> switchedOff() {
        return namesIn(SWITCHED_OFF);
    }

    /** The names of rules that a file lists, each with its line. */
    public Map<String, Integer> namesIn(String path) {
        Map<String, Integer> names = new LinkedHashMap<>();
        List<String> lines = textOf(path).lines().map(String::strip).toList();
        for (int index = 0; index < lines.size(); index++) {
            if (!lines.get(index).isEmpty() && !lines.get(index).startsWith("#")) {
                names.put(lines.get(index).replaceFirst("^(?:rule\\s+)?\"(.*)\"$", "$1"), index + 1);
            }
        }
        return names;
    }

    /** Empty where there is no such file. */
    public String textOf(String path) {
        return policy.getOrDefault(path, law.getOrDefault(path, ""));
    }

    public List<RuleFile> files() {
        return files;
    }

    public FormerNames formerNames() {
        return formerNames;
    }

    public Stages stages() {
        return stages;
    }
}
