package eu.ownfunds.engine.compile;

import eu.ownfunds.engine.drools.Causes;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.rules.DeclaredTypes;
import eu.ownfunds.rules.ParsedRule;
import eu.ownfunds.rules.RuleClassLoader;
import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.rules.RuleInfo;
import eu.ownfunds.rules.Traffic;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A compiled file in the form that the cache holds. Its classes stay as bytes until one of its rules is wanted, and
 * then only that rule's are loaded: most runs need a small part of the law.
 */
public final class LoadableFile {
    /** Opens the bytes that {@link #bytes} gave. */
    interface Source {
        InputStream open() throws IOException;
    }

    private final Source source;
    private final List<LoadableRule> rules = new ArrayList<>();
    private final Map<String, Object> loaded = new HashMap<>();
    private @Nullable ClassLoader loader;

    LoadableFile(byte[] bytes) throws IOException {
        this(() -> new ByteArrayInputStream(bytes));
    }

    LoadableFile(Source source) throws IOException {
        this.source = source;
        try (DataInputStream in = open()) {
            for (int left = in.readInt(); left > 0; left--) {
                rules.add(new LoadableRule(readInfo(in), Wiring.readFrom(in), this));
            }
        }
    }

    private DataInputStream open() throws IOException {
        return new DataInputStream(new BufferedInputStream(source.open()));
    }

    private static RuleInfo readInfo(DataInputStream in) throws IOException {
        RuleSource rule = new RuleSource.Builder()
                .name(in.readUTF())
                .article(in.readUTF())
                .file(in.readUTF())
                .line(in.readInt())
                .house(in.readBoolean())
                .appliesFrom(LocalDate.ofEpochDay(in.readLong()))
                .appliesUntil(
                        Optional.of(LocalDate.ofEpochDay(in.readLong())).filter(day -> !day.equals(LocalDate.MAX)))
                .build();
        return new RuleInfo(rule, in.readUTF(), in.readBoolean(), in.readInt(), Traffic.readFrom(in));
    }

    static LoadableFile of(RuleFile file, CompiledFile compiled) {
        Map<String, Wiring> wirings = WiringReader.read(compiled);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(compiled.rules().size());
            for (ParsedRule rule : compiled.rules()) {
                write(rule.info(), out);
                Objects.requireNonNull(wirings.get(rule.name()), rule.name()).writeTo(out);
            }
            out.writeInt(compiled.classes().size());
            for (Map.Entry<String, byte[]> each : compiled.classes().entrySet()) {
                out.writeUTF(each.getKey());
                out.writeInt(each.getValue().length);
                out.write(each.getValue());
            }
            return new LoadableFile(bytes.toByteArray());
        } catch (IOException e) {
            throw new RulesException(file.problem(1, "a name or citation is too long"));
        }
    }

    private static void write(RuleInfo rule, DataOutputStream out) throws IOException {
        RuleSource source = rule.source();
        out.writeUTF(source.name());
        out.writeUTF(source.article());
        out.writeUTF(source.file());
        out.writeInt(source.line());
        out.writeBoolean(source.house());
        out.writeLong(source.appliesFrom().toEpochDay());
        out.writeLong(source.appliesUntil().orElse(LocalDate.MAX).toEpochDay());
        out.writeUTF(rule.stage());
        out.writeBoolean(rule.inBook());
        out.writeInt(rule.feeder());
        rule.traffic().writeTo(out);
    }

    byte[] bytes() throws IOException {
        try (InputStream in = source.open()) {
            return in.readAllBytes();
        }
    }

    public List<LoadableRule> rules() {
        return rules;
    }

    /** Runs the generated code that describes one rule to Drools. */
    synchronized Object load(LoadableRule rule) {
        return loaded.computeIfAbsent(rule.wiring().factory(), factory -> {
            int split = factory.indexOf('#');
            try {
                return loader().loadClass(factory.substring(0, split))
                        .getMethod(factory.substring(split + 1))
                        .invoke(null);
            } catch (ReflectiveOperationException | ExceptionInInitializerError | IOException e) {
                throw new RulesException(
                        RuleInfo.problem(rule.info().source(), "cannot be loaded: " + Causes.deepest(e)));
            }
        });
    }

    private ClassLoader loader() throws IOException {
        if (loader == null) {
            Map<String, byte[]> classes = new HashMap<>();
            try (DataInputStream in = open()) {
                for (int left = in.readInt(); left > 0; left--) {
                    readInfo(in);
                    Wiring.readFrom(in);
                }
                for (int left = in.readInt(); left > 0; left--) {
                    classes.put(in.readUTF(), in.readNBytes(in.readInt()));
                }
            }
            ClassLoader declared = DeclaredTypes.loaderOf(classes);
            classes.keySet().removeIf(DeclaredTypes::isDeclared);
            loader = new RuleClassLoader(classes, declared);
        }
        return loader;
    }
}
