package eu.ownfunds.spark;

import eu.ownfunds.SplitAssessment;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;
import org.slf4j.LoggerFactory;

/**
 * The folder of results, on any file system of Hadoop's. A job's files replace those of the job before it only once all
 * are whole, and every other file stays.
 */
final class Results implements AutoCloseable {
    /** Lists the files of the last job, and so tells them from someone else's. */
    private static final String LIST = "_ownfunds.txt";

    private static final String ASIDE = ".ownfunds-incomplete-";

    private final String given;
    private final FileSystem files;
    private final Path folder;
    private final Aside aside;
    private final boolean created;
    private boolean holdsEarlierResults;

    private record Move(Path from, Path to) {}

    private Results(String given, SerializableConfiguration configuration) throws IOException {
        this.given = given;
        this.files = Aside.filesOf(new Path(given), configuration);
        this.folder = files.makeQualified(new Path(given));
        this.aside = new Aside(new Path(folder, ASIDE + UUID.randomUUID()), configuration);
        this.created = !files.exists(folder);
    }

    /** Refuses a folder before the work, which may be long. */
    static Results open(String folder, Configuration configuration) {
        try {
            Results results = new Results(folder, new SerializableConfiguration(configuration));
            results.checkOwnership();
            results.makeFolder(results.aside.folder());
            return results;
        } catch (IOException | IllegalArgumentException e) {
            throw cannotWrite(folder, e);
        }
    }

    Aside aside() {
        return aside;
    }

    /** What a job writes into the folder. The summary is last, so a folder that has it holds a single job's files. */
    private static List<String> names() {
        List<String> names = new ArrayList<>(List.of(LIST, SplitAssessment.COREP));
        SplitAssessment.TABLES.stream().map(Results::folderOf).forEach(names::add);
        names.add(SplitAssessment.SUMMARY);
        return names;
    }

    private static String folderOf(String table) {
        return table.replace(".csv", "");
    }

    /** Assesses the institution, and writes its files into a folder of this machine. */
    @FunctionalInterface
    interface Conclusion {
        Summary writeInto(java.nio.file.Path folder) throws IOException;
    }

    /**
     * Writes the institution's files, and moves them in with those of the partitions.
     *
     * @param attempts for each partition, the attempt whose totals were counted
     */
    Summary commit(List<String> attempts, Conclusion institution) {
        try (Scratch scratch = new Scratch()) {
            Summary result = institution.writeInto(scratch.folder());
            Path fresh = new Path(aside.folder(), aside.keep(scratch.folder()));
            for (String table : SplitAssessment.TABLES) {
                Path into = new Path(fresh, folderOf(table));
                makeFolder(into);
                move(new Path(fresh, table), new Path(into, "institution.csv"));
                for (int part = 0; part < attempts.size(); part++) {
                    move(
                            new Path(aside.folder(), attempts.get(part) + "/" + table),
                            new Path(into, String.format(Locale.ROOT, "part-%05d.csv", part)));
                }
            }
            String list = String.join("\n", filesUnder(fresh, names())) + "\n";
            try (OutputStream out = files.create(new Path(fresh, LIST), false)) {
                out.write(list.getBytes(StandardCharsets.UTF_8));
            }
            checkOwnership();
            swap(fresh);
            return result;
        } catch (IOException | UncheckedIOException e) {
            throw cannotWrite(given, e);
        }
    }

    /** Moves the earlier results out and the fresh ones in. If a move fails, those before it are undone. */
    private void swap(Path fresh) throws IOException {
        Path earlier = new Path(aside.folder(), "earlier");
        makeFolder(earlier);
        Deque<Move> moves = new ArrayDeque<>();
        for (String name : names()) {
            if (files.exists(new Path(folder, name))) {
                moves.addFirst(new Move(new Path(folder, name), new Path(earlier, name)));
            }
            if (files.exists(new Path(fresh, name))) {
                moves.addLast(new Move(new Path(fresh, name), new Path(folder, name)));
            }
        }
        Deque<Move> done = new ArrayDeque<>();
        holdsEarlierResults = true;
        try {
            for (Move move : moves) {
                move(move.from(), move.to());
                done.push(move);
            }
        } catch (IOException e) {
            for (Move move : done) {
                move(move.to(), move.from());
            }
            holdsEarlierResults = false;
            throw e;
        }
        holdsEarlierResults = false;
        for (FileStatus left : files.listStatus(folder, path -> path.getName().startsWith(ASIDE))) {
            discard(left.getPath()); // with what a killed driver left
        }
    }

    /** The files of a single process are in the way too: beside a new summary they would pass for its own. */
    private void checkOwnership() throws IOException {
        if (files.exists(folder) && !files.getFileStatus(folder).isDirectory()) {
            throw new IOException("it is not a folder");
        }
        List<String> names = new ArrayList<>(names());
        names.addAll(SplitAssessment.TABLES);
        names.add("report.html");
        NavigableSet<String> foreign = filesUnder(folder, names);
        if (foreign.remove(LIST)) {
            try (InputStream in = files.open(new Path(folder, LIST))) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(foreign::remove);
            }
        }
        if (!foreign.isEmpty()) {
            throw new IOException("it holds a " + foreign.first()
                    + " that ownfunds on Spark did not write; move that, or choose another folder");
        }
    }

    /** The files with these names, or at any depth below them, by their paths within a folder. */
    private NavigableSet<String> filesUnder(Path root, List<String> names) throws IOException {
        NavigableSet<String> found = new TreeSet<>();
        for (String name : names) {
            if (files.exists(new Path(root, name))) {
                addFiles(files.getFileStatus(new Path(root, name)), name, found);
            }
        }
        return found;
    }

    private void addFiles(FileStatus status, String name, Set<String> found) throws IOException {
        if (!status.isDirectory()) {
            found.add(name);
            return;
        }
        for (FileStatus inner : files.listStatus(status.getPath())) {
            addFiles(inner, name + "/" + inner.getPath().getName(), found);
        }
    }

    private void makeFolder(Path path) throws IOException {
        if (!files.mkdirs(path)) {
            throw new IOException("cannot create " + path);
        }
    }

    private void move(Path from, Path to) throws IOException {
        if (!files.rename(from, to)) {
            throw new IOException("cannot move " + from + " to " + to);
        }
    }

    /** What cannot be cleared here is cleared by the next job, so it does not fail this one. */
    private void discard(Path path) {
        try {
            files.delete(path, true);
            if (created && files.exists(folder) && files.listStatus(folder).length == 0) {
                files.delete(folder, false);
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(Results.class).warn("Cannot remove {}: {}", path, e.getMessage());
        }
    }

    @Override
    public void close() {
        if (!holdsEarlierResults) {
            discard(aside.folder());
        }
    }

    private static UncheckedIOException cannotWrite(String folder, Exception failure) {
        return new UncheckedIOException(
                folder + ": the results cannot be written here: " + failure.getMessage(), new IOException(failure));
    }
}
