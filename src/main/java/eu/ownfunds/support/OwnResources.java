package eu.ownfunds.support;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Reads a folder of the jar or directory that ownfunds itself was loaded from. */
public final class OwnResources {
    private OwnResources() {}

    /** Every file under a folder, by its path within that folder. */
    public static NavigableMap<String, byte[]> under(String folder) {
        NavigableMap<String, byte[]> files = new TreeMap<>();
        list(folder).forEach((path, file) -> {
            try (InputStream in = file.open()) {
                files.put(path, in.readAllBytes());
            } catch (IOException e) {
                throw new IllegalStateException("cannot read " + folder + "/" + path, e);
            }
        });
        return files;
    }

    /** The paths alone, in order. */
    static Set<String> namesUnder(String folder) {
        return list(folder).keySet();
    }

    private interface Resource {
        InputStream open() throws IOException;
    }

    private static Map<String, Resource> list(String folder) {
        // Starting from our own class finds our folder even where the class path has another of that name.
        URL self = Objects.requireNonNull(OwnResources.class.getResource("OwnResources.class"));
        Map<String, Resource> files = new TreeMap<>();
        try {
            if (self.openConnection() instanceof JarURLConnection connection) {
                JarFile jar = connection.getJarFile(); // the JVM's cached handle, which others share: not ours to close
                String prefix = folder + "/";
                jar.stream()
                        .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(prefix))
                        .forEach(entry ->
                                files.put(entry.getName().substring(prefix.length()), () -> jar.getInputStream(entry)));
                return files;
            }
            Path root = Path.of(self.toURI())
                    .resolveSibling("../../..")
                    .resolve(folder)
                    .normalize();
            try (Stream<Path> walk = Files.walk(root)) {
                walk.filter(Files::isRegularFile)
                        .forEach(file -> files.put(
                                root.relativize(file).toString().replace(File.separatorChar, '/'),
                                () -> Files.newInputStream(file)));
            }
            return files;
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read " + folder + " beside " + self, e);
        }
    }
}
