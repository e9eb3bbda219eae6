package eu.ownfunds.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file that a command may write, and how to tell it from someone else's. A name may start with one subfolder. */
public final class ResultFile {
    private static final int RECOGNISED_WITHIN = 1024;

    private final String name;
    private final @Nullable Pattern varying;
    private final Recogniser recogniser;

    /** Says whether ownfunds wrote a file. */
    @FunctionalInterface
    public interface Recogniser {
        boolean wrote(Path file) throws IOException;
    }

    private ResultFile(String name, @Nullable Pattern varying, Recogniser recogniser) {
        this.name = name;
        this.varying = varying;
        this.recogniser = recogniser;
    }

    public static ResultFile named(String name, Recogniser recogniser) {
        return new ResultFile(name, null, recogniser);
    }

    /** A CSV file that is ours if its header starts with these columns. */
    public static ResultFile csv(String name, List<String> columns) {
        return named(name, file -> start(file).startsWith(String.join(",", columns)));
    }

    /** A text file that is ours if its first kilobyte has each of these marks. */
    public static ResultFile marked(String name, String... marks) {
        return named(name, file -> Arrays.stream(marks).allMatch(start(file)::contains));
    }

    /** A file whose name differs from run to run. Someone else's that fits the pattern is left where it is. */
    public static ResultFile matching(String subfolder, Pattern names, Recogniser recogniser) {
        return new ResultFile(subfolder + "/" + names.pattern(), names, recogniser);
    }

    private static String start(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(RECOGNISED_WITHIN), StandardCharsets.UTF_8);
        }
    }

    /** Empty for a file of the folder itself. */
    String subfolder() {
        return name.substring(0, Math.max(0, name.indexOf('/')));
    }

    boolean hasFixedName() {
        return varying == null;
    }

    /** What the folder holds under this name or pattern, whoever wrote it. */
    List<Path> in(Path folder) throws IOException {
        Pattern names = varying;
        if (names == null) {
            Path file = folder.resolve(name);
            return Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? List.of(file) : List.of();
        }
        if (!Files.isDirectory(folder.resolve(subfolder()))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.resolve(subfolder()))) {
            return files.filter(file ->
                            names.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        }
    }

    boolean isOurs(Path file) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && recogniser.wrote(file);
    }
}
