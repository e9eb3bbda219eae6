package eu.ownfunds.engine.compile;

import eu.ownfunds.rules.RuleFile;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Compiled rule files on disk, each under the hash of its text and the engine's version.
 *
 * <p>The cache can only save time. An entry appears by an atomic move, so that two runs may write it at once; one
 * that fails its checksum is compiled again; and where no folder can be written, nothing is kept.
 */
public final class RuleCache {
    private static final int MAX_ENTRIES = 2000;
    private static final Optional<String> USER = ProcessHandle.current().info().user();
    private static final String SUFFIX = ".rules";

    private final List<Path> folders;

    public RuleCache(List<Path> folders) {
        this.folders = folders;
    }

    /** Uses the folder that {@code OWNFUNDS_CACHE} names; else the user's cache folder, then the temporary one. */
    public static RuleCache standard() {
        Optional<Path> named = variable("OWNFUNDS_CACHE");
        if (named.isPresent()) {
            return new RuleCache(List.of(named.get()));
        }
        Path cache = variable("XDG_CACHE_HOME")
                .orElse(variable("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".cache"));
        Path spare = Path.of(
                System.getProperty("java.io.tmpdir"),
                "ownfunds-cache-" + System.getProperty("user.name").replaceAll("\\W", "_"));
        return new RuleCache(Stream.of(cache.resolve("ownfunds"), spare)
                .filter(Path::isAbsolute)
                .toList());
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    Optional<LoadableFile> get(RuleFile file) {
        String key = CompiledVersion.keyOf(file);
        for (Path folder : folders) {
            try {
                Path entry = folder.resolve(key + SUFFIX);
                if (Files.isRegularFile(entry) && isPrivate(entry) && isPrivate(folder)) {
                    byte[] bytes = Files.readAllBytes(entry);
                    int length = bytes.length - Long.BYTES;
                    if (length > 0 && ByteBuffer.wrap(bytes).getLong(length) == checksum(key, bytes, length)) {
                        return Optional.of(new LoadableFile(bytes));
                    }
                }
            } catch (IOException unreadable) {
                // As good as absent.
            }
        }
        return Optional.empty();
    }

    void putAll(Map<RuleFile, LoadableFile> compiled) {
        for (Path folder : folders) {
            try {
                if (hasPermissions(folder)) {
                    Files.createDirectories(
                            folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
                } else {
                    Files.createDirectories(folder);
                }
                if (isPrivate(folder)) {
                    for (Map.Entry<RuleFile, LoadableFile> entry : compiled.entrySet()) {
                        write(folder, CompiledVersion.keyOf(entry.getKey()), entry.getValue());
                    }
                    evict(folder);
                    return;
                }
            } catch (IOException | UncheckedIOException unwritable) {
                // On to the next folder, if there is one.
            }
        }
    }

    private static void write(Path folder, String key, LoadableFile compiled) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.write(compiled.bytes());
        out.writeLong(checksum(key, bytes.toByteArray(), bytes.size()));
        Path aside = Files.createTempFile(folder, "part-", SUFFIX);
        try {
            Files.write(aside, bytes.toByteArray());
            Files.move(aside, folder.resolve(key + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(aside);
        }
    }

    private static void evict(Path folder) throws IOException {
        Map<Path, Long> written = new HashMap<>();
        try (Stream<Path> entries = Files.list(folder)) {
            entries.filter(entry -> entry.toString().endsWith(SUFFIX))
                    .forEach(entry -> written.put(entry, entry.toFile().lastModified()));
        }
        for (Map.Entry<Path, Long> old : written.entrySet().stream()
                .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
                .skip(MAX_ENTRIES)
                .toList()) {
            Files.deleteIfExists(old.getKey());
        }
    }

    /** Covers the key too, so that a sound entry under another file's name is not taken for that file. */
    private static long checksum(String key, byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(key.getBytes(StandardCharsets.UTF_8));
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }

    /** The cache holds code, so nothing is read that another user could have written. */
    private static boolean isPrivate(Path path) throws IOException {
        if (!hasPermissions(path)) {
            return true;
        }
        boolean own = USER.map(user -> user.equals(ownerOf(path))).orElseGet(() -> Files.isWritable(path));
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(path);
        return own && !permissions.contains(PosixFilePermission.OTHERS_WRITE);
    }

    private static String ownerOf(Path path) {
        try {
            return Files.getOwner(path).getName();
        } catch (IOException e) {
            return "";
        }
    }

    private static boolean hasPermissions(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
