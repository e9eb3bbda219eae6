package eu.ownfunds.rules.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What is wrong with one file. */
public final class Mistakes {
    private final String path;
    private final List<Map.Entry<Integer, String>> found = new ArrayList<>();

    public Mistakes(String path) {
        this.path = path;
    }

    public void add(int line, String message) {
        found.add(Map.entry(Math.max(1, line), message.replaceAll("\\s*\n\\s*", " ")));
    }

    public int count() {
        return found.size();
    }

    /** Each as {@code path:line: message}, from the top of the file. */
    public List<String> problems() {
        return found.stream()
                .distinct()
                .sorted(Comparator.comparing(Map.Entry::getKey))
                .map(each -> path + ":" + each.getKey() + ": " + each.getValue())
                .toList();
    }
}
