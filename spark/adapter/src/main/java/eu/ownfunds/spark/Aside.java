package eu.ownfunds.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/** The hidden folder in which the files of one job gather, each attempt's apart from every other's. */
record Aside(Path folder, SerializableConfiguration configuration) implements Serializable {
    /** The file system of a path, without the checksum files that Hadoop adds to a local one. */
    static FileSystem filesOf(Path path, SerializableConfiguration configuration) throws IOException {
        FileSystem files = path.getFileSystem(configuration.value());
        return files instanceof LocalFileSystem local ? local.getRawFileSystem() : files;
    }

    /** Copies the files of a folder of this machine, and returns the name of the copy. */
    String keep(java.nio.file.Path local) throws IOException {
        FileSystem files = filesOf(folder, configuration);
        if (!files.exists(folder)) {
            throw new IOException(
                    folder + " is not there; the driver and the executors must share the folder of results");
        }
        String name = UUID.randomUUID().toString();
        try (Stream<java.nio.file.Path> walk = Files.walk(local)) {
            for (java.nio.file.Path file : walk.filter(Files::isRegularFile).toList()) {
                Path copy =
                        new Path(new Path(folder, name), local.relativize(file).toString());
                try (OutputStream out = files.create(copy, false)) {
                    Files.copy(file, out);
                }
            }
        }
        return name;
    }
}
