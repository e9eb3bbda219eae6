package eu.ownfunds.engine.compile;

import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.support.Interrupts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Compiles rule files to the same bytes in any locale. */
final class Compilation {
    private Compilation() {}

    static Map<RuleFile, LoadableFile> of(List<RuleFile> files) {
        return Interrupts.heeding(() -> LocaleFreeLoader.isNeeded() ? inTheCopy(files) : here(files));
    }

    private static Map<RuleFile, LoadableFile> here(List<RuleFile> files) {
        Map<RuleFile, LoadableFile> loadable = new HashMap<>();
        RuleCompiler.compile(files).forEach((file, compiled) -> loadable.put(file, LoadableFile.of(file, compiled)));
        return loadable;
    }

    @SuppressWarnings("unchecked") // the copy of a class is another type, so only the JDK's types can cross
    private static Map<RuleFile, LoadableFile> inTheCopy(List<RuleFile> files) {
        List<List<String>> texts = files.stream()
                .map(file -> List.of(file.path(), file.text(), String.valueOf(file.house())))
                .toList();
        Thread thread = Thread.currentThread();
        ClassLoader hosts = thread.getContextClassLoader();
        thread.setContextClassLoader(LocaleFreeLoader.INSTANCE);
        try {
            Constructor<?> copy =
                    LocaleFreeLoader.INSTANCE.loadClass(Entry.class.getName()).getDeclaredConstructor();
            copy.setAccessible(true);
            List<byte[]> compiled = ((Function<List<List<String>>, List<byte[]>>) copy.newInstance()).apply(texts);
            Map<RuleFile, LoadableFile> loadable = new HashMap<>();
            for (int index = 0; index < files.size(); index++) {
                loadable.put(files.get(index), new LoadableFile(compiled.get(index)));
            }
            return loadable;
        } catch (ReflectiveOperationException | IOException e) {
            throw new IllegalStateException("the rule compiler cannot be loaded", e);
        } finally {
            thread.setContextClassLoader(hosts);
        }
    }

    /** The way into the copy: each file's path, text and whether it is a house rule's, to its compiled bytes. */
    private static final class Entry implements Function<List<List<String>>, List<byte[]>> {
        @Override
        public List<byte[]> apply(List<List<String>> texts) {
            List<RuleFile> files = texts.stream()
                    .map(file -> RuleFile.of(file.get(0), file.get(1), Boolean.parseBoolean(file.get(2))))
                    .toList();
            Map<RuleFile, LoadableFile> compiled = here(files);
            List<byte[]> bytes = new ArrayList<>();
            try {
                for (RuleFile file : files) {
                    bytes.add(Objects.requireNonNull(compiled.get(file)).bytes());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes;
        }
    }
}
