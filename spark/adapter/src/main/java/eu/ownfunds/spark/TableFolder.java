package eu.ownfunds.spark;

import eu.ownfunds.errors.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.jspecify.annotations.Nullable;

/** Refuses a table's folder where Spark would pass over a file of rows without a word. */
final class TableFolder {
    /** What writers leave beside their files. */
    private static final Pattern MARKER =
            Pattern.compile("\\..*|_SUCCESS.*|_(common_|spark_)?metadata|_(started|committed)_.*");

    private final FileSystem files;
    private @Nullable List<String> partitioning;

    private TableFolder(FileSystem files) {
        this.files = files;
    }

    static void check(FileSystem files, FileStatus table) throws IOException {
        if (table.isDirectory()) {
            new TableFolder(files).walk(table, table.getPath().getName(), List.of(), true);
        }
    }

    private void walk(FileStatus folder, String shown, List<String> columns, boolean read) throws IOException {
        for (FileStatus entry :
                Stream.of(files.listStatus(folder.getPath())).sorted().toList()) {
            String name = entry.getPath().getName();
            String path = shown + "/" + name;
            if (MARKER.matcher(name).matches()) {
                continue;
            }
            if (entry.isDirectory()) {
                List<String> deeper = new ArrayList<>(columns);
                deeper.add(name.replaceFirst("=.*", ""));
                walk(entry, path, deeper, read && name.indexOf('=') > 0);
            } else if (entry.getLen() > 0) {
                checkFile(name, path, columns, read);
            }
        }
    }

    private void checkFile(String name, String path, List<String> columns, boolean read) {
        if (name.startsWith("_") || name.endsWith("._COPYING_")) {
            throw InputException.of(path, "Spark does not read a file of this name; rename it, or move it away");
        } else if (!read) {
            throw InputException.of(
                    path, "Spark reads no subfolder but one named COLUMN=VALUE; move the file up, or move it away");
        } else if (partitioning != null && !partitioning.equals(columns)) {
            throw InputException.of(
                    path, "the table's files lie in folders of different partition columns; expected the same for all");
        }
        partitioning = columns;
    }
}
