package eu.ownfunds.engine;

import eu.ownfunds.errors.RulesException;
import eu.ownfunds.results.RuleSource;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.drools.model.Model;
import org.jspecify.annotations.Nullable;

/** One DRL file after compilation: its rules' descriptions, and its classes by name. */
final class CompiledFile {
    private static final Pattern MODEL_CLASS = Pattern.compile(".*\\.Rules[0-9A-F]{32}");

    private final List<RuleInfo> rules;
    private final NavigableMap<String, byte[]> classes;
    private @Nullable Model model;

    CompiledFile(List<RuleInfo> rules, NavigableMap<String, byte[]> classes) {
        this.rules = rules;
        this.classes = classes;
    }

    List<RuleInfo> rules() {
        return rules;
    }

    synchronized Model model() {
        if (model == null) {
            model = load();
        }
        return model;
    }

    /** Loads the classes, in a loader of their own, and runs the code that describes the rules to Drools. */
    private Model load() {
        String name = classes.keySet().stream()
                .filter(MODEL_CLASS.asMatchPredicate())
                .findFirst()
                .orElseThrow();
        ClassLoader loader = new ClassLoader(CompiledFile.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String wanted, boolean resolve) throws ClassNotFoundException {
                byte[] bytes = classes.get(wanted);
                if (bytes == null) {
                    return super.loadClass(wanted, resolve);
                }
                // Asking the parent first would search every jar for each of some thousand classes.
                synchronized (getClassLoadingLock(wanted)) {
                    Class<?> loaded = findLoadedClass(wanted);
                    return loaded != null ? loaded : defineClass(wanted, bytes, 0, bytes.length);
                }
            }

            @Override
            public @Nullable InputStream getResourceAsStream(String path) {
                byte[] bytes = classes.get(path.replaceFirst("\\.class$", "").replace('/', '.'));
                return bytes == null ? super.getResourceAsStream(path) : new ByteArrayInputStream(bytes);
            }
        };
        try {
            return loader.loadClass(name)
                    .asSubclass(Model.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ExceptionInInitializerError e) {
            throw new RulesException(
                    rules.get(0).source().file() + ": the rules cannot be loaded: " + Causes.deepest(e));
        }
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeInt(rules.size());
        for (RuleInfo rule : rules) {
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
        }
        out.writeInt(classes.size());
        for (Map.Entry<String, byte[]> compiled : classes.entrySet()) {
            out.writeUTF(compiled.getKey());
            out.writeInt(compiled.getValue().length);
            out.write(compiled.getValue());
        }
    }

    static CompiledFile readFrom(DataInputStream in) throws IOException {
        List<RuleInfo> rules = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            RuleSource source = new RuleSource.Builder()
                    .name(in.readUTF())
                    .article(in.readUTF())
                    .file(in.readUTF())
                    .line(in.readInt())
                    .house(in.readBoolean())
                    .appliesFrom(LocalDate.ofEpochDay(in.readLong()))
                    .appliesUntil(
                            Optional.of(LocalDate.ofEpochDay(in.readLong())).filter(day -> !day.equals(LocalDate.MAX)))
                    .build();
            rules.add(new RuleInfo(source, in.readUTF(), in.readBoolean()));
        }
        NavigableMap<String, byte[]> classes = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            classes.put(in.readUTF(), in.readNBytes(in.readInt()));
        }
        return new CompiledFile(rules, classes);
    }
}
