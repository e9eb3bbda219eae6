package eu.ownfunds.workbench;

import eu.ownfunds.Editing;
import io.javalin.http.HttpStatus;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that the workbench may read and write. Each is named by its folder's role and its path there, such as
 * {@code rules/crr/art-047c.drl}, and no name reaches anything outside those folders.
 */
final class Shelf {
    static final String RULES = "rules/";
    static final String POLICY = Editing.POLICY;
    static final String CASES = "cases/";

    private static final String PATH =
            "(?:[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*+/){0,20}[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*";
    private static final Pattern ID = Pattern.compile("(?:rules|policy)/" + PATH + "\\.(?i:drl)|(?:cases|policy)/"
            + PATH + "\\.(?i:ya?ml)|rules/stages\\.txt|policy/switched-off\\.txt");

    private final Map<String, Path> roots = new LinkedHashMap<>();
    private final Map<String, String> bundled = new TreeMap<>();
    private final Map<String, String> originals = new HashMap<>();

    /**
     * A file in the tree.
     *
     * @param title the comment on its first line
     * @param twin the cases of a file of rules, or the other way round
     * @param changed whether it differs from what it was when the workbench started
     */
    record Entry(String id, String title, @Nullable String twin, boolean changed) {}

    /**
     * A file in the editor.
     *
     * @param original its text when the workbench started, if it was there
     */
    record Opened(
            String id,
            String text,
            String version,
            @Nullable String original,
            boolean writable) {}

    Shelf(Folders folders) {
        // The policy comes first, since it may lie inside the folder of cases.
        Optional.ofNullable(folders.policy()).ifPresent(folder -> roots.put(POLICY, folder));
        Optional.ofNullable(folders.rules()).ifPresent(folder -> roots.put(RULES, folder));
        Optional.ofNullable(folders.cases()).ifPresent(folder -> roots.put(CASES, folder));
        if (folders.rules() == null) {
            folders.law().texts().forEach((path, text) -> bundled.put(RULES + path, text));
        }
        ids().forEach(id -> textOf(id).ifPresent(text -> originals.put(id, text)));
    }

    /** The name here of a file as the engine names it. */
    static String idOfRules(String path) {
        return path.startsWith(POLICY) ? path : RULES + path;
    }

    /** The name here of a file of cases on disk. */
    Optional<String> idOfCases(String path) {
        return Stream.of(POLICY, CASES)
                .filter(role -> roots.containsKey(role) && path.startsWith(roots.get(role) + File.separator))
                .findFirst()
                .map(role -> role
                        + path.substring(String.valueOf(roots.get(role)).length() + 1)
                                .replace(File.separatorChar, '/'));
    }

    /** The file of cases at the same path as a file of rules, or the other way round; it need not exist. */
    static String twinOf(String id) {
        return isCases(id)
                ? id.replaceFirst("^" + CASES, RULES).replaceFirst("\\.\\w+$", ".drl")
                : id.replaceFirst("^" + RULES, CASES).replaceFirst("\\.\\w+$", ".yaml");
    }

    static boolean isCases(String id) {
        return id.matches("(?is).*\\.ya?ml");
    }

    boolean has(String role) {
        return roots.containsKey(role);
    }

    List<Entry> entries() {
        Set<String> ids = ids();
        return ids.stream()
                .map(id -> {
                    String text = textOf(id).orElse("");
                    String first = text.lines().findFirst().orElse("");
                    return new Entry(
                            id,
                            first.startsWith("//") ? first.substring(2).strip().replaceFirst("\\.$", "") : "",
                            ids.contains(twinOf(id)) ? twinOf(id) : null,
                            !text.equals(originals.get(id)));
                })
                .toList();
    }

    Set<String> ids() {
        Set<String> ids = new LinkedHashSet<>(bundled.keySet());
        ids.addAll(stamps().keySet());
        return ids;
    }

    /** For each file on disk, a text that changes when the file does. */
    Map<String, String> stamps() {
        Map<String, String> stamps = new LinkedHashMap<>();
        Set<File> seen = new HashSet<>();
        roots.forEach((role, root) -> addStamps(role, root.toFile(), seen, stamps));
        return stamps;
    }

    private static void addStamps(String prefix, File folder, Set<File> seen, Map<String, String> stamps) {
        File[] files = Objects.requireNonNullElse(folder.listFiles(), new File[0]);
        Arrays.sort(files);
        for (File file : files) {
            String id = prefix + file.getName();
            if (!file.isDirectory()) {
                if (ID.matcher(id).matches() && seen.add(file)) {
                    stamps.put(id, file.length() + " " + file.lastModified());
                }
            } else if (!file.getName().startsWith(".") && !isLoop(file.toPath())) {
                addStamps(id + "/", file, seen, stamps);
            }
        }
    }

    private static boolean isLoop(Path folder) {
        try {
            return Files.isSymbolicLink(folder)
                    && folder.resolveSibling(".").toRealPath().startsWith(folder.toRealPath());
        } catch (IOException e) {
            return true;
        }
    }

    private Optional<String> textOf(String id) {
        try {
            return Optional.of(open(id).text());
        } catch (Refused e) {
            return Optional.empty(); // opening it in the editor gives the reason
        }
    }

    Opened open(String id) {
        return find(id).orElseThrow(() -> new Refused(HttpStatus.NOT_FOUND, "There is no file " + id + "."));
    }

    Optional<Opened> find(String id) {
        String shipped = bundled.get(id);
        if (shipped != null) {
            return Optional.of(new Opened(id, shipped, "", shipped, false));
        }
        try {
            Path path = locate(id);
            return DiskFile.read(path)
                    .map(file ->
                            new Opened(id, file.text(), file.version(), originals.get(id), Files.isWritable(path)));
        } catch (IOException e) {
            throw cannot(id, "read", e);
        }
    }

    /** Saves a text, unless the file is no longer the version that was edited. */
    synchronized Opened save(String id, String text, String version) {
        try {
            DiskFile saved = DiskFile.replace(locate(id), text, version);
            return new Opened(id, saved.text(), saved.version(), originals.get(id), true);
        } catch (IOException e) {
            throw cannot(id, "saved", e);
        }
    }

    private static Refused cannot(String id, String done, IOException cause) {
        String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return Refused.bad(id + " cannot be " + done + ": " + why + ".");
    }

    /** The real path of a file, with every link followed; it need not exist. */
    private Path locate(String id) throws IOException {
        Refused outside = new Refused(
                HttpStatus.FORBIDDEN, id + " is not a file of rules or cases inside the workbench's folders.");
        String role = id.substring(0, id.indexOf('/') + 1);
        Path root = roots.get(role);
        if (root == null || !ID.matcher(id).matches()) {
            throw outside;
        }
        try {
            Path path = root.resolve(id.substring(role.length()));
            Path existing = path;
            while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
                existing = Objects.requireNonNull(existing.getParent());
            }
            Path real = existing.toRealPath().resolve(existing.relativize(path));
            if (!real.startsWith(root)) {
                throw outside;
            }
            return real;
        } catch (InvalidPathException | NoSuchFileException e) {
            throw outside; // a name that this system cannot hold, or a link to nothing
        }
    }
}
