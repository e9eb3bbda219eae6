package eu.ownfunds.input;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.support.Sha256;
import java.nio.file.Path;

/** How a bank's own files are to be read: the content of a {@code --map} file. Immutable. */
public final class Mapping {
    /** Reads every file by its own names, and decides formats from the files. */
    public static final Mapping NONE = new Mapping("");

    private final String sha256;

    private Mapping(String sha256) {
        this.sha256 = sha256;
    }

    /** Throws {@link InputException} with each mistake and its line. */
    public static Mapping read(Path file) {
        java.security.MessageDigest digest = Sha256.start();
        Documents.read(file, digest);
        return new Mapping(Sha256.finish(digest));
    }

    /** The hash of the file; empty for {@link #NONE}. */
    String sha256() {
        return sha256;
    }
}
