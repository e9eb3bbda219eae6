package eu.ownfunds.support;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Reads a folder of the jar or directory that ownfunds itself was loaded from. */
public final class OwnResources {
    private OwnResources() {}

    /** Every file under a folder, by its path within that folder. */
    public static NavigableMap<String, byte[]> under(String folder) {
        // Starting from our own class finds our folder even where the class path has another of that name.
        URL self = Objects.requireNonNull(OwnResources.class.getResource("OwnResources.class"));
        try {
            if (self.openConnection() instanceof JarURLConnection jar) {
                return inJar(jar.getJarFile(), folder + "/");
            }
            return inDirectory(Path.of(self.toURI())
                    .resolveSibling("../../..")
                    .resolve(folder)
                    .normalize());
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read " + folder + " beside " + self, e);
        }
    }

    /** The jar is the JVM's cached handle, which others share: it is not ours to close. */
    private static NavigableMap<String, byte[]> inJar(JarFile jar, String prefix) throws IOException {
        NavigableMap<String, byte[]> files = new TreeMap<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
                try (InputStream in = jar.getInputStream(entry)) {
                    files.put(entry.getName().substring(prefix.length()), in.readAllBytes());
                }
            }
        }
        return files;
    }

    private static NavigableMap<String, byte[]> inDirectory(Path root) throws IOException {
        NavigableMap<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(root)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
