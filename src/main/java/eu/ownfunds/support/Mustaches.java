package eu.ownfunds.support;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Fills in the Mustache templates that lie beside a class. */
public final class Mustaches {
    private Mustaches() {}

    /** Every value passes through the escaper. A name, of a partial too, needs no ending if that is the usual one. */
    public static String fill(Class<?> owner, String name, Mustache.Escaper escaper, Object values) {
        return Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(escaper)
                .withLoader(partial -> open(owner, partial))
                .compile(open(owner, name))
                .execute(values);
    }

    private static Reader open(Class<?> owner, String name) {
        String file = name.contains(".") ? name : name + ".mustache";
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(file), file)) {
            return new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new IllegalStateException("cannot read the template " + file, e);
        }
    }
}
