package eu.ownfunds.workspace;

import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder with a user's own copy of the rules and the cases. A file marks it, so that none is taken for one by chance. */
public final class Workspace {
    private static final String RULES = "rules";
    static final String CASES = "testdata";

    private static final String MARK = "ownfunds-workspace.txt";
    private static final String NOTE = """
            In this folder and below it, ownfunds uses the rules in rules/ and the cases in testdata/,
            instead of the shipped ones. It does so as long as this file is here.

            They were copied from VERSION. A later version does not update them.
            """;

    private final Path folder;
    private final List<Path> newFolders = new ArrayList<>();
    private final List<Path> written = new ArrayList<>();
    private boolean stopped;

    private Workspace(Path folder) {
        this.folder = folder;
    }

    /** The workspace that a path lies in. */
    public static Optional<Path> around(Path path) {
        return Stream.iterate(path.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .filter(folder -> Files.isRegularFile(folder.resolve(MARK)))
                .findFirst();
    }

    /** Makes one in a new or empty folder, whole or not at all. Ctrl-C waits for it. */
    public static void create(Path folder) {
        Workspace workspace = new Workspace(folder);
        Shipped.guarded(workspace::stop, () -> {
            workspace.createOrUndo();
            return folder;
        });
    }

    private synchronized void stop() {
        stopped = true;
    }

    private synchronized void createOrUndo() {
        if (stopped) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST, folder.toString(), "ownfunds was stopped, and wrote nothing");
        }
        try {
            makeRoom();
            fill();
        } catch (IOException e) {
            written.forEach(Shipped::discard);
            newFolders.forEach(path -> path.toFile().delete()); // only succeeds while it is empty
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    folder.toString(),
                    "cannot be written: "
                            + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage()));
        }
    }

    /** Hidden files, such as a new git repository, may be there already. */
    private void makeRoom() throws IOException {
        for (Path missing = folder.toAbsolutePath();
                missing != null && !Files.exists(missing, LinkOption.NOFOLLOW_LINKS);
                missing = missing.getParent()) {
            newFolders.add(missing);
        }
        if (!newFolders.isEmpty()) {
            Files.createDirectories(folder);
        } else if (!Files.isDirectory(folder)) {
            throw InputException.of(
                    FaultCode.BAD_REQUEST, folder.toString(), "it is not a folder; name a new or an empty one");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            if (entries.anyMatch(entry -> !String.valueOf(entry.getFileName()).startsWith("."))) {
                throw InputException.of(
                        FaultCode.BAD_REQUEST,
                        folder.toString(),
                        "the folder is not empty, and nothing is overwritten; name a new one");
            }
        }
    }

    /** The files are written aside and moved in, the mark last. */
    private void fill() throws IOException {
        Path aside = Files.createTempDirectory(folder, ".ownfunds-incomplete-");
        written.add(aside);
        Shipped.unpack(RULES, aside);
        Shipped.unpack(CASES, aside);
        Files.writeString(
                aside.resolve(MARK),
                NOTE.replace(
                        "VERSION",
                        "ownfunds "
                                + Objects.toString(
                                        Workspace.class.getPackage().getImplementationVersion(), "(not packaged)")));
        for (String name : List.of(RULES, CASES, MARK)) {
            written.add(Files.move(aside.resolve(name), folder.resolve(name)));
        }
        Files.delete(aside);
    }
}
