package eu.ownfunds.output;

import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Writes a run's files aside and moves them into the folder at the end. The old {@code summary.json} goes first and
 * the new one comes last, so a folder that has one holds the files of a single run.
 */
public final class ResultFolder {
    private static final String ASIDE = ".ownfunds-incomplete";
    private static final int RECOGNISED_WITHIN = 1024;

    private ResultFolder() {}

    /** Every file of a result, {@code summary.json} last. */
    public static List<String> fileNames() {
        return Stream.concat(
                        Arrays.stream(ResultTable.values()).map(ResultTable::fileName),
                        Stream.of(SummaryJson.FILE_NAME))
                .toList();
    }

    /** Runs an assessment, which sends its results to the given listener, and writes them to the folder. */
    public static Summary write(Path folder, Function<ResultListener, Summary> assessment) {
        boolean existed = Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
        try {
            if (existed && !Files.isDirectory(folder)) {
                throw new IOException("it is not a folder");
            } else if (!existed) {
                Files.createDirectories(folder);
            }
            FolderLock lock = FolderLock.on(folder);
            try (lock) {
                return replaceResults(folder, assessment);
            }
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(folder, Objects.requireNonNull(e.getCause()));
        } finally {
            if (!existed && !Files.exists(folder.resolve(SummaryJson.FILE_NAME))) {
                folder.toFile().delete(); // only succeeds while it is empty
            }
        }
    }

    private static Summary replaceResults(Path folder, Function<ResultListener, Summary> assessment)
            throws IOException {
        refuseForeignFiles(folder);
        Path aside = folder.resolve(ASIDE);
        discard(aside); // what a killed run left
        Files.createDirectory(aside);
        try {
            Summary summary;
            try (CsvResults files = new CsvResults()) {
                files.open(aside);
                summary = assessment.apply(files);
            }
            SummaryJson.write(summary, aside.resolve(SummaryJson.FILE_NAME));
            for (String name : fileNames()) {
                try (FileChannel written = FileChannel.open(aside.resolve(name), StandardOpenOption.WRITE)) {
                    written.force(true);
                }
            }
            refuseForeignFiles(folder);
            Files.deleteIfExists(folder.resolve(SummaryJson.FILE_NAME));
            for (String name : fileNames()) {
                Files.move(aside.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            return summary;
        } finally {
            discard(aside);
        }
    }

    private static void discard(Path aside) throws IOException {
        if (Files.isDirectory(aside, LinkOption.NOFOLLOW_LINKS)) {
            for (String name : fileNames()) {
                Files.deleteIfExists(aside.resolve(name));
            }
            Files.delete(aside);
        }
    }

    /** A file is ours if it starts as ours do. An input's {@code exposures.csv} has our name, but not our header. */
    private static void refuseForeignFiles(Path folder) throws IOException {
        for (ResultTable table : ResultTable.values()) {
            refuseUnless(
                    folder.resolve(table.fileName()), start -> start.startsWith(String.join(",", table.columns())));
        }
        refuseUnless(
                folder.resolve(SummaryJson.FILE_NAME),
                start -> start.contains(SummaryJson.FIRST_KEY) && start.contains("rules_sha256"));
    }

    private static void refuseUnless(Path file, Predicate<String> ours) throws IOException {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            try (InputStream in = Files.newInputStream(file)) {
                if (ours.test(new String(in.readNBytes(RECOGNISED_WITHIN), StandardCharsets.UTF_8))) {
                    return;
                }
            }
        }
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException("it holds a " + file.getFileName()
                    + " that ownfunds did not write; move that, or choose another folder");
        }
    }

    private static UncheckedIOException cannotWrite(Path folder, IOException failure) {
        String cause = failure.getMessage();
        if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (failure instanceof FileAlreadyExistsException || failure instanceof DirectoryNotEmptyException) {
            cause = cause + " is in the way";
        }
        return new UncheckedIOException(folder + ": the results cannot be written here: " + cause, failure);
    }
}
