package eu.ownfunds.output;

import eu.ownfunds.support.Interrupts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes a command's files aside and moves them into the folder once all are whole. They replace that command's earlier
 * files, and those that the new result lacks are removed. Every other file stays.
 */
public final class ResultFolder {
    private final Path folder;
    private final List<ResultFile> files;

    /** Writes a command's files into an empty folder, in which their subfolders already exist. */
    @FunctionalInterface
    public interface Work<T> {
        T writeInto(Path aside) throws IOException;
    }

    private ResultFolder(Path folder, List<ResultFile> files) {
        this.folder = folder;
        this.files = files;
    }

    /**
     * Does the work and moves its files in.
     *
     * @param files every file that the command can write. The last is removed first and moved in last, so a folder that
     *     has it holds the files of a single run
     * @throws UncheckedIOException with a message for the user, where the folder cannot be written
     */
    public static <T> T write(Path folder, List<ResultFile> files, Work<T> work) {
        Interrupts.check();
        try (Staging staging = new Staging(folder)) {
            return new ResultFolder(folder, files).replace(staging, work);
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        } catch (WriteFailure e) {
            throw cannotWrite(folder, Objects.requireNonNull(e.getCause()));
        }
    }

    private <T> T replace(Staging staging, Work<T> work) throws IOException {
        Path aside = staging.open(subfolders());
        earlierFiles(); // refuses before the work, which may be long
        T result = work.writeInto(aside);
        List<Path> written = new ArrayList<>();
        for (ResultFile file : files) {
            for (Path whole : file.in(aside)) {
                try (FileChannel channel = FileChannel.open(whole, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                written.add(aside.relativize(whole));
            }
        }
        Interrupts.check();
        staging.unlessStopped(() -> moveIn(aside, written));
        return result;
    }

    private void moveIn(Path aside, List<Path> written) throws IOException {
        List<Path> earlier = earlierFiles();
        for (Path name : written) {
            Path target = folder.resolve(name);
            if (!earlier.contains(target) && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw foreign(target);
            }
        }
        for (String subfolder : subfolders()) {
            Path target = folder.resolve(subfolder);
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            } else if (written.stream().anyMatch(name -> name.startsWith(subfolder))) {
                Files.createDirectories(target);
            }
        }
        for (int last = earlier.size() - 1; last >= 0; last--) {
            Files.delete(earlier.get(last));
        }
        for (Path name : written) {
            Files.move(aside.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        for (String subfolder : subfolders()) {
            if (earlier.stream().anyMatch(file -> file.startsWith(folder.resolve(subfolder)))) {
                folder.resolve(subfolder).toFile().delete(); // only succeeds while it is empty
            }
        }
    }

    private List<String> subfolders() {
        return files.stream()
                .map(ResultFile::subfolder)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** The command's files from an earlier run. An input's {@code exposures.csv} has our name, but is not one. */
    private List<Path> earlierFiles() throws IOException {
        for (String subfolder : subfolders()) {
            Path path = folder.resolve(subfolder);
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                throw foreign(path);
            }
        }
        List<Path> earlier = new ArrayList<>();
        for (ResultFile file : files) {
            for (Path found : file.in(folder)) {
                if (file.isOurs(found)) {
                    earlier.add(found);
                } else if (file.hasFixedName()) {
                    throw foreign(found);
                }
            }
        }
        return earlier;
    }

    private IOException foreign(Path file) {
        return new IOException("it holds a " + folder.relativize(file)
                + " that ownfunds did not write; move that, or choose another folder");
    }

    private static UncheckedIOException cannotWrite(Path folder, IOException failure) {
        Interrupts.check(); // an interrupt closes the file that is being written
        String cause = failure.getMessage();
        if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (failure instanceof FileAlreadyExistsException || failure instanceof DirectoryNotEmptyException) {
            cause = cause + " is in the way";
        }
        return new UncheckedIOException(folder + ": the results cannot be written here: " + cause, failure);
    }
}
